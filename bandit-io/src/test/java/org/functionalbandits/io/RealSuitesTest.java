package org.functionalbandits.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.functionalbandits.Bandit;
import org.functionalbandits.Plugins;
import org.functionalbandits.result.Change;
import org.functionalbandits.result.SuiteResult;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** False alarms and power on 294 Java benchmarks, each the same code in ten forks, which are dealt to two sides. */
class RealSuitesTest {
    private static final Path FORKS =
            Path.of(System.getProperty("project.root", "."), "..", "shared", "data", "jmh_forks.csv");

    /** The docs' figures come from -Dsuites=2000. */
    private static final int SUITES = Integer.getInteger("suites", 200);

    private static final Plugins PLUGINS = Plugins.load();

    /** Each benchmark's forks, each with its iterations. */
    private static final List<List<List<Double>>> BENCHMARKS = new ArrayList<>();

    @BeforeAll
    static void readForks() throws IOException {
        assumeTrue(Files.exists(FORKS), FORKS + " is absent");
        Map<String, Map<String, List<Double>>> forks = new LinkedHashMap<>();
        Files.readAllLines(FORKS).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .forEach(cells -> forks.computeIfAbsent(cells[0], name -> new LinkedHashMap<>())
                        .computeIfAbsent(cells[1], fork -> new ArrayList<>())
                        .add(Double.parseDouble(cells[2])));
        forks.values().forEach(benchmark -> BENCHMARKS.add(List.copyOf(benchmark.values())));
    }

    @Test
    void unchangedSuitesOfTwentySeldomReportAChange() {
        Random random = new Random(16);
        long alarms = IntStream.range(0, SUITES)
                .mapToObj(suite -> compare(shuffled(BENCHMARKS, random).subList(0, 20), 1, random)
                        .summary()
                        .get(0))
                .filter(summary -> summary.better() + summary.worse() > 0)
                .count();
        System.out.println("Unchanged suites with a change: " + alarms + " of " + SUITES);
        assertThat(alarms / (double) SUITES).isLessThanOrEqualTo(0.06);
    }

    @Test
    void mostSlowdownsOfTenPercentAreFound() {
        Random random = new Random(17);
        int deals = SUITES / 40;
        double found = 0;
        double others = 0;
        for (int deal = 0; deal < deals; deal++) {
            List<SuiteResult.Group> groups = compare(BENCHMARKS, 1.1, random).groups();
            for (int at = 0; at < groups.size(); at++) {
                Change change = groups.get(at).arms().get(1).details().change().orElseThrow();
                if (at % 3 == 0 && change == Change.WORSE) {
                    found++;
                } else if (change == Change.WORSE || change == Change.BETTER) {
                    others++;
                }
            }
        }
        double share = found / deals / (BENCHMARKS.size() / 3.0);
        System.out.println("Slowdowns found: " + share + ", and " + others / deals + " others, in " + deals + " deals");
        assertThat(share).isGreaterThanOrEqualTo(0.55);
        assertThat(others / deals).isLessThanOrEqualTo(4);
    }

    /** Deals five forks of each benchmark to each side, and slows every third benchmark on the second. */
    private static SuiteResult compare(List<List<List<Double>>> benchmarks, double slowdown, Random random) {
        List<String> before = new ArrayList<>();
        List<String> after = new ArrayList<>();
        for (int at = 0; at < benchmarks.size(); at++) {
            List<List<Double>> forks = shuffled(benchmarks.get(at), random);
            before.add(jmh("b" + at, forks.subList(0, 5), 1));
            after.add(jmh("b" + at, forks.subList(5, 10), at % 3 == 0 ? slowdown : 1));
        }
        return DataSuite.read(
                        Bandit.by("mean").plugins(PLUGINS).seed(1),
                        List.of(file(before, "before"), file(after, "after")))
                .compare();
    }

    private static <T> List<T> shuffled(List<T> items, Random random) {
        List<T> copy = new ArrayList<>(items);
        Collections.shuffle(copy, random);
        return copy;
    }

    private static String jmh(String name, List<List<Double>> forks, double factor) {
        return "{\"benchmark\":\"" + name
                + "\",\"mode\":\"avgt\",\"primaryMetric\":{\"scoreUnit\":\"s/op\",\"rawData\":"
                + forks.stream()
                        .map(fork ->
                                fork.stream().map(seconds -> seconds * factor).toList())
                        .toList() + "}}";
    }

    private static DataFile file(List<String> results, String name) {
        return DataFile.of(new ByteArrayInputStream(results.toString().getBytes(UTF_8)), name);
    }
}
