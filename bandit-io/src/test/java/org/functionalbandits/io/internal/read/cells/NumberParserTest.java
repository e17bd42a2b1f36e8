package org.functionalbandits.io.internal.read.cells;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumberParserTest {
    private final NumberParser numberParser = new NumberParser();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    +.5          | 0.5       | POINT
                    1,5E-3       | 0.0015    | COMMA
                    0,123        | 0.123     | COMMA
                    1234.567     | 1234.567  | POINT
                    1.234        | 1.234     | POINT_OR_THOUSANDS
                    1,234        | 1.234     | COMMA_OR_THOUSANDS
                    $1,234       | 1234      | POINT
                    1,234,567    | 1234567   | POINT
                    12,34,567.5  | 1234567.5 | POINT
                    1.234,5 €    | 1234.5    | COMMA
                    1 234,567    | 1234.567  | COMMA
                    1'234.5      | 1234.5    | POINT
                    1 234        | 1234      | NONE
                    ($1,200.50)  | -1200.5   | POINT
                    $ (30.00)    | -30       | POINT
                    -R$ 3        | -3        | NONE
                    30.5-        | -30.5     | POINT
                    −1,1 %       | -0.011    | COMMA
                    (2.5%)       | -0.025    | POINT
                    EUR 7        | 7         | NONE
                    １２．５     | 12.5      | POINT
                    ="12"        | 12        | NONE
                    -Inf         | -Infinity | IRRELEVANT
                    """)
    void numbersAreReadAsPeopleWriteThem(String text, double value, NumberParser.Mark mark) {
        assertThat(numberParser.read(text)).isTrue();
        assertThat(numberParser.value()).isEqualTo(value);
        assertThat(numberParser.mark()).isEqualTo(mark);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "-",
                ".",
                "1e",
                "e5",
                "1d",
                "1f",
                "0x10",
                "1.2.3",
                "1,23,4",
                "1 2",
                "--1",
                "(1",
                "-1-",
                "10²",
                "12 m",
                "<5",
                "NaN",
                "2020-01",
                "31.01.2020",
                "192.168.100.200",
                "1,234.5.6",
                "$5%"
            })
    void nearMissesAreNotNumbers(String text) {
        assertThat(numberParser.read(text)).isFalse();
    }

    @Test
    void everySpellingIsCorrectlyRounded() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 5000; i++) {
            BigDecimal exact = BigDecimal.valueOf(random.nextLong(), random.nextInt(4, 25));
            String text = exact.toPlainString();
            assertThat(read(text)).isEqualTo(Double.parseDouble(text));
            assertThat(read(text.replace('.', ','))).isEqualTo(Double.parseDouble(text));
            assertThat(read(text + "%")).isEqualTo(Double.parseDouble(text + "e-2"));
        }
    }

    private double read(String text) {
        return numberParser.read(text) ? numberParser.value() : Double.NaN;
    }
}
