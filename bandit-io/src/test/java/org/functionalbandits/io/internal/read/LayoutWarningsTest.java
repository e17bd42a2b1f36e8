package org.functionalbandits.io.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.functionalbandits.io.internal.read.TestFiles.arms;
import static org.functionalbandits.io.internal.read.TestFiles.read;
import static org.functionalbandits.io.internal.read.TestFiles.refusal;
import static org.functionalbandits.io.internal.read.TestFiles.warnings;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.io.internal.read.TestFiles.Purpose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Rows, columns and cells that are not samples. A slash ends a line. */
class LayoutWarningsTest {
    private static final Purpose NEXT =
            new Purpose(Set.of(SampleType.NUMBER), Optional.empty(), true, List.of("a", "b"));

    private static String lines(String text) {
        return text.replace('/', '\n');
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,a,b/0,1,5/1,2,7/2,4,6/Mean,2,6/SD,1,1/N,3,3",
                "id,a,b/0,1,5/1,2,7/2,4,6/Mean,2,6/SEM,1,1/CV%,3,3",
                "id,a,b/0,1,5/1,2,7/2,4,6/Mittelwert,2,6/Streuung,1,1/p95,3,3",
                ",a,b/0,1,5/1,2,7/2,4,6/count,3,3/mean,2,6/std,1,1/min,1,5/25%,1,5/50%,2,6/75%,3,6/max,4,7",
                "date,a,b/2020-01-01,1,5/2020-01-02,2,7/2020-01-03,4,6/count,3,3/25%,1,5/max,4,7",
                "site,a,b/x,1,5/y,2,7/z,4,6/Mean,2,6/SD,1,1/N,3,3",
                "arm,v/a,1/a,2/a,4/b,5/b,7/b,6/Mean,4/SD,2/N,6"
            })
    void summariesAtTheFootAreLeftOutWithAWarning(String text) {
        assertThat(arms(lines(text))).isEqualTo("a=1,2,4 b=5,7,6");
        assertThat(warnings(lines(text))).contains("totals or a footer were left out");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    arm,v/a,1/b 2.5/a,3/b,4                      | line 3 ('b 2.5')
                    arm,v/a,1/b,2/a,3/b 4.5                      | line 5 ('b 4.5')
                    site,a,b/x,1,5/y,2,7/Mean,2,6/Spread,1,1     | 'Mean' on line 4
                    dose,y/10,5/10,4/10,6/20,7/20,9/20,8         | setting `armColumn` 'dose'
                    a,b,Total/1,2,3/4,1,5                        | setting `exclude` 'Total'
                    a,b,both/5,2,7/4,1,5/2,2,4/7,1,8             | setting `exclude` 'both'
                    Subject,a,b/1719,1,2/1876,4,1                | setting `exclude` 'Subject'
                    k,a/7,.5/3,.1/9,.4/2,.2/8,.9/4,.3/11,.5/5,.1/6,.7/12,.2 | setting `exclude` 'k'
                    g,v/E,5/E,6/E Total,11/W,9/W,1/W Total,10    | 'E Total', 'W Total'. If they are no arms, leave them out with setting `exclude`
                    """)
    void whatMayBeNoSampleGetsAWarning(String text, String warning) {
        assertThat(warnings(lines(text))).contains(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    name,a,b/Al,1,5/Max,2,7/Zoe,4,6       | a=1,2,4 b=5,7,6
                    id,a,b/1,1,5/x,2,7/3,4,6              | a=1,2,4 b=5,7,6
                    arm,v/a,1/# 2 more/b,2/a,3            | a=1,3 b=2
                    arm,v/mean,1/max,2/mean,3/max,4       | mean=1,3 max=2,4
                    a,b/0,0/0,0/0,1/1,1/1,1/1,1           | a=0,0,0,1,1,1 b=0,0,1,1,1,1
                    a,b/.5,3/.5,1/.5,4/1.5,1/1.5,5/1.5,9  | a=0.5,0.5,0.5,1.5,1.5,1.5 b=3,1,4,1,5,9
                    run 1,run 2/7,5/3,6                   | run 1=7,3 run 2=5,6
                    """)
    void lookalikesAreDataAndGetNoWarning(String text, String expected) {
        assertThat(arms(lines(text))).isEqualTo(expected);
        assertThat(warnings(lines(text))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    svc,t/a,10 ms/b,20 ms           | line 2, column 't': '10 ms' is not a number, as units
                    arm,t/a,10ms/b,20ms             | line 2, column 't': '10ms' is not a number, as units
                    who,t/a,00:01:10/b,00:02:10     | line 2, column 't': '00:01:10' is a duration
                    arm,value/a,1m30s/b,2m10s       | line 2, column 'value': '1m30s' is a duration
                    a,b/1:10,2:10/1:11,2:11         | line 2, column 'b': '2:10' is a duration
                    """)
    void unitsAndDurationsAreNamedAsTheCause(String text, String message) {
        assertThat(refusal(lines(text))).contains(message).doesNotContain("`header`", "`armColumn`");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a,b/19,23/20,24", "date,a,b/2020-01-01,19,23", "x,y,z/1,2,3"})
    void wideMeasurementsAreRefusedAsSuch(String text) {
        assertThat(refusal(() -> read(lines(text), NEXT))).contains("must be long");
    }

    @Test
    void missingMeasurementsAreSaidNotToExistYet(@TempDir Path folder) {
        String file = folder.resolve("none.csv").toString();
        assertThat(read(Path.of(file), NEXT).summary()).startsWith(file + " does not exist yet");
    }
}
