package org.functionalbandits.internal.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.functionalbandits.api.PullException;
import org.functionalbandits.api.Sample;
import org.functionalbandits.api.SampleType;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SampleParserTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            NUMBER            | -1.5e3             | -1500.0
            NUMBER            | .5                 | 0.5
            NUMBER            | +7.                | 7.0
            NUMBER            | inf                | Infinity
            NUMBER            | -Infinity          | -Infinity
            VECTOR            | 4                  | [4.0]
            VECTOR            | 1, 2,3             | [1.0, 2.0, 3.0]
            VECTOR            | [ 1.  -2.]         | [1.0, -2.0]
            VECTOR            | (1, inf)           | [1.0, Infinity]
            VECTOR            | 1/2                | [1.0, 2.0]
            VECTOR            | 1 / 2              | [1.0, 2.0]
            SYMBOL            | 1,5 ms             | 1,5 ms
            NUMBER_AND_NUMBER | 1 2                | [1.0, 2.0]
            NUMBER_AND_SYMBOL | [1, "a, b"]        | [1.0, a, b]
            SYMBOL_AND_SYMBOL | a/b c              | [a/b, c]
            VECTOR_AND_VECTOR | [1, 2] [3, 4]      | [[1.0, 2.0], [3.0, 4.0]]
            VECTOR_AND_VECTOR | [[1,2],[3]]        | [[1.0, 2.0], [3.0]]
            VECTOR_AND_SYMBOL | 1/2 cat            | [[1.0, 2.0], cat]
            """)
    void readsWhatProgramsPrint(SampleType type, String line, String expected) throws PullException {
        Sample sample = SampleParser.parse(line, type);
        assertThat(sample.type()).isEqualTo(type);
        assertThat(sample).hasToString(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            NUMBER            | 1,5
            NUMBER            | 12 ms
            NUMBER            | 12d
            NUMBER            | 0x1p3
            NUMBER            | 1/2
            NUMBER            | NaN
            NUMBER            | .
            VECTOR            | 1,5 2,5
            VECTOR            | 1,,2
            VECTOR            | 1 nan
            VECTOR            | []
            VECTOR            | [1,2
            VECTOR            | [1] [2]
            NUMBER_AND_NUMBER | 1 2 3
            VECTOR_AND_VECTOR | 1,2 3
            VECTOR_AND_SYMBOL | 1,2 cat
            """)
    void refusesWhatItCouldMisread(SampleType type, String line) {
        assertThatThrownBy(() -> SampleParser.parse(line, type))
                .isInstanceOf(PullException.class)
                .hasMessageContaining("'" + line + "', which is not a");
    }
}
