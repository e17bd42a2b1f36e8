package org.functionalbandits.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.functionalbandits.Bandit;
import org.functionalbandits.Plugins;
import org.functionalbandits.arm.ArmData;
import org.functionalbandits.arm.Sampling;

/**
 * Prints how often {@code rank} is decided on samples that belong together, where the arms are equal and where they are not.
 *
 * <p>Its arguments are the number of runs for each figure and, for the figures on real data, a folder with jmh_forks.csv (a
 * benchmark, a fork and seconds in each row) and jmh_series.csv (a column for each benchmark).
 */
public final class DependenceRates {
    private static final String AVAR = "avar:tail=0.05";

    private final Plugins plugins = Plugins.load();
    private final int runs;

    private DependenceRates(int runs) {
        this.runs = runs;
    }

    /** Prints the tables. */
    public static void main(String[] arguments) throws IOException {
        DependenceRates rates = new DependenceRates(Integer.parseInt(arguments[0]));
        System.out.println("| Two arms | `mean` | `median` | `" + AVAR + "` |\n|---|--:|--:|--:|");
        if (arguments.length > 1) {
            rates.forks(Path.of(arguments[1], "jmh_forks.csv"));
            rates.halves(Path.of(arguments[1], "jmh_series.csv"));
        }
        rates.series();
        rates.pairs();
        rates.rareEvents();
    }

    private void forks(Path file) throws IOException {
        Map<String, List<String[]>> benchmarks = new TreeMap<>();
        Files.readAllLines(file).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .forEach(row -> benchmarks
                        .computeIfAbsent(row[0], name -> new ArrayList<>())
                        .add(row));
        List<List<String[]>> all = List.copyOf(benchmarks.values());
        for (double slower : new double[] {1, 1.1}) {
            row(
                    slower == 1 ? "A JMH benchmark's even forks and its odd ones" : "The same, one side 10% slower",
                    all.size(),
                    Sampling.INDEPENDENT,
                    run -> List.of(forksOf(all.get(run), 0, 1), forksOf(all.get(run), 1, slower)));
        }
    }

    private static ArmData forksOf(List<String[]> rows, int parity, double factor) {
        List<String[]> own = rows.stream()
                .filter(row -> Integer.parseInt(row[1]) % 2 == parity)
                .toList();
        return ArmData.of(own.stream()
                        .mapToDouble(row -> factor * Double.parseDouble(row[2]))
                        .toArray())
                .withClusters(
                        own.stream().mapToInt(row -> Integer.parseInt(row[1])).toArray(), "fork")
                .asCosts();
    }

    private void halves(Path file) throws IOException {
        List<String[]> rows = Files.readAllLines(file).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
        row(
                "The two halves of 1,000 JMH iterations",
                rows.get(0).length,
                Sampling.INDEPENDENT,
                column -> Stream.of(rows.subList(0, rows.size() / 2), rows.subList(rows.size() / 2, rows.size()))
                        .map(half -> ArmData.of(half.stream()
                                        .mapToDouble(row -> Double.parseDouble(row[column]))
                                        .toArray())
                                .asCosts())
                        .toList());
    }

    private void series() {
        for (double rho : new double[] {0, 0.5, 0.9}) {
            for (Sampling sampling : List.of(Sampling.INDEPENDENT, Sampling.PAIRED)) {
                row(
                        "Equal AR(1) series of 500, ρ = " + rho + (sampling == Sampling.PAIRED ? ", wide" : ", long"),
                        runs,
                        sampling,
                        run -> List.of(series(2 * run, rho, 0), series(2 * run + 1, rho, 0)));
            }
        }
        row(
                "Independent normal samples, 500 each, 3.5 standard errors of the mean apart",
                runs,
                Sampling.INDEPENDENT,
                run -> List.of(series(2 * run, 0, 0), series(2 * run + 1, 0, 3.5 * Math.sqrt(2.0 / 500))));
        row(
                "AR(1) series of 500, ρ = 0.5, 3.5 of their standard errors apart",
                runs,
                Sampling.INDEPENDENT,
                run -> List.of(series(2 * run, 0.5, 0), series(2 * run + 1, 0.5, 3.5 * Math.sqrt(6.0 / 500))));
    }

    private static ArmData series(int seed, double rho, double mean) {
        RandomGenerator random = new SplittableRandom(seed).split();
        double[] values = new double[500];
        double state = random.nextGaussian();
        for (int i = 0; i < values.length; i++) {
            state = rho * state + Math.sqrt(1 - rho * rho) * random.nextGaussian();
            values[i] = mean + state;
        }
        return ArmData.of(values);
    }

    private void pairs() {
        for (double gap : new double[] {0, 1.5}) {
            row(
                    "200 shared rows with a noise of sd 10, their own of sd 1, "
                            + (gap == 0 ? "equal" : gap + " apart"),
                    runs,
                    Sampling.PAIRED,
                    run -> {
                        RandomGenerator random = new SplittableRandom(run).split();
                        double[] shared = DoubleStream.generate(() -> 10 * random.nextGaussian())
                                .limit(200)
                                .toArray();
                        return DoubleStream.of(0, gap)
                                .mapToObj(mean -> ArmData.of(DoubleStream.of(shared)
                                        .map(noise -> mean + noise + random.nextGaussian())
                                        .toArray()))
                                .toList();
                    });
        }
    }

    private void rareEvents() {
        double worst = 0;
        for (double rate : new double[] {0.002, 0.01, 0.02, 0.05, 0.2, 0.5, 0.98}) {
            for (int[] sizes : new int[][] {{10, 10}, {10, 1000}, {30, 300}, {100, 100}, {100, 10_000}, {300, 3000}}) {
                worst = Math.max(worst, rate("mean", runs, Sampling.INDEPENDENT, run -> {
                    RandomGenerator random = new SplittableRandom(run).split();
                    return IntStream.of(sizes)
                            .mapToObj(size -> {
                                long ones = random.doubles(size)
                                        .filter(draw -> draw < rate)
                                        .count();
                                return ArmData.of(0, 1).withCounts(new long[] {size - ones, ones});
                            })
                            .toList();
                }));
            }
        }
        System.out.printf(
                Locale.ROOT,
                "| Equal coins: the worst of 7 rates and 6 pairs of sizes, up to 100 and 10,000 | %.1f%% | | |%n",
                100 * worst);
    }

    private void row(String name, int count, Sampling sampling, IntFunction<List<ArmData>> arms) {
        System.out.println(Stream.of("mean", "median", AVAR)
                .map(functional -> String.format(Locale.ROOT, "%.1f%%", 100 * rate(functional, count, sampling, arms)))
                .collect(Collectors.joining(" | ", "| " + name + " | ", " |")));
    }

    private double rate(String functional, int count, Sampling sampling, IntFunction<List<ArmData>> arms) {
        return (double) IntStream.range(0, count)
                        .mapToObj(arms)
                        .filter(pair -> Bandit.by(functional)
                                .plugins(plugins)
                                .arm("a", pair.get(0))
                                .arm("b", pair.get(1))
                                .seed(1)
                                .rank(sampling)
                                .isDecided())
                        .count()
                / count;
    }
}
