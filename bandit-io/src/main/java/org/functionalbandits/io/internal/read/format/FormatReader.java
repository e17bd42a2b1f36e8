package org.functionalbandits.io.internal.read.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.functionalbandits.api.Arguments;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.format.DataFormat;
import org.functionalbandits.io.internal.read.ReadSettings;
import org.functionalbandits.io.internal.read.table.NameIndex;
import org.functionalbandits.io.internal.read.table.RowFilter;
import org.functionalbandits.io.internal.read.text.FileMessages;
import org.functionalbandits.io.internal.text.SafeText;
import org.slf4j.LoggerFactory;

/** Finds the installed format that a file is in, if any, and has it read the file. */
public final class FormatReader {
    /** The name with which a user asks for the plain table, whatever format would recognize it. */
    private static final String PLAIN_TABLE = "table";

    private final FormatInput file;
    private final ReadSettings settings;
    private final FileMessages messages;

    /** One call of a plugin's code. */
    private interface Call<T> {
        T run() throws IOException;
    }

    /** Prepares to read one file. */
    public FormatReader(FormatInput file, ReadSettings settings, FileMessages messages) {
        this.file = file;
        this.settings = settings;
        this.messages = messages;
    }

    /**
     * Returns the file's benchmarks, or nothing if it is to be read as a plain table.
     *
     * @throws InputException if it holds only a tool's summaries, or its format cannot read it
     */
    public Optional<BenchmarkFile> read(List<RowFilter> conditions) throws IOException {
        String spec = settings.format;
        if (PLAIN_TABLE.equals(spec)) {
            return Optional.empty();
        }
        Optional<InstalledFormat> format = spec == null ? recognized() : Optional.of(named(spec));
        if (format.isEmpty()) {
            refuseSummaries(settings.formats);
            return Optional.empty();
        }
        InstalledFormat chosen = format.get();
        if (asksForTable(chosen.format())) {
            return asTable(chosen);
        }
        if (spec != null && !recognizes(chosen)) {
            if (file.isFolder()) {
                return Optional.empty();
            }
            refuseSummaries(List.of(chosen));
        }
        int colon = spec == null ? -1 : spec.indexOf(':');
        Arguments arguments =
                chosen.format().declaration().parse(spec == null || colon < 0 ? "" : spec.substring(colon + 1));
        ObservationCollector collector = new ObservationCollector(chosen.id(), settings, conditions, messages);
        guarded(chosen, () -> {
            chosen.format().read(arguments, file, collector);
            return collector;
        });
        BenchmarkFile found = collector.finish();
        if (found.benchmarks().isEmpty() && conditions.isEmpty() && !settings.measurements) {
            throw messages.error("it was read as " + found.source() + ", and holds no result. "
                    + (spec == null ? "Measure again." : "Check setting `format`."));
        }
        return Optional.of(found);
    }

    private InstalledFormat named(String spec) {
        DataFormat named = Objects.requireNonNull(settings.plugins).dataFormat(spec);
        return settings.formats.stream()
                .filter(format -> format.format().equals(named))
                .findFirst()
                .orElseThrow();
    }

    private Optional<InstalledFormat> recognized() throws IOException {
        List<InstalledFormat> matches = new ArrayList<>();
        for (InstalledFormat format : settings.formats) {
            if (recognizes(format)) {
                matches.add(format);
            }
        }
        if (matches.size() > 1) {
            throw messages.error("more than one format could read it. Choose with "
                    + matches.stream()
                            .map(match -> "setting `format` " + match.plugin() + "/" + match.id())
                            .collect(Collectors.joining(" or "))
                    + ".");
        }
        return matches.stream().findFirst();
    }

    private boolean recognizes(InstalledFormat format) throws IOException {
        return asked(format, () -> format.format().recognizes(file), false);
    }

    private void refuseSummaries(List<InstalledFormat> formats) throws IOException {
        for (InstalledFormat format : settings.namesColumns() ? List.<InstalledFormat>of() : formats) {
            Optional<String> refusal = asked(format, () -> format.format().refusal(file), Optional.empty());
            if (refusal.isPresent()) {
                throw messages.error(SafeText.line(refusal.get()), new SummariesException());
            }
        }
    }

    /** Returns whether the settings describe a table's layout, which a format's benchmarks cannot follow. */
    private boolean asksForTable(DataFormat format) {
        String value = settings.valueColumn;
        if (settings.describesLayout()) {
            return true;
        }
        if (value == null || file.columns().isEmpty()) {
            return false;
        }
        NameIndex columns = new NameIndex(file.columns());
        // A field of JSON records may be nested, as stats.data is.
        boolean isColumn = !columns.matches(value).isEmpty()
                || !columns.matches(value.split("\\.", 2)[0]).isEmpty();
        return (!isColumn && columns.split(value).size() > 1)
                || (isColumn && settings.armColumn != null && !format.hasMetricColumns());
    }

    private Optional<BenchmarkFile> asTable(InstalledFormat format) {
        if (settings.format != null || file.columns().isEmpty()) {
            throw messages.error("it is in the format " + format.id() + ", whose arms and values are fixed."
                    + " Remove the settings that lay out a table; setting `columns` and setting `exclude` pick arms.");
        }
        messages.warn("The file is in the format " + format.id() + ", but was read as the plain table that the settings"
                + " describe. Failed runs and summaries in it count as samples.");
        return Optional.empty();
    }

    /** Every format sees every file, so a faulty one must not stop the others. */
    private <T> T asked(InstalledFormat format, Call<T> question, T otherwise) {
        T answer = otherwise;
        try {
            answer = Objects.requireNonNull(question.run(), "it returned null");
        } catch (IOException | RuntimeException | LinkageError e) {
            LoggerFactory.getLogger(FormatReader.class).debug("The format {} failed", format.id(), e);
            messages.warn("The format " + format.id() + " of the plugin " + format.plugin()
                    + " failed to look at the file (" + reason(e) + "), and was passed over.");
        }
        if (file.isOpened()) {
            throw messages.error("the format " + format.id() + " of the plugin " + format.plugin()
                    + " read it before it was chosen. Tell the plugin's author, or remove the plugin.");
        }
        return answer;
    }

    private void guarded(InstalledFormat format, Call<?> reading) throws IOException {
        try {
            reading.run();
        } catch (InputException e) {
            String message = SafeText.line(String.valueOf(e.getMessage()));
            // The host's own errors, about a cell or an encoding, name the file already.
            throw String.valueOf(e.getMessage()).matches("(?s)" + Pattern.quote(messages.name()) + "[:,] .*")
                    ? e
                    : messages.error(message, e);
        } catch (RuntimeException | LinkageError e) {
            throw messages.error(
                    "the format " + format.id() + " of the plugin " + format.plugin() + " could not read it ("
                            + reason(e) + "). Check that the file is whole, or choose with setting `format`.",
                    e);
        }
    }

    private static String reason(Throwable failure) {
        return SafeText.line(Objects.requireNonNullElse(failure.getMessage(), "it gave no reason"));
    }
}
