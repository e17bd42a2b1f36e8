package org.functionalbandits.io.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.functionalbandits.io.internal.read.TestFiles.NUMBERS;
import static org.functionalbandits.io.internal.read.TestFiles.arms;
import static org.functionalbandits.io.internal.read.TestFiles.read;
import static org.functionalbandits.io.internal.read.TestFiles.refusal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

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
}
