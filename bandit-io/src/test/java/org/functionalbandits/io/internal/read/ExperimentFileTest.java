package org.functionalbandits.io.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.functionalbandits.io.internal.read.TestFiles.refusal;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.functionalbandits.io.ExperimentFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExperimentFileTest {
    @TempDir
    Path folder;

    private ExperimentFile experiment(String text, String encoding) {
        try {
            return ExperimentFile.read(Files.write(folder.resolve("e.yaml"), text.getBytes(Charset.forName(encoding))));
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
    void valuesAndNamesStayAsTyped(String encoding) {
        ExperimentFile experiment = experiment("""
                ---
                tolerance: 0.070 # a comment
                schedule: [uniform, batch]
                grid:
                  level: [1, "a,b", 'c\\d']
                arms:
                  no: bernoulli:p=0.5
                  1.10: &same normal:mean=0,sd=1
                  café: *same
                """.replace("\n", "\r\n"), encoding);
        assertThat(experiment.settings())
                .containsExactly(
                        Map.entry("tolerance", List.of("0.070")),
                        Map.entry("schedule", List.of("uniform", "batch")),
                        Map.entry("grid", List.of("level=1,a\\,b,c\\\\d")));
        assertThat(experiment.arms())
                .containsExactly(
                        Map.entry("no", "bernoulli:p=0.5"),
                        Map.entry("1.10", "normal:mean=0,sd=1"),
                        Map.entry("café", "normal:mean=0,sd=1"));
        assertThat(experiment.line("schedule")).isEqualTo(3);
    }

    @Test
    void nullMeansNoValueUnlessItIsQuoted() {
        ExperimentFile experiment = experiment(
                "journal: null\nreport: ~\nbudget: NULL\narms: Null\ncsv: 'null'\nprepare: \"~\"\n", "UTF-8");
        assertThat(experiment.settings())
                .containsExactly(Map.entry("csv", List.of("null")), Map.entry("prepare", List.of("~")));
        assertThat(experiment.arms()).isEmpty();
        assertThat(experiment("arms:\n  null: normal\n", "UTF-8").arms()).containsOnlyKeys("null");
        assertThat(refusal(() -> experiment("arms:\n  a: ~\n", "UTF-8")))
                .contains("line 2: 'a' has no value", "quote it");
    }

    @Test
    void aListOfArmsIsAFlag() {
        assertThat(experiment("```yaml\narms:\u00a0[a, b]\n```\n", "UTF-8").settings())
                .containsExactly(Map.entry("arms", List.of("a", "b")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    /                              | is empty
                    just words                     | not a map
                    by: mean/by: p99               | line 2: 'by' is already on line 1
                    arms:/  a: x/  a: y            | line 3: 'a' is already on line 2
                    arms:/>a: x                    | Indent with spaces
                    by:/budget: 5                  | line 1: 'by' has no value
                    a: &a [x, x]/b: &b [*a, *a]    | 'b' holds a list
                    by: mean/---/by: p99           | line 2
                    """)
    void aFaultIsRefusedWithItsLine(String text, String message) {
        assertThat(refusal(() -> experiment(text.replace('/', '\n').replace('>', '\t'), "UTF-8")))
                .contains(message);
    }

    @Test
    void deepNestingAndUnknownCodePagesAreRefused() {
        assertThat(refusal(() -> experiment("a: " + "[".repeat(100_000), "UTF-8")))
                .contains("Depth");
        assertThat(refusal(() -> experiment("arms:\n  Альфа: x", "windows-1251")))
                .contains("line 2", "UTF-8");
    }
}
