package org.functionalbandits.io.internal.read.cells;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.functionalbandits.api.InputException;
import org.functionalbandits.io.internal.read.text.FileMessages;
import org.jspecify.annotations.Nullable;

/**
 * An xlsx file (ECMA-376), and the choice of its sheet. The streaming libraries neither tell hidden columns and unsaved
 * formulas nor read ISO dates, and Apache POI is several times the size of the whole product.
 */
public final class WorkbookReader implements Closeable {
    /** In bytes: a full sheet of a million rows and some fifty columns. */
    public static final long MOST_UNPACKED = 2L << 30;

    /** In bytes. So little is harmless, however well it was packed. */
    private static final long ALWAYS_UNPACKED = 32 << 20;

    /** Sheets shrink about ten times when packed. Apache POI draws the line at 100 too. */
    private static final int MOST_COMPRESSION = 100;

    /** As many as are searched for the header. */
    private static final int ROWS_TRIED = 200;

    private record Sheet(String name, String part, boolean visible) {}

    private record Link(String type, String part) {}

    private final ZipFile zip;
    private final FileMessages messages;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();
    private final List<CellFormat> styles = new ArrayList<>();
    private LocalDate dayZero = LocalDate.of(1899, 12, 30);
    private boolean asksForCalculation;

    /** Opens a workbook. Nothing is read yet. */
    public WorkbookReader(Path file, FileMessages messages) {
        this.messages = messages;
        try {
            zip = new ZipFile(file.toFile());
        } catch (IOException | RuntimeException e) {
            throw damaged(e, messages);
        }
    }

    /** Damage shows as many kinds of exception: a number that is none, a string that is not there, XML that ends early. */
    static InputException damaged(Exception cause, FileMessages messages) {
        return cause instanceof InputException ours
                ? ours
                : messages.error("it is damaged, or is not an xlsx workbook. Save it again as xlsx or CSV.", cause);
    }

    /** Returns the rows of the sheet with this name or number, or else of the first visible one that has a table. */
    public RowReader rows(@Nullable String wanted) {
        try {
            checkSize();
            readWorkbook();
            Sheet sheet = wanted == null ? firstWithTable() : named(wanted);
            messages.inSheet(sheet.name());
            return new SheetReader(open(sheet.part()), this, !asksForCalculation || hasResults(sheet), messages);
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw damaged(e, messages);
        }
    }

    /** Unpacks every part, as the sizes that a zip declares may lie. */
    private void checkSize() throws IOException {
        if (zip.getEntry("[Content_Types].xml") == null) {
            throw messages.error(
                    "it is a zip archive, but not an xlsx workbook. Unpack it, or save it as xlsx or CSV.");
        }
        long room = Math.min(
                MOST_UNPACKED, Math.max(ALWAYS_UNPACKED, MOST_COMPRESSION * Files.size(Path.of(zip.getName()))));
        byte[] scratch = new byte[1 << 16];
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
    }

    private XmlPart open(String part) throws IOException, XMLStreamException {
        return new XmlPart(zip.getInputStream(zip.stream()
                .filter(entry -> entry.getName().replace('\\', '/').equalsIgnoreCase(part))
                .findFirst()
                .orElseThrow()));
    }

    /** Returns the parts that one part refers to, by their ids. */
    private Map<String, Link> links(String part) throws IOException, XMLStreamException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        Map<String, Link> links = new HashMap<>();
        try (XmlPart xml = open(folder + "_rels/" + part.substring(folder.length()) + ".rels")) {
            while (xml.next("")) {
                String target = xml.attribute("Target");
                links.put(
                        xml.attribute("Id"),
                        new Link(
                                xml.attribute("Type"),
                                (target.startsWith("/") ? target.substring(1) : folder + target)
                                        .replaceAll("[^/]+/\\.\\./|(?<![^/])\\./", "")));
            }
        }
        return links;
    }

    private void readWorkbook() throws IOException, XMLStreamException {
        String part = links("").values().stream()
                .filter(link -> link.type().endsWith("/officeDocument"))
                .map(Link::part)
                .findFirst()
                .orElse("xl/workbook.xml");
        Map<String, Link> links = links(part);
        try (XmlPart xml = open(part)) {
            while (xml.next("")) {
                if (xml.name().equals("sheet") && links.get(xml.attribute("id")) != null) {
                    sheets.add(new Sheet(
                            xml.attribute("name"),
                            links.get(xml.attribute("id")).part(),
                            !xml.attribute("state").endsWith("idden")));
                }
                dayZero = xml.isSet("date1904") ? LocalDate.of(1904, 1, 1) : dayZero;
                asksForCalculation |= xml.isSet("fullCalcOnLoad");
            }
        }
        for (Link link : links.values()) {
            boolean present = zip.stream().anyMatch(entry -> entry.getName().equalsIgnoreCase(link.part()));
            if (present
                    && (link.type().endsWith("/sharedStrings") || link.type().endsWith("/styles"))) {
                readStringsOrStyles(link.part());
            }
        }
    }

    private void readStringsOrStyles(String part) throws IOException, XMLStreamException {
        Map<String, CellFormat> custom = new HashMap<>();
        try (XmlPart xml = open(part)) {
            while (xml.next("cellXfs")) {
                String id = xml.attribute("numFmtId");
                switch (xml.name()) {
                    case "si" -> strings.add(xml.string());
                    case "numFmt" -> custom.put(id, CellFormat.of(xml.attribute("formatCode")));
                    case "cellXfs" -> styles.clear();
                    case "xf" ->
                        styles.add(
                                custom.getOrDefault(id, CellFormat.builtIn(id.isEmpty() ? 0 : Integer.parseInt(id))));
                    default -> {}
                }
            }
        }
    }

    String string(int index) {
        return strings.get(index);
    }

    /** Returns the text of a number that its style makes a date or a time, or else null. */
    @Nullable
    String spell(double number, int style) {
        return style < styles.size() ? styles.get(style).spell(number, dayZero) : null;
    }

    /** XlsxWriter saves 0 for each formula whose result it was not told, and asks the spreadsheet to calculate on opening. */
    private boolean hasResults(Sheet sheet) throws IOException, XMLStreamException {
        try (XmlPart xml = open(sheet.part())) {
            while (xml.next("")) {
                if (xml.name().equals("f")
                        && xml.next("c")
                        && xml.name().equals("v")
                        && !xml.text().matches("0?")) {
                    return true;
                }
            }
            return false;
        }
    }

    private Sheet named(String wanted) {
        return Stream.concat(
                        sheets.stream()
                                .filter(sheet -> Words.folded(sheet.name()).equals(Words.folded(wanted))),
                        sheets.stream().filter(sheet -> wanted.equals(Integer.toString(sheets.indexOf(sheet) + 1))))
                .findFirst()
                .orElseThrow(() -> InputException.unknown(
                        "sheet", wanted, sheets.stream().map(Sheet::name).toList()));
    }

    private Sheet firstWithTable() {
        List<Sheet> tables = sheets.stream()
                .filter(sheet -> sheet.visible() && hasTable(sheet))
                .toList();
        if (tables.size() > 1) {
            messages.warn("Only the sheet " + FileMessages.quote(tables.get(0).name())
                    + " was read. Setting `sheet` picks another: "
                    + FileMessages.list(tables.stream().skip(1).map(Sheet::name).toList()) + ".");
        }
        return tables.isEmpty() ? sheets.get(0) : tables.get(0);
    }

    /** Returns whether two of its first rows have two cells that hold anything, be it only a formula. */
    private boolean hasTable(Sheet sheet) {
        int full = 0;
        try (XmlPart xml = open(sheet.part())) {
            for (int rows = 0; full < 2 && rows < ROWS_TRIED && xml.next(""); ) {
                if (xml.name().equals("row")) {
                    int filled = 0;
                    while (xml.next("row")) {
                        filled += xml.name().equals("c") && xml.next("c") ? 1 : 0;
                    }
                    full += filled > 1 ? 1 : 0;
                    rows++;
                }
            }
        } catch (IOException | XMLStreamException e) {
            throw damaged(e, messages);
        }
        return full > 1;
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
