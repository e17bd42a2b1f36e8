package org.functionalbandits.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.functionalbandits.Bandit;
import org.functionalbandits.Plugins;
import org.functionalbandits.api.Samples;
import org.functionalbandits.result.Result;
import org.functionalbandits.result.Verdict;

/**
 * Prints the table of hard cases in docs/verdict.md: how often the intervals of {@code rank} miss the true value, and how
 * often it tells two arms apart. {@code extras/benchmarks/calibrate} runs it.
 */
public final class IntervalCoverage {
    private static final int[] SIZES = {50, 500, 5000};
    private static final double BITS = 1 / Math.log(2);

    /** Draws this many samples. */
    private interface Source extends BiFunction<SplittableRandom, Integer, Samples> {}

    /** An arm whose true value is known, and another to tell it from. A divergence is from the standard normal. */
    private record HardCase(String by, String description, double truth, Source arm, Source other) {}

    private IntervalCoverage() {}

    private static List<HardCase> cases() {
        String meanVariance = "mean-variance:lambda=1";
        return List.of(
                scaled(meanVariance, "normal", 1, 1, SplittableRandom::nextGaussian),
                scaled(meanVariance, "Student's t, 3 degrees", 3, 1, random -> student(random, 3)),
                scaled(
                        meanVariance,
                        "lognormal",
                        Math.E * (Math.E - 1) - Math.sqrt(Math.E),
                        1,
                        random -> Math.exp(random.nextGaussian())),
                scaled("standard-deviation", "Student's t, 3 degrees", Math.sqrt(3), 1, random -> student(random, 3)),
                new HardCase(
                        "mutual-information",
                        "50 random labels, against a feature that is right 80% of the time",
                        0,
                        feature(50, 0),
                        feature(2, 0.6)),
                new HardCase("mutual-information --estimator adjusted", "the same", 0, feature(50, 0), feature(2, 0.6)),
                new HardCase(
                        "entropy", "Zipf, 100,000 symbols", zipfEntropy(100_000, 1), zipf(100_000, 1), zipf(100, 1)),
                new HardCase(
                        "entropy",
                        "Zipf, 100,000 symbols, exponent 1.5",
                        zipfEntropy(100_000, 1.5),
                        zipf(100_000, 1.5),
                        zipf(16, 1.5)),
                new HardCase(
                        "renyi-entropy:order=0.5",
                        "Zipf, 1,000 symbols, exponent 2",
                        zipfRenyi(1000, 2, 0.5),
                        zipf(1000, 2),
                        zipf(4, 2)),
                scaled(
                        "differential-renyi-entropy:order=0.5",
                        "normal, 3 dimensions",
                        3 * normalRenyi(0.5),
                        3,
                        SplittableRandom::nextGaussian),
                scaled(
                        "differential-renyi-entropy:order=0.25",
                        "normal, 3 dimensions",
                        3 * normalRenyi(0.25),
                        3,
                        SplittableRandom::nextGaussian),
                scaled(
                        "kl-divergence",
                        "normal, twice as wide",
                        BITS * (1.5 - Math.log(2)),
                        1,
                        random -> 2 * random.nextGaussian()),
                scaled(
                        "kl-divergence",
                        "normal, four times as wide",
                        BITS * (7.5 - Math.log(4)),
                        1,
                        random -> 4 * random.nextGaussian()));
    }

    /** The other arm draws the same, times two. */
    private static HardCase scaled(
            String by, String description, double truth, int dimension, ToDoubleFunction<SplittableRandom> draw) {
        return new HardCase(
                by,
                description,
                truth,
                points(dimension, draw),
                points(dimension, random -> 2 * draw.applyAsDouble(random)));
    }

    private static Source points(int dimension, ToDoubleFunction<SplittableRandom> draw) {
        return (random, size) -> {
            double[] values = DoubleStream.generate(() -> draw.applyAsDouble(random))
                    .limit((long) size * dimension)
                    .toArray();
            return dimension == 1 ? Samples.ofNumbers(values) : Samples.ofVectors(dimension, values);
        };
    }

    private static double student(SplittableRandom random, int degrees) {
        double squares = DoubleStream.generate(random::nextGaussian)
                .limit(degrees)
                .map(z -> z * z)
                .sum();
        return random.nextGaussian() / Math.sqrt(squares / degrees);
    }

    private static double normalRenyi(double order) {
        return BITS * (Math.log(2 * Math.PI) + Math.log(order) / (order - 1)) / 2;
    }

    private static double[] zipfChances(int symbols, double exponent) {
        double total = IntStream.rangeClosed(1, symbols)
                .mapToDouble(i -> Math.pow(i, -exponent))
                .sum();
        return IntStream.rangeClosed(1, symbols)
                .mapToDouble(i -> Math.pow(i, -exponent) / total)
                .toArray();
    }

    private static double zipfEntropy(int symbols, double exponent) {
        return -BITS
                * DoubleStream.of(zipfChances(symbols, exponent))
                        .map(p -> p * Math.log(p))
                        .sum();
    }

    private static double zipfRenyi(int symbols, double exponent, double order) {
        return BITS
                * Math.log(DoubleStream.of(zipfChances(symbols, exponent))
                        .map(p -> Math.pow(p, order))
                        .sum())
                / (1 - order);
    }

    private static Source zipf(int symbols, double exponent) {
        double[] totals = zipfChances(symbols, exponent);
        Arrays.parallelPrefix(totals, Double::sum);
        return (random, size) -> Samples.ofSymbols(random.doubles(size)
                .mapToInt(share -> Math.abs(Arrays.binarySearch(totals, share) + 1))
                .toArray());
    }

    /** Pairs labels with a fair coin. This share of the labels copy the coin, and the others are drawn at random. */
    private static Source feature(int labels, double copied) {
        return (random, size) -> {
            int[] coins = random.ints(size, 0, 2).toArray();
            int[] feature = IntStream.of(coins)
                    .map(coin -> random.nextDouble() < copied ? coin : random.nextInt(labels))
                    .toArray();
            return Samples.ofPairs(Samples.ofSymbols(feature), Samples.ofSymbols(coins));
        };
    }

    private static Result rank(Plugins plugins, String by, Samples first, Samples second, SplittableRandom random) {
        String[] specs = by.split(" --estimator ", -1);
        Bandit bandit =
                Bandit.by(specs[0]).plugins(plugins).seed(1).arm("first", first).arm("second", second);
        if (by.startsWith("kl-divergence")) {
            bandit = bandit.arm(
                            "reference",
                            points(1, SplittableRandom::nextGaussian).apply(random, first.size()))
                    .reference("reference");
        }
        return (specs.length > 1 ? bandit.estimator(specs[1]) : bandit).rank();
    }

    /** Takes the number of runs for each figure, and optionally a pattern that picks cases by their functional. */
    public static void main(String[] args) {
        int runs = Integer.parseInt(args[0]);
        System.out.println("| `--by` | Arms | Missed: 50 samples | 500 | 5,000 | Decided: 50 samples | 500 | 5,000 |");
        System.out.println("|---|---|--:|--:|--:|--:|--:|--:|");
        try (Plugins plugins = Plugins.load()) {
            for (HardCase hard : cases()) {
                if (args.length > 1 && !hard.by.matches(args[1])) {
                    continue;
                }
                StringBuilder missedCells = new StringBuilder();
                StringBuilder decidedCells = new StringBuilder();
                for (int size : SIZES) {
                    SplittableRandom random = new SplittableRandom(size);
                    int missed = 0;
                    int decided = 0;
                    for (int run = 0; run < runs; run++) {
                        Result result = rank(
                                plugins, hard.by, hard.arm.apply(random, size), hard.other.apply(random, size), random);
                        boolean misses = result.arms().stream()
                                .anyMatch(arm -> arm.name().equals("first")
                                        && !arm.interval().contains(hard.truth));
                        missed += misses ? 1 : 0;
                        decided += result.verdict() == Verdict.DECIDED ? 1 : 0;
                    }
                    missedCells.append(String.format(Locale.ROOT, " %.1f%% |", 100.0 * missed / runs));
                    decidedCells.append(String.format(Locale.ROOT, " %.0f%% |", 100.0 * decided / runs));
                }
                System.out.println("| `" + hard.by + "` | " + hard.description + " |" + missedCells + decidedCells);
            }
        }
    }
}
