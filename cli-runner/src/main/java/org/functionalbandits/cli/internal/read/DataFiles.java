package org.functionalbandits.cli.internal.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.arm.Sampling;
import org.functionalbandits.cli.internal.read.cells.DelimitedRows;
import org.functionalbandits.cli.internal.read.cells.JsonRecords;
import org.functionalbandits.cli.internal.read.cells.Numerals;
import org.functionalbandits.cli.internal.read.cells.Rows;
import org.functionalbandits.cli.internal.read.cells.Separators;
import org.functionalbandits.cli.internal.read.cells.Workbook;
import org.functionalbandits.cli.internal.read.table.RecordRows;
import org.functionalbandits.cli.internal.read.table.TableBuilder;
import org.functionalbandits.cli.internal.read.table.TextTable;
import org.functionalbandits.cli.internal.read.text.Format;
import org.functionalbandits.cli.internal.read.text.Notes;
import org.functionalbandits.cli.internal.read.text.Source;
import org.functionalbandits.cli.internal.read.text.Text;
import org.jspecify.annotations.Nullable;

/** Reads the arms of a data file: bytes become text, text cells, cells a table, and the table arms. */
public final class DataFiles {
    private final Request request;
    private final ReadOptions options;
    private final Notes notes;
    private final Numerals.@Nullable Mark decimal;

    private DataFiles(Request request) {
        this.request = request;
        this.options = request.options();
        this.notes = request.notes();
        this.decimal = options.decimalMark();
    }

    /**
     * Reads a file, or standard input if it is "-".
     *
     * @throws InputException if it cannot be read, or can be read in two ways
     */
    public static DataSet read(String file, ReadOptions options, Wanted wanted, InputStream stdin) {
        Notes notes = new Notes(file.equals("-") ? "standard input" : file);
        DataFiles files = new DataFiles(new Request(options, wanted, notes));
        try {
            if (file.equals("-")) {
                return files.read(new Source(stdin), null);
            }
            Path path = Path.of(file);
            if (wanted.measurements() && Files.notExists(path)) {
                String summary = file + " does not exist yet, so there are no measurements.";
                return new DataSet(
                        List.of(), Optional.empty(), Sampling.INDEPENDENT, Optional.empty(), "", summary, List.of());
            }
            try (Source bytes = Source.open(path)) {
                return files.read(bytes, Files.isRegularFile(path) ? path : null);
            }
        } catch (IOException | InvalidPathException e) {
            throw notes.error("it cannot be read (" + e.getMessage() + "). Check its path and its disk.", e);
        } catch (OutOfMemoryError e) {
            // The table is unreachable by now, so there is room for the message.
            throw notes.error("it does not fit in " + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB of memory. Read less of it with --columns, --value-column or --where,"
                    + " or raise the limit, as in JAVA_OPTS=-Xmx4g.");
        }
    }

    private DataSet read(Source bytes, @Nullable Path regularFile) throws IOException {
        if (bytes.isZip()) {
            return regularFile == null ? pipedWorkbook(bytes) : workbook(regularFile);
        }
        bytes.refuseOtherFormats(notes);
        if (options.sheet != null) {
            throw notes.error("it is not a workbook, so it has no sheets. Remove --sheet.");
        }
        Text decoder = new Text(bytes, options.encoding, notes);
        Source text = new Source(decoder);
        Format format = Format.of(text, notes);
        Reading reading = switch (format) {
            case EMPTY -> Reading.NOTHING;
            case JOURNAL -> JournalArms.read(text, request);
            case JSON -> json(new JsonRecords(text, notes));
            case DELIMITED -> rows(new DelimitedRows(text, Separators.choose(text.head(), options.separator), notes));
        };
        // A journal is always UTF-8, but a crash may have cut its last character short.
        if (decoder.guessed() && format != Format.JOURNAL) {
            checkGuess(decoder, reading);
        }
        return reading.finish(request);
    }

    private void checkGuess(Text decoder, Reading reading) {
        for (DataArm arm : reading.arms()) {
            if (decoder.garbles(arm.name())) {
                throw notes.error("it is not UTF-8, and " + Notes.quote(arm.name()) + " is no name in windows-1252."
                        + " Give its --encoding, such as windows-1251, GBK, Shift_JIS or EUC-KR.");
            }
        }
        notes.warn("The file is not UTF-8, so it was read as windows-1252. If names look wrong, give its --encoding.");
    }

    /** A zip's directory is at its end, so it cannot be read as it streams by. */
    private DataSet pipedWorkbook(Source bytes) throws IOException {
        Path copy = Files.createTempFile("bandit", ".xlsx");
        try {
            try (var output = Files.newOutputStream(copy)) {
                bytes.transferTo(output);
            }
            return workbook(copy);
        } finally {
            Files.delete(copy);
        }
    }

    private DataSet workbook(Path file) throws IOException {
        try (Workbook workbook = new Workbook(file, notes)) {
            return rows(workbook.rows(options.sheet)).finish(request);
        }
    }

    private Reading rows(Rows rows) throws IOException {
        Wanted wanted = request.wanted();
        TextTable found = new TextTable(
                rows, new TextTable.Expected(options.header, wanted.measurements(), Set.copyOf(wanted.arms())), notes);
        List<String> names = JmeterLog.names(found);
        Roles roles = Roles.of(names, request);
        TableBuilder table = builder(roles);
        found.read(names, table);
        return Layouts.read(table.build(decimal, rows.separator()), roles, request);
    }

    private Reading json(JsonRecords records) throws IOException {
        Map<String, Object> first = Objects.requireNonNullElse(records.peek(), Map.of());
        if (HyperfineResults.matches(first)) {
            return HyperfineResults.read(records, request);
        }
        if (JmhResults.matches(first)) {
            return JmhResults.read(records, request);
        }
        Roles roles = Roles.of(List.copyOf(first.keySet()), request);
        TableBuilder table = builder(roles);
        Wanted wanted = request.wanted();
        RecordRows.read(records, table, wanted.takes(SampleType.VECTOR) || wanted.onlyPairs(), notes);
        return Layouts.read(table.build(decimal, Rows.GRID), roles, request);
    }

    private TableBuilder builder(Roles roles) {
        return new TableBuilder(name -> roles.use(name, request), request.conditions(), options.missing, notes);
    }
}
