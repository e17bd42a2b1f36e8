package org.functionalbandits.io.internal.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.arm.Sampling;
import org.functionalbandits.io.internal.read.cells.DelimitedReader;
import org.functionalbandits.io.internal.read.cells.JsonRecords;
import org.functionalbandits.io.internal.read.cells.NumberParser;
import org.functionalbandits.io.internal.read.cells.RowReader;
import org.functionalbandits.io.internal.read.cells.SeparatorDetector;
import org.functionalbandits.io.internal.read.cells.WorkbookReader;
import org.functionalbandits.io.internal.read.format.FormatInput;
import org.functionalbandits.io.internal.read.format.TableSource;
import org.functionalbandits.io.internal.read.table.DataTable;
import org.functionalbandits.io.internal.read.table.NameIndex;
import org.functionalbandits.io.internal.read.table.RecordFlattener;
import org.functionalbandits.io.internal.read.table.TableBuilder;
import org.functionalbandits.io.internal.read.table.TableFinder;
import org.functionalbandits.io.internal.read.text.FileMessages;
import org.functionalbandits.io.internal.read.text.PeekableInput;
import org.functionalbandits.io.internal.read.text.TextDecoder;
import org.functionalbandits.io.internal.read.text.TextFormat;
import org.jspecify.annotations.Nullable;

/** Reads the arms of a data file: bytes become text, text cells, cells a table, and the table arms. */
public final class DataFileReader {
    private static final int COPIED = 1 << 16;

    private final ReadContext context;
    private final ReadSettings settings;
    private final FileMessages messages;
    private final NumberParser.@Nullable Mark decimal;
    private RecordFlattener.@Nullable Nesting nesting;

    private DataFileReader(ReadContext context) {
        this.context = context;
        this.settings = context.settings();
        this.messages = context.messages();
        this.decimal = settings.decimalMark();
    }

    /** Reads a file. One of measurements need not exist yet. */
    public static FileContents read(Path file, ReadSettings settings) {
        if (settings.measurements && Files.notExists(file)) {
            String summary = file + " does not exist yet, so there are no measurements.";
            return new FileContents(
                    List.of(), Optional.empty(), Sampling.INDEPENDENT, SampleFacts.NONE, summary, List.of());
        }
        if (Files.isDirectory(file)) {
            return readToolFolder(file, settings).orElseGet(() -> SeveralFiles.read(DataFolder.files(file), settings));
        }
        return read(file.toString(), settings, reader -> {
            try (PeekableInput bytes = PeekableInput.open(file)) {
                return reader.read(bytes, Files.isRegularFile(file) ? file : null);
            }
        });
    }

    /** Reads a folder that is itself in a format, as criterion's is. */
    static Optional<FileContents> readToolFolder(Path folder, ReadSettings settings) {
        return read(
                folder.toString(),
                settings,
                reader -> BenchmarkArms.read(FormatInput.ofFolder(folder, settings, reader.messages), reader.context)
                        .map(arms -> arms.finish(reader.context)));
    }

    /** Reads a stream, which messages call by this name. */
    public static FileContents read(InputStream stream, String name, ReadSettings settings) {
        return read(name, settings, reader -> reader.read(new PeekableInput(stream), null));
    }

    private interface ReadAction<T> {
        T apply(DataFileReader reader) throws IOException;
    }

    private static <T> T read(String name, ReadSettings settings, ReadAction<T> action) {
        FileMessages messages = new FileMessages(name);
        try {
            return action.apply(new DataFileReader(new ReadContext(settings, messages)));
        } catch (ZipException e) {
            throw messages.error("its gzip is damaged or cut short. Copy it, or compress it, again.", e);
        } catch (IOException e) {
            throw messages.error("it cannot be read (" + e.getMessage() + "). Check its path and its disk.", e);
        } catch (OutOfMemoryError e) {
            // The table is unreachable by now, so there is room for the message.
            throw messages.error("it does not fit in " + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB of memory. Read less of it with setting `columns`, setting `valueColumn` or setting `where`,"
                    + " or raise the limit, as in JAVA_OPTS=-Xmx4g.");
        }
    }

    private FileContents read(PeekableInput bytes, @Nullable Path regularFile) throws IOException {
        if (!bytes.isGzip()) {
            return readUnpacked(bytes, regularFile);
        }
        try (PeekableInput unpacked = bytes.unpacked()) {
            return readUnpacked(unpacked, null);
        }
    }

    private FileContents readUnpacked(PeekableInput bytes, @Nullable Path regularFile) throws IOException {
        if (bytes.isZip()) {
            return regularFile == null ? pipedWorkbook(bytes) : workbook(regularFile);
        }
        bytes.refuseOtherFormats(messages);
        if (settings.sheet != null) {
            throw messages.error("it is not a workbook, so it has no sheets. Remove setting `sheet`.");
        }
        TextDecoder decoder = new TextDecoder(bytes, settings.encoding, messages);
        PeekableInput text = new PeekableInput(decoder);
        TextFormat format = TextFormat.of(text, messages);
        ParsedArms reading = switch (format) {
            case EMPTY -> ParsedArms.NOTHING;
            case JOURNAL -> JournalDataReader.read(text, context);
            case JSON, DELIMITED -> {
                TableSource.Finder finder = format == TextFormat.JSON ? this::jsonTable : this::delimitedTable;
                Optional<ParsedArms> benchmarks =
                        BenchmarkArms.read(FormatInput.ofText(regularFile, text, finder, settings, messages), context);
                yield benchmarks.isPresent() ? benchmarks.get() : arms(finder.find(text, messages));
            }
        };
        // A journal is always UTF-8, but a crash may have cut its last character short.
        if (decoder.guessed() && format != TextFormat.JOURNAL) {
            checkGuess(decoder, reading);
        }
        return reading.finish(context);
    }

    private void checkGuess(TextDecoder decoder, ParsedArms reading) {
        for (ParsedArm arm : reading.arms()) {
            if (decoder.garbles(arm.name())) {
                throw messages.error(
                        "it is not UTF-8, and " + FileMessages.quote(arm.name()) + " is no name in windows-1252."
                                + " Give its setting `encoding`, such as windows-1251, GBK, Shift_JIS or EUC-KR.");
            }
        }
        messages.warn(
                "The file is not UTF-8, so it was read as windows-1252. If names look wrong, give its setting `encoding`.");
    }

    /** A zip's directory is at its end, so it cannot be read as it streams by. */
    private FileContents pipedWorkbook(PeekableInput bytes) throws IOException {
        Path copy = Files.createTempFile("bandit", ".xlsx");
        try {
            try (var output = Files.newOutputStream(copy)) {
                // A gzip may unpack without end.
                for (long size = 0; size <= WorkbookReader.MOST_UNPACKED; size += COPIED) {
                    byte[] part = bytes.readNBytes(COPIED);
                    output.write(part);
                    if (part.length < COPIED) {
                        break;
                    }
                }
            }
            return workbook(copy);
        } finally {
            Files.delete(copy);
        }
    }

    private FileContents workbook(Path file) throws IOException {
        try (WorkbookReader workbook = new WorkbookReader(file, messages)) {
            TableSource table = table(workbook.rows(settings.sheet), messages);
            Optional<ParsedArms> benchmarks =
                    BenchmarkArms.read(FormatInput.ofSheet(table, settings, messages), context);
            return (benchmarks.isPresent() ? benchmarks.get() : arms(table)).finish(context);
        }
    }

    private TableSource delimitedTable(PeekableInput text, FileMessages log) throws IOException {
        return table(new DelimitedReader(text, SeparatorDetector.choose(text.head(), settings.separator), log), log);
    }

    private TableSource table(RowReader rows, FileMessages log) throws IOException {
        TableFinder found = new TableFinder(
                rows,
                new TableFinder.Expected(
                        settings.header, settings.measurements, Set.copyOf(settings.arms), this::isHeader),
                log);
        return new TableSource(found.names(), found.headerlessRow(), rows.separator(), found::read);
    }

    private boolean isHeader(List<String> cells) {
        NameIndex index = new NameIndex(cells);
        return context.armFilter().picksAny(cells)
                || Stream.of(settings.armColumn, settings.valueColumn, settings.target)
                        .anyMatch(name -> name != null && !index.matches(name).isEmpty())
                || ColumnNames.areOptions(cells)
                || cells.stream()
                        .anyMatch(
                                cell -> !cell.contains(" ") && (ColumnNames.isArm(cell) || ColumnNames.isTrial(cell)));
    }

    private TableSource jsonTable(PeekableInput text, FileMessages log) throws IOException {
        JsonRecords records = new JsonRecords(text, log);
        Map<String, Object> first = Objects.requireNonNullElse(records.peek(), Map.of());
        boolean vectors = settings.takes(SampleType.VECTOR) || settings.onlyPairs();
        return new TableSource(
                List.copyOf(first.keySet()),
                List.of(),
                RowReader.GRID,
                (names, table) -> nesting = RecordFlattener.read(records, table, vectors, log));
    }

    private ParsedArms arms(TableSource source) throws IOException {
        TableBuilder builder = new TableBuilder(
                new NamedColumns(source.names(), context)::use, context.conditions(), settings.missing, messages);
        source.body().read(source.names(), builder);
        DataTable table = builder.build(decimal, source.separator());
        ParsedArms arms = table.columns().isEmpty() ? ParsedArms.NOTHING : LayoutChooser.read(table, context);
        if (nesting != null) {
            NestedJsonCheck.check(nesting, table, arms, context);
        }
        return arms;
    }
}
