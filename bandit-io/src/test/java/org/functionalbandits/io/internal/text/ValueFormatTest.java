package org.functionalbandits.io.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import org.functionalbandits.api.Interval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValueFormatTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.0412    | s      | 41.2 ms
            1234.5    | ms     | 1.23 s
            0.25      | us/op  | 250 ns/op
            1234567.8 | ops/ms | 1,234,568 ops/ms
            -0.019331 | ''     | -0.0193
            1.389e-11 | ''     | 1.39e-11
            Infinity  | s      | ∞ s
            """)
    void valuesReadWellInTheirUnit(double value, String unit, String expected) {
        assertThat(new ValueFormat(unit, 3).value(value)).isEqualTo(expected);
    }

    @Test
    void closeValuesGetTheDigitsThatTellThemApart() {
        ValueFormat figures = ValueFormat.separating("", DoubleStream.of(0.500012, 0.500004));

        assertThat(figures.value(0.500012)).isNotEqualTo(figures.value(0.500004));
    }

    @Test
    void anOpenIntervalIsSaidInWords() {
        assertThat(new ValueFormat("s", 3).interval(new Interval(0.071, Double.POSITIVE_INFINITY), 0.088))
                .isEqualTo("71.0 ms or more");
        assertThat(new ValueFormat("s", 3).interval(new Interval(-0.02, 0.196), 0.088))
                .isEqualTo("196 ms or less");
    }

    @Test
    void aRareEventIsNotRoundedAway() {
        assertThat(ValueFormat.percent(0.00004)).isEqualTo("0.0040%");
    }
}
