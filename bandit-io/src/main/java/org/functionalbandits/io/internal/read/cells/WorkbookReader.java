package org.functionalbandits.io.internal.read.cells;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.functionalbandits.api.InputException;
import org.functionalbandits.io.internal.read.text.FileMessages;
import org.jspecify.annotations.Nullable;

/** An xlsx file, and the choice of its sheet. */
public final class WorkbookReader implements Closeable {
    /** In bytes. So little is harmless, however well it was packed. */
    private static final long ALWAYS_UNPACKED = 32 << 20;
    /** In bytes: a full sheet of a million rows and some fifty columns. */
    public static final long MOST_UNPACKED = 2L << 30;
    /** Sheets shrink about ten times when packed. Apache POI draws the line at 100 too. */
    private static final int MOST_COMPRESSION = 100;

    /** As many as are searched for the header. */
    private static final int ROWS_TRIED = 200;

    private final ReadableWorkbook workbook;
    private final FileMessages messages;

    /** Opens a workbook, having checked that it does not unpack without end. */
    public WorkbookReader(Path file, FileMessages messages) {
        this.messages = messages;
        try {
            workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(inspect(file, messages), true));
        } catch (IOException | RuntimeException e) {
            throw damaged(e, messages);
        }
    }

    /** Unpacks every part, as the sizes that a zip declares may lie, and returns whether there are styles. */
    private static boolean inspect(Path file, FileMessages messages) throws IOException {
        long room = Math.min(MOST_UNPACKED, Math.max(ALWAYS_UNPACKED, MOST_COMPRESSION * Files.size(file)));
        byte[] scratch = new byte[1 << 16];
        try (ZipFile zip = new ZipFile(file.toFile())) {
            if (zip.getEntry("[Content_Types].xml") == null) {
                throw messages.error(
                        "it is a zip archive, but not an xlsx workbook. Unpack it, or save it as xlsx or CSV.");
            }
            for (ZipEntry entry : Collections.list(zip.entries())) {
                try (InputStream part = zip.getInputStream(entry)) {
                    for (int count = 0; count >= 0; count = part.read(scratch)) {
                        room -= count;
                        if (room < 0) {
                            throw messages.error("it unpacks to more than the limit of 2 GB, or of " + MOST_COMPRESSION
                                    + " times its size. Save the sheet as CSV.");
                        }
                    }
                }
            }
            return zip.stream().anyMatch(entry -> entry.getName().endsWith("styles.xml"));
        }
    }

    /** The library reports a damaged file with many kinds of exception. */
    static InputException damaged(Exception cause, FileMessages messages) {
        return cause instanceof InputException ours
                ? ours
                : messages.error("it is damaged, or is not an xlsx workbook. Save it again as xlsx or CSV.", cause);
    }

    /** Returns the rows of the sheet with this name or number, or else of the first visible one that has a table. */
    public RowReader rows(@Nullable String wanted) {
        try {
            Sheet sheet = wanted == null ? firstWithTable() : named(wanted);
            messages.inSheet(sheet.getName());
            return new SheetReader(sheet.openStream().iterator(), messages);
        } catch (IOException | RuntimeException e) {
            throw damaged(e, messages);
        }
    }

    private Sheet named(String wanted) {
        List<Sheet> sheets = workbook.getSheets().toList();
        return Stream.concat(
                        sheets.stream()
                                .filter(sheet -> Words.folded(sheet.getName()).equals(Words.folded(wanted))),
                        sheets.stream().filter(sheet -> wanted.equals(Integer.toString(sheet.getIndex() + 1))))
                .findFirst()
                .orElseThrow(() -> InputException.unknown(
                        "sheet", wanted, sheets.stream().map(Sheet::getName).toList()));
    }

    private Sheet firstWithTable() {
        List<Sheet> tables = workbook.getSheets()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE && hasTable(sheet))
                .toList();
        if (tables.size() > 1) {
            messages.warn("Only the sheet " + FileMessages.quote(tables.get(0).getName())
                    + " was read. Setting `sheet` picks another: "
                    + FileMessages.list(
                            tables.stream().skip(1).map(Sheet::getName).toList()) + ".");
        }
        return tables.isEmpty() ? workbook.getFirstSheet() : tables.get(0);
    }

    private boolean hasTable(Sheet sheet) {
        try (var rows = sheet.openStream()) {
            return rows.limit(ROWS_TRIED)
                    .filter(row -> row.stream()
                                    .filter(cell ->
                                            cell != null && !cell.getText().isBlank())
                                    .count()
                            > 1)
                    .skip(1)
                    .findFirst()
                    .isPresent();
        } catch (IOException e) {
            throw damaged(e, messages);
        }
    }

    @Override
    public void close() throws IOException {
        workbook.close();
    }
}
