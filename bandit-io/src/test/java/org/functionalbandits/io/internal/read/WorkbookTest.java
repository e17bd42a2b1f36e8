package org.functionalbandits.io.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.functionalbandits.io.internal.read.TestFiles.NUMBERS;
import static org.functionalbandits.io.internal.read.TestFiles.arms;
import static org.functionalbandits.io.internal.read.TestFiles.read;
import static org.functionalbandits.io.internal.read.TestFiles.refusal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookTest {
    private static byte[] workbook(Consumer<org.dhatim.fastexcel.Workbook> content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (var workbook = new org.dhatim.fastexcel.Workbook(bytes, "test", "1.0")) {
            content.accept(workbook);
        }
        return bytes.toByteArray();
    }

    private static void put(org.dhatim.fastexcel.Worksheet sheet, int row, Object... cells) {
        for (int i = 0; i < cells.length; i++) {
            if (cells[i] instanceof LocalDate date) {
                sheet.value(row, i + 1, date);
                sheet.style(row, i + 1).format("dd/mm/yyyy").set();
            } else if (cells[i] instanceof Number number) {
                sheet.value(row, i + 1, number);
                sheet.style(row, i + 1).format("0.00 \"days\";[Red]0.00").set();
            } else {
                sheet.value(row, i + 1, (String) cells[i]);
            }
        }
    }

    @Test
    void theFirstSheetWithATableIsReadAndOthersByNameOrNumber() throws IOException {
        byte[] bytes = workbook(workbook -> {
            put(workbook.newWorksheet("Notes"), 0, "Read me");
            var prices = workbook.newWorksheet("Prices");
            put(prices, 1, "A title");
            put(prices, 3, "when", "a", "b");
            put(prices, 4, LocalDate.of(2020, 2, 1), 1.125, "4");
            put(prices, 5, LocalDate.of(2020, 1, 2), 2.25, 2);
            put(prices, 8, "Source: us");
            var other = workbook.newWorksheet("Other");
            put(other, 0, "arm", "value");
            put(other, 1, 1, 5);
            put(other, 2, 2, 6);
        });
        FileContents data = read(bytes, NUMBERS);
        assertThat(arms(data)).isEqualTo("a=1.125,2.25 b=4,2");
        assertThat(data.warnings()).singleElement().asString().contains("'Prices'", "`sheet`", "'Other'");
        assertThat(arms(read(bytes, NUMBERS, "--prices"))).isEqualTo("a=-0.5 b=1");
        assertThat(arms(read(bytes, NUMBERS, "--sheet", "OTHER"))).isEqualTo("1=5 2=6");
        assertThat(arms(read(bytes, NUMBERS, "--sheet", "3"))).isEqualTo("1=5 2=6");
        assertThat(refusal(() -> read(bytes, NUMBERS, "--sheet", "Prizes"))).contains("Did you mean 'Prices'");
        assertThat(refusal(() -> read(Arrays.copyOf(bytes, bytes.length / 2), NUMBERS)))
                .contains("damaged");
    }

    @Test
    void aFormulaWithNoSavedValueIsRefused() throws IOException {
        byte[] bytes = workbook(workbook -> {
            var sheet = workbook.newWorksheet("Data");
            put(sheet, 0, "a", "b");
            put(sheet, 1, 1);
            sheet.formula(1, 2, "B2*2");
        });
        assertThat(refusal(() -> read(bytes, NUMBERS))).contains("sheet 'Data', row 2", "C2");
    }

    @Test
    void anArchiveThatUnpacksWithoutEndIsRefused() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("[Content_Types].xml"));
            for (int megabyte = 0; megabyte < 40; megabyte++) {
                zip.write(new byte[1 << 20]);
            }
        }
        assertThat(refusal(() -> read(bytes.toByteArray(), NUMBERS))).contains("100 times its size");
    }

    /** Returns a workbook of one sheet, as scripts write them. Its style 1 has this format. */
    static byte[] written(String settings, String rows, String format) throws IOException {
        String links =
                "<Relationships><Relationship Id='1' Type='x/%s' Target='%s'/><Relationship Id='2' Type='x/styles' Target='/xl/styles.xml'/></Relationships>";
        Map<String, String> parts = new TreeMap<>(Map.of(
                "[Content_Types].xml",
                "<Types/>",
                "_rels/.rels",
                String.format(links, "officeDocument", "xl/workbook.xml"),
                "xl/_rels/workbook.xml.rels",
                String.format(links, "worksheet", "s.xml"),
                "xl/workbook.xml",
                "<workbook><sheets><sheet name='S' id='1'/></sheets>" + settings + "</workbook>",
                "xl/styles.xml",
                "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='" + format
                        + "'/></numFmts><cellXfs><xf numFmtId='0'/><xf numFmtId='164'/></cellXfs></styleSheet>",
                "xl/s.xml",
                "<worksheet>" + rows + "</worksheet>"));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                ZipEntry entry = new ZipEntry(part.getKey());
                entry.setTime(0);
                zip.putNextEntry(entry);
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private static FileContents underHeader(String settings, String before, String cells, String format)
            throws IOException {
        String header =
                "<row><c t='str'><v>a</v></c><c t='inlineStr'><is><r><t>b</t></r><rPh><t>x</t></rPh></is></c></row>";
        return read(written(settings, before + header + "<row>" + cells + "</row>", format), NUMBERS);
    }

    @Test
    void aScriptsPlaceholderIsNoValueButAZeroAmongResultsIs() throws IOException {
        String uncalculated = "<calcPr fullCalcOnLoad='1'/>";
        for (String value : List.of("<v/>", "<v>0</v>")) {
            assertThatThrownBy(() ->
                            underHeader(uncalculated, "", "<c><v>1</v></c><c r='B2'><f>A2</f>" + value + "</c>", ""))
                    .hasMessageContaining("formula in 'B2'");
        }
        String zero = "<c><f t='shared' si='0'>SALES2024!A1</f><v>0</v></c>";
        assertThat(arms(underHeader("", "", "<c><v>1</v></c>" + zero, ""))).isEqualTo("a=1 b=0");
        assertThat(arms(underHeader(uncalculated, "", zero + "<c><f t='shared' si='0'/><v>2</v></c>", "")))
                .isEqualTo("a=0 b=2");
    }

    @Test
    void isoDatesAreDatesAndHiddenColumnsAreMentioned() throws IOException {
        FileContents data = underHeader(
                "",
                "<cols><col min='2' max='2' hidden='1'/></cols>",
                "<c t='d'><v>2024-01-31T00:00:00</v></c><c><v>3</v></c>",
                "");
        assertThat(arms(data)).isEqualTo("b=3");
        assertThat(data.warnings()).singleElement().asString().contains("Hidden columns", "'b'");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[h]:mm:ss",
                "mm:ss.0",
                "h:mm",
                "hh:mm:ss;@",
                "[mm]:ss",
                "[s]",
                "ss.000",
                "d hh:mm:ss",
                "[$-F400]h:mm:ss\\ AM/PM"
            })
    void durationsAreSecondsInAnyFormat(String format) throws IOException {
        FileContents data = underHeader("", "", "<c s='1'><v>0.0125</v></c><c s='1'><v>1.5</v></c>", format);
        assertThat(arms(data)).isEqualTo("a=1080 b=129600");
        assertThat(data.facts().costs()).isTrue();
    }
}
