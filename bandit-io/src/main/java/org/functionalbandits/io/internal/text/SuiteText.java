package org.functionalbandits.io.internal.text;

import java.util.List;
import java.util.stream.Stream;
import org.functionalbandits.io.internal.OutputSettings;
import org.functionalbandits.result.Change;
import org.functionalbandits.result.SuiteResult;

/** Prints a suite's changes: the regressions, the geometric mean, the improvements, and a few of the unknown ones. */
public final class SuiteText {
    /** In characters: it keeps a row with its figures within a wide terminal. */
    private static final int LONGEST_NAME = 56;

    /** With so many rows of each, the answer for a suite with a few regressions fits on one screen. */
    private static final int MOST_BETTER = 8;

    private static final int MOST_UNKNOWN = 3;

    /** Three hundred characters for each of these stay far below the 65,536 of a comment on a pull request. */
    private static final int MOST_WORSE = 50;

    private SuiteText() {}

    /** Prints each side against the baseline. */
    public static void print(SuiteResult suite, OutputSettings settings, TextPrinter out) {
        for (SideChanges side : SideChanges.of(suite)) {
            out.headline(side.answer());
            table(side, Change.WORSE, MOST_WORSE, settings, out);
            side.overall().ifPresent(out::line);
            table(side, Change.BETTER, MOST_BETTER, settings, out);
            table(side, Change.UNKNOWN, MOST_UNKNOWN, settings, out);
            table(side, Change.SAME, side.groups().size() == 1 ? 1 : 0, settings, out);
            side.notCompared(settings.all()).forEach(out::line);
            side.advice().stream().map(settings::spell).forEach(out::line);
            out.gap();
        }
        out.line(SideChanges.method(suite));
    }

    private static void table(SideChanges side, Change change, int most, OutputSettings settings, TextPrinter out) {
        List<GroupChange> groups = side.with(change);
        // A line that stands for one row saves nothing.
        int shown = settings.all() || (most > 0 && groups.size() <= most + 1)
                ? groups.size()
                : Math.min(most, groups.size());
        if (shown == 0) {
            return;
        }
        boolean folded = shown < groups.size();
        String heading = Sentences.word(change) + (folded && change == Change.UNKNOWN ? ", riskiest first" : "");
        AlignedTable table =
                new AlignedTable("lrrrll", row(heading, side.headings(), change == Change.UNKNOWN ? "settled by" : ""));
        for (GroupChange group : groups.subList(0, shown)) {
            table.add(row(
                    settings.all() ? group.name() : SafeText.cut(group.name(), LONGEST_NAME),
                    group.figures(),
                    group.toSettle()));
        }
        out.table(
                table,
                folded
                        ? "and " + ValueFormat.count(groups.size() - shown)
                                + settings.spell(" more. See them with setting `all`.")
                        : "");
    }

    private static String[] row(String first, List<String> middle, String last) {
        return Stream.of(List.of(first), middle, List.of(last))
                .flatMap(List::stream)
                .toArray(String[]::new);
    }
}
