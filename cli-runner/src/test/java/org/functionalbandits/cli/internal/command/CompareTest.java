package org.functionalbandits.cli.internal.command;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code bandit compare}, from its files to each form of its answer. */
class CompareTest {
    private static final double[] NOISE = {1, 1.01, 0.99, 1.02, 0.98, 1, 0.99, 1.01, 1, 1};

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    private static String lines(double size, DoubleFunction<String> line) {
        return DoubleStream.of(NOISE)
                .mapToObj(noise -> line.apply(size * noise) + "\n")
                .collect(joining());
    }

    private static String go(String name, double nanoseconds) {
        return lines(nanoseconds, time -> "Benchmark" + name + " 10 " + time + " ns/op " + (int) nanoseconds + " B/op");
    }

    private static String jmh(String mode, String unit, double score) {
        String forks = DoubleStream.of(NOISE)
                .mapToObj(noise -> "[" + score * noise + "," + score * noise + "]")
                .collect(joining(","));
        return "{'benchmark':'p.B.f','mode':'%s','primaryMetric':{'scoreUnit':'%s','rawData':[%s]}}"
                .formatted(mode, unit, forks)
                .replace('\'', '"');
    }

    private static JsonNode after(JsonNode result, int group) {
        return result.at("/groups/" + group + "/arms/1");
    }

    private Call suite(String flags) throws IOException {
        return Call.of(
                "compare --tolerance 5% " + flags,
                write("old.txt", go("Fast", 100) + go("Slow", 100) + go("Flat", 100) + go("Edge", 100) + go("Gone", 1)),
                write(
                        "new.txt",
                        go("Added", 1) + go("Flat", 101) + go("Slow", 120) + go("Fast", 50) + go("Edge", 104.5)));
    }

    @Test
    void regressionsComeFirstAndUnchangedRowsAreFolded() throws IOException {
        assertThat(suite("--seed 1").out())
                .startsWith("new.txt against old.txt: 1 of 6 benchmarks worse, 1 better, 1 the same, 3 unknown.")
                .containsSubsequence(
                        "Slow", "+20%", "Geometric mean of 4 ratios: -11%", "Fast", "-50%", "Edge", "× the data")
                .contains("Not in new.txt: Gone.", "Not in old.txt: Added.")
                .doesNotContain("Flat");
        assertThat(suite("--all").out()).contains("Flat");
    }

    @Test
    void theJsonMatchesBenchmarksByName() throws IOException {
        JsonNode result = suite("--json").json();
        assertThat(result.get("baseline").asText()).isEqualTo("old.txt");
        assertThat(result.at("/groups/1/name").asText()).isEqualTo("Slow");
        assertThat(result.at("/groups/1/unit").asText()).isEqualTo("s");
        assertThat(after(result, 1).get("ratio").asDouble()).isCloseTo(1.2, within(1e-9));
        assertThat(result.at("/summary/0/ratio").asDouble())
                .isCloseTo(Math.pow(0.5 * 1.2 * 1.01 * 1.045, 0.25), within(1e-9));
        assertThat(result.get("warnings").toString()).contains("Gone", "Added");
        assertThat(suite("--json --metric B/op")
                        .json()
                        .at("/groups/1/arms/1/difference")
                        .asDouble())
                .isEqualTo(20);
    }

    @Test
    void theGateNamesWhatTrippedIt() throws IOException {
        Call worse = suite("--fail-on worse");
        assertThat(worse.status()).isEqualTo(3);
        assertThat(worse.err()).contains("Failing on worse: Slow is");
        assertThat(suite("--fail-on worse --exclude Slow").status()).isZero();
        assertThat(suite("--fail-on maybe-worse --columns Fast,Flat,Edge").status())
                .isEqualTo(3);
        assertThat(suite("--fail-on maybe-worse --columns Fast,Flat").status()).isZero();
        assertThat(suite("--fail-on maybe-worse --columns Fast,Gone").status()).isEqualTo(3);
    }

    @Test
    void eachGroupHasItsOwnUnitAndDirectionAndSidesAreConverted() throws IOException {
        Path before = write("a/jmh.json", "[" + jmh("avgt", "ms/op", 2) + "," + jmh("thrpt", "ops/ms", 0.5) + "]");
        Path after = write("b/jmh.json", "[" + jmh("thrpt", "ops/s", 250) + "," + jmh("avgt", "us/op", 4000) + "]");
        JsonNode result = Call.of("compare --json", before, after).json();
        assertThat(result.get("baseline").asText())
                .isEqualTo(Path.of("a", "jmh.json").toString());
        assertThat(after(result, 0).get("estimate").asDouble()).isCloseTo(4, within(1e-9));
        assertThat(after(result, 1).get("estimate").asDouble()).isCloseTo(0.25, within(1e-9));
        assertThat(after(result, 0).get("clusters").asInt()).isEqualTo(NOISE.length);
        assertThat(result.at("/summary/0/worse").asInt()).isEqualTo(2);
        assertThat(Call.of("compare --tolerance 1", before, after).err()).contains("ms/op", "ops/ms", "--tolerance 2%");
    }

    @Test
    void inAFolderEachFileIsACluster() throws IOException {
        for (int run = 0; run < 3; run++) {
            write("old/" + run + ".txt", go("Sum", 100 + 20 * run));
            write("new/" + run + ".txt", go("Sum", 105 + 20 * run));
        }
        write("new/report.csv", "command,mean,stddev,median\nsum,1,0.1,1\n");
        JsonNode result = Call.of("compare --json", folder.resolve("old"), folder.resolve("new"))
                .json();
        assertThat(result.get("read").asText()).contains("Passed over 1 file of summaries");
        JsonNode arm = after(result, 0);
        assertThat(arm.get("clusters").asInt()).isEqualTo(3);
        assertThat(arm.get("pulls").asInt()).isEqualTo(30);
        assertThat(arm.get("change").asText()).isEqualTo("unknown");
    }

    @Test
    void anySideCanBeTheBaseline() throws IOException {
        Path last = write("c.txt", go("Sum", 400) + go("Only", 1));
        JsonNode result = Call.withInput(
                        go("Only", 1), "compare --json", write("a.txt", go("Sum", 100)), "-", last, "--baseline", last)
                .json();
        assertThat(result.get("baseline").asText()).isEqualTo("c.txt");
        assertThat(result.at("/groups/0/arms").findValuesAsText("name"))
                .containsExactly("a.txt", "standard input", "c.txt");
        assertThat(result.at("/groups/0/arms/0/ratio").asDouble()).isCloseTo(0.25, within(1e-9));
    }

    @Test
    void oneLongTableHoldsGroupsAndSides() throws IOException {
        Path table = write(
                "all.csv",
                "query,build,ms\n" + lines(12, ms -> "q1,new," + ms) + lines(10, ms -> "q1,old," + ms)
                        + lines(500, ms -> "q2,old," + ms) + lines(250, ms -> "q2,new," + ms));
        JsonNode result = Call.of(
                        "compare --json --costs --group-column query --arm-column build --baseline old", table)
                .json();
        assertThat(result.get("groups").findValuesAsText("change")).containsExactly("worse", "null", "better", "null");
        assertThat(Call.of("compare --group-column query", table).err()).contains("--baseline");
    }

    @Test
    void plainTablesArePairedOnlyByANamedColumn() throws IOException {
        Function<double[], String> table = scores -> "task,problem,score\n"
                + IntStream.range(0, scores.length)
                        .mapToObj(i -> "sum,p" + (int) scores[i] + "," + scores[i] + "\n")
                        .collect(joining());
        Path before = write("old.csv", table.apply(new double[] {10.0, 70.0, 30.0, 90.0, 50.0, 20.0}));
        Path after = write("new.csv", table.apply(new double[] {20.51, 50.49, 90.5, 30.52, 70.48, 10.5}));
        String flags = "compare --json --group-column task --metric score";
        assertThat(after(Call.of(flags, before, after).json(), 0).get("change").asText())
                .isEqualTo("unknown");
        assertThat(after(
                                Call.of(flags + " --instance-column problem", before, after)
                                        .json(),
                                0)
                        .get("change")
                        .asText())
                .isEqualTo("better");
    }

    @Test
    void otherMachinesDrawAWarning() throws IOException {
        Path before = write("old.txt", "goos: linux\ncpu: Big\n" + go("Sum", 1));
        assertThat(Call.of("compare", before, write("new.txt", "goos: linux\ncpu: Small\n" + go("Sum", 1)))
                        .err())
                .contains("processor is 'Big' in old.txt and 'Small' in new.txt")
                .doesNotContain("linux");
        assertThat(Call.of("compare", before, write("bare.txt", go("Sum", 1))).err())
                .doesNotContain("Big");
    }

    @Test
    void sidesWithNoNameInCommonAreComparedOnlyIfEachHasOneBenchmark() throws IOException {
        Path before = write("old.txt", go("A", 1));
        assertThat(Call.of("compare --fail-on worse", before, write("new.txt", go("B", 2)))
                        .status())
                .isEqualTo(3);
        Call two = Call.of("compare", before, write("two.txt", go("B", 2) + go("C", 2)));
        assertThat(two.status()).isEqualTo(2);
        assertThat(two.err()).contains("No benchmark is on two sides");
    }

    @Test
    void aNameStaysTextInEveryForm() throws IOException {
        String name = "=1|<b>@me\u001b";
        Path page = folder.resolve("page.html");
        Path csv = folder.resolve("table.csv");
        Call call = Call.of(
                "compare --markdown",
                write("old.txt", go(name, 1) + go("B", 1)),
                write("new.txt", go(name, 2) + go("B", 1)),
                "--report",
                page,
                "--csv",
                csv,
                "--fail-on",
                "worse");
        assertThat(call.out()).contains("\\=1\\|&lt;b&gt;").doesNotContain("@me");
        assertThat(call.out() + call.err()).doesNotContain("\u001b");
        assertThat(page).content().contains("&lt;b&gt;", "class=\"whisker\"").doesNotContain("<b>");
        assertThat(csv).content().startsWith("group,arm,unit,estimate,").contains("\n'=1|<b>");
    }
}
