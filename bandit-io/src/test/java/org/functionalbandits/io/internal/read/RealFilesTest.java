package org.functionalbandits.io.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.functionalbandits.io.internal.read.TestFiles.NUMBERS;
import static org.functionalbandits.io.internal.read.TestFiles.PAIRS;
import static org.functionalbandits.io.internal.read.TestFiles.read;
import static org.functionalbandits.io.internal.read.TestFiles.refusal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.arm.Sampling;
import org.functionalbandits.io.internal.read.TestFiles.Purpose;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;

/** Other people's files, which are not part of the project. */
class RealFilesTest {
    private static FileContents real(String name, Purpose purpose, String... flags) {
        Path file = Path.of(System.getProperty("project.root", "."), "..", "shared", "data", name);
        Assumptions.assumeTrue(Files.exists(file), () -> "Skipped: " + file + " is absent");
        return read(file, purpose, flags);
    }

    private static double mean(FileContents data, String name) {
        ParsedArm arm = data.arms().stream()
                .filter(found -> found.name().equals(name))
                .findFirst()
                .orElseThrow();
        return Arrays.stream(arm.samples().toArray()).average().orElseThrow();
    }

    @Test
    void returnsAreReadWithNoWarning() {
        FileContents funds = real("edhec.csv", NUMBERS);
        assertThat(funds.arms()).hasSize(13);
        assertThat(mean(funds, "Emerging Markets")).isCloseTo(0.008246052631578947, within(1e-15));
        assertThat(funds.warnings()).isEmpty();
        FileContents managers = real("managers.csv", NUMBERS);
        assertThat(managers.arms().get(4).samples().size()).isEqualTo(77);
        assertThat(managers.sampling()).isEqualTo(Sampling.DEPENDENT);
        assertThat(managers.warnings()).isEmpty();
    }

    @Test
    void tablesOfSolversAndModelsAreWideWithNoQuestion() {
        for (String table : List.of("cruxeval-output", "humaneval-plus", "mip-2016", "qbf-2016", "sat11-hand", "ucr")) {
            FileContents data = real("matrices/" + table + ".csv", NUMBERS);
            assertThat(data.summary()).contains("wide", "column 'id'");
            assertThat(data.warnings()).as(table).isEmpty();
        }
    }

    @Test
    void votesAreCounts() {
        FileContents votes = real(
                "651_summary_KLUCB.csv",
                NUMBERS,
                "--arm-column",
                "target_id",
                "--counts",
                "funny=3,somewhat_funny=2,unfunny=1");
        assertThat(votes.arms()).hasSize(9250);
        assertThat(votes.warnings()).isEmpty();
    }

    @Test
    void traitsArePairedWithTheirTarget() {
        assertThat(real("mushrooms.csv", PAIRS, "--target", "type").arms())
                .hasSize(22)
                .allMatch(arm -> arm.samples().size() == 8124);
        assertThat(real("wisc_bc_data.csv", PAIRS, "--target", "diagnosis", "--exclude", "id")
                        .arms())
                .hasSize(30)
                .allMatch(arm -> arm.samples().type() == SampleType.NUMBER_AND_SYMBOL);
    }

    @Test
    void toolsAreRecognised() {
        assertThat(real("hyperfine_plain_filter.json", NUMBERS).arms()).hasSize(3);
        assertThat(real("jmeter_tailspin.jtl", NUMBERS).arms()).hasSize(3);
        assertThat(real("jmh_pgclient.json", NUMBERS).arms()).hasSize(10);
        assertThat(refusal(() -> real("jmh_jcasbin.json", NUMBERS))).contains("ops/ms", "ns/op");
    }

    @Test
    void aWorkbooksSecondSheetIsLong() {
        assertThat(mean(real("datasets.xlsx", NUMBERS, "--sheet", "chickwts"), "linseed"))
                .isEqualTo(218.75);
    }
}
