package org.functionalbandits.io.internal.read.format;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.functionalbandits.io.internal.read.cells.Words;
import org.functionalbandits.io.internal.read.table.NameIndex;
import org.functionalbandits.io.internal.read.text.FileMessages;
import org.jspecify.annotations.Nullable;

/** Which of a file's metrics are needed. Their names are known only once it is read, so they are checked then. */
final class MetricSelection {
    private final Set<String> further;
    private final Map<String, Boolean> offered = new LinkedHashMap<>();
    private final boolean chosen;
    private @Nullable String ranked;

    /**
     * @param ranked the metric that the user chose to rank, if any
     * @param further the others that are needed
     */
    MetricSelection(@Nullable String ranked, Collection<String> further) {
        this.ranked = ranked;
        this.chosen = ranked != null;
        this.further = further.stream().map(Words::folded).collect(Collectors.toSet());
    }

    void rankByDefault(String metric) {
        ranked = ranked == null ? metric : ranked;
    }

    boolean ranks(String metric) {
        return ranked != null && (ranked.equals(metric) || Words.folded(ranked).equals(Words.folded(metric)));
    }

    boolean wants(String metric) {
        Boolean wanted = offered.get(metric);
        if (wanted == null) {
            rankByDefault(metric);
            wanted = ranks(metric) || further.contains(Words.folded(metric));
            offered.put(metric, wanted);
        }
        return wanted;
    }

    /** Returns the file's name for the ranked metric, or an empty text if the file has no samples at all. */
    String ranked(FileMessages messages) {
        if (ranked == null || offered.isEmpty()) {
            return "";
        }
        if (!chosen && offered.keySet().stream().noneMatch(this::ranks)) {
            throw messages.error("it has no samples of " + FileMessages.quote(ranked)
                    + ". Measure again, or give setting `metric`, one of " + FileMessages.list(offered.keySet()) + ".");
        }
        return require(ranked);
    }

    /** Returns the file's name for a metric that the user named. */
    String require(String metric) {
        List<String> names = List.copyOf(offered.keySet());
        return names.get(new NameIndex(names).require("metric", metric));
    }
}
