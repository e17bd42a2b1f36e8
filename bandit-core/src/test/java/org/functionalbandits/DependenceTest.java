package org.functionalbandits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.functionalbandits.api.Samples;
import org.functionalbandits.arm.ArmData;
import org.functionalbandits.arm.Sampling;
import org.functionalbandits.result.Guarantee;
import org.functionalbandits.result.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** False alarms beside power, on samples that belong together. */
class DependenceTest {
    private static final Plugins PLUGINS = Bandit.by("mean")
            .functional("average", samples -> Arrays.stream(samples.toArray()).sum() / samples.size())
            .plugins();
    private static final int RUNS = 200;

    private static Bandit by(String functional) {
        return Bandit.by(functional).plugins(PLUGINS).seed(1);
    }

    private static double[] series(RandomGenerator random, int size, double rho, double mean) {
        double[] values = new double[size];
        double state = random.nextGaussian();
        for (int i = 0; i < size; i++) {
            state = rho * state + Math.sqrt(1 - rho * rho) * random.nextGaussian();
            values[i] = mean + state;
        }
        return values;
    }

    /** Five forks that differ by 1, of ten samples that differ by 0.2. */
    private static ArmData forks(RandomGenerator random, double mean) {
        double[] levels = series(random, 5, 0, mean);
        int[] forks = IntStream.range(0, 50).map(row -> row / 10).toArray();
        return ArmData.of(IntStream.of(forks)
                        .mapToDouble(fork -> levels[fork] + 0.2 * random.nextGaussian())
                        .toArray())
                .withClusters(forks, "fork");
    }

    private static double decided(int runs, Function<RandomGenerator, Result> rank) {
        SplittableRandom random = new SplittableRandom(7);
        return IntStream.range(0, runs)
                        .filter(run -> rank.apply(random.split()).isDecided())
                        .count()
                / (double) runs;
    }

    @ParameterizedTest
    @ValueSource(strings = {"mean", "median", "average"})
    void clustersAreTheUnit(String functional) {
        assertThat(decided(
                        RUNS,
                        random -> by(functional)
                                .arm("a", forks(random, 0))
                                .arm("b", forks(random, 0))
                                .rank()))
                .isLessThan(0.08);
        assertThat(decided(
                        50,
                        random -> by(functional)
                                .arm("a", forks(random, 0))
                                .arm("b", forks(random, 3.5))
                                .rank()))
                .isGreaterThan(0.75);
        assertThat(decided(
                        50,
                        random -> by(functional)
                                .independent()
                                .arm("a", forks(random, 0))
                                .arm("b", forks(random, 0))
                                .rank()))
                .isGreaterThan(0.25);
    }

    @Test
    void theMedianOfASeriesThatSwitchesBetweenTwoLevelsMayBeEither() {
        Function<RandomGenerator, double[]> switching = random -> {
            double[] values = new double[500];
            boolean high = random.nextBoolean();
            for (int i = 0; i < values.length; i++) {
                high ^= random.nextDouble() < 0.02;
                values[i] = (high ? 10 : 0) + 0.1 * random.nextGaussian();
            }
            return values;
        };
        DoubleUnaryOperator decidedAtGap = gap -> decided(
                RUNS,
                random -> by("median")
                        .arm("a", ArmData.of(switching.apply(random)))
                        .arm(
                                "b",
                                ArmData.of(Arrays.stream(switching.apply(random))
                                        .map(value -> value + gap)
                                        .toArray()))
                        .rank());

        assertThat(decidedAtGap.applyAsDouble(0)).isLessThan(0.08);
        assertThat(decidedAtGap.applyAsDouble(30)).isGreaterThan(0.9);
    }

    @ParameterizedTest
    @EnumSource(names = {"INDEPENDENT", "PAIRED"})
    void theMedianOfASeriesThatSwitchesBetweenTwoLevelsMayBeEither(Sampling sampling) {
        DoubleUnaryOperator decidedAtGap = gap -> decided(
                100,
                random -> by("median")
                        .arm("a", switching(random, 0))
                        .arm("b", switching(random, gap))
                        .rank(sampling));

        assertThat(decidedAtGap.applyAsDouble(0)).isLessThan(0.09);
        assertThat(decidedAtGap.applyAsDouble(30)).isGreaterThan(0.9);
    }

    /** Stays at one of two levels, 10 apart, for 50 samples on average. */
    private static ArmData switching(RandomGenerator random, double lower) {
        double[] values = new double[500];
        boolean high = random.nextBoolean();
        for (int i = 0; i < values.length; i++) {
            high ^= random.nextDouble() < 0.02;
            values[i] = lower + (high ? 10 : 0) + 0.1 * random.nextGaussian();
        }
        return ArmData.of(values);
    }

    @Test
    void theMeanOfEqualClustersHasTheErrorOfTheirMeans() {
        int[] forks = {7, 7, 9, 9, 2_000_000_000, 2_000_000_000};
        Result result = by("mean")
                .arm("a", ArmData.of(0.9, 1.1, 2.1, 1.9, 2.9, 3.1).withClusters(forks, "fork"))
                .rank();
        // The forks' means are 1, 2 and 3, and Student's quantile for 2 degrees of freedom is 4.303, which Wallace's
        // formula overstates by 4%.
        assertThat(result.best().interval().high() - 2).isCloseTo(1.04 * 4.303 / Math.sqrt(3), withinPercentage(0.5));
        assertThat(result.best().details().clusters()).hasValue(3);
        assertThat(result.best().details().effectivePulls().orElseThrow()).isCloseTo(0.812 * 3, within(1e-9));
        assertThat(result.warnings())
                .containsExactly(
                        "Arm 'a': 6 samples in 3 forks count as 2: more forks would help, not more samples in each.");
    }

    @Test
    void countedSamplesHaveClustersAsIfTheyWereListed() {
        ArmData counted = ArmData.of(1, 2, 5, 6, 3, 4)
                .withCounts(new long[] {2, 1, 1, 2, 3, 0})
                .withClusters(new int[] {0, 0, 1, 1, 2, 2}, "fork");
        ArmData listed =
                ArmData.of(1, 1, 2, 5, 6, 6, 3, 3, 3).withClusters(new int[] {0, 0, 0, 1, 1, 1, 2, 2, 2}, "fork");
        for (String functional : List.of("mean", "median", "average")) {
            assertThat(by(functional)
                            .arm("a", counted)
                            .rank()
                            .best()
                            .details()
                            .effectivePulls()
                            .orElseThrow())
                    .isCloseTo(
                            by(functional)
                                    .arm("a", listed)
                                    .rank()
                                    .best()
                                    .details()
                                    .effectivePulls()
                                    .orElseThrow(),
                            within(1e-9));
        }
        assertThat(by("mean")
                        .arm("a", counted)
                        .rank()
                        .best()
                        .details()
                        .effectivePulls()
                        .orElseThrow())
                .isLessThan(3);
    }

    @Test
    void manySmallClustersWorkWithAndWithoutInfluenceValues() {
        double[] users = series(new SplittableRandom(1), 300, 0, 0);
        int[] each = IntStream.range(0, 1200).map(row -> row % 300).toArray();
        ArmData data = ArmData.of(
                        IntStream.of(each).mapToDouble(user -> users[user]).toArray())
                .withClusters(each, "user");
        assertThat(by("mean")
                        .arm("a", data)
                        .rank()
                        .best()
                        .details()
                        .effectivePulls()
                        .orElseThrow())
                .isCloseTo(300, withinPercentage(1));
        assertThat(by("average")
                        .arm("a", data)
                        .rank()
                        .best()
                        .details()
                        .effectivePulls()
                        .orElseThrow())
                .isBetween(150.0, 600.0);
    }

    @Test
    void oneClusterIsPointedOut() {
        Result result = by("mean")
                .arm("a", ArmData.of(1, 3, 2).withClusters(new int[3], "process"))
                .rank();
        assertThat(result.warnings()).singleElement().asString().contains("one process", "several processes");
    }

    @ParameterizedTest
    @CsvSource({"mean,0.5", "mean,0.9", "median,0.9", "avar:tail=0.05,0.9", "average,0.5", "average,0.9"})
    void equalSeriesAreSeldomDecided(String functional, double rho) {
        assertThat(decided(
                        RUNS,
                        random -> by(functional)
                                .arm("a", ArmData.of(series(random, 500, rho, 0)))
                                .arm("b", ArmData.of(series(random, 500, rho, 0)))
                                .rank()))
                .isLessThan(0.1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"mean", "average"})
    void independentSamplesKeepTheirPower(String functional) {
        double gap = 3.5 * Math.sqrt(2.0 / 500);
        assertThat(decided(
                        RUNS,
                        random -> by(functional)
                                .arm("a", ArmData.of(series(random, 500, 0, 0)))
                                .arm("b", ArmData.of(series(random, 500, 0, gap)))
                                .rank()))
                .isGreaterThan(0.87);
    }

    @Test
    void aLongSeriesCountsAsTheoryHasIt() {
        double[] values = series(new SplittableRandom(3), 50_000, 0.8, 0);
        Result result = by("mean").arm("a", ArmData.of(values)).rank();
        double[] effective = IntStream.range(0, 9)
                .mapToDouble(seed -> by("mean")
                        .arm("a", ArmData.of(series(new SplittableRandom(seed), 50_000, 0.8, 0)))
                        .rank()
                        .best()
                        .details()
                        .effectivePulls()
                        .orElseThrow())
                .sorted()
                .toArray();
        assertThat(effective[4]).isCloseTo(50_000 * 0.2 / 1.8, withinPercentage(15));
        assertThat(result.warnings()).singleElement().asString().contains("50,000 samples count as", "`independent`");
        assertThat(by("median").arm("a", ArmData.of(values)).rank().guarantee()).isEqualTo(Guarantee.APPROXIMATE);
        assertThat(by("median")
                        .independent()
                        .arm("a", ArmData.of(values))
                        .rank()
                        .guarantee())
                .isEqualTo(Guarantee.FINITE_SAMPLE);
        assertThat(by("mean")
                        .arm("a", ArmData.of(values).unordered())
                        .rank()
                        .best()
                        .details()
                        .effectivePulls())
                .hasValue(50_000);
        Arrays.sort(values);
        assertThat(by("mean")
                        .arm("a", ArmData.of(values))
                        .rank()
                        .best()
                        .details()
                        .effectivePulls())
                .hasValue(50_000);
    }

    @Test
    void aTableThatIsMostlyGroupedByItsTargetHasNoOrder() {
        SplittableRandom random = new SplittableRandom(1);
        int[] feature = IntStream.range(0, 2000).map(row -> row / 100 % 3).toArray();
        IntFunction<Double> effective = stretch -> by("mutual-information")
                .arm(
                        "a",
                        Samples.ofPairs(
                                Samples.ofSymbols(feature),
                                Samples.ofSymbols(IntStream.range(0, 2000)
                                        .map(row -> (row / stretch + (random.nextInt(10) == 0 ? 1 : 0)) % 2)
                                        .toArray())))
                .rank()
                .best()
                .details()
                .effectivePulls()
                .orElseThrow();
        assertThat(effective.apply(1000)).isEqualTo(2000);
        assertThat(effective.apply(300)).isLessThan(1000);
    }

    @Test
    void runsOfFunctionsAndSessionsAllowForOrderToo() {
        double[] state = new double[2];
        Bandit bandit = by("mean").schedule("uniform").budget(200_000);
        for (int arm : new int[] {0, 1}) {
            bandit.arm("a" + arm, random -> {
                state[arm] = 0.9 * state[arm] + random.nextGaussian();
                return state[arm];
            });
        }
        assertThat(bandit.run().best().details().effectivePulls().orElseThrow())
                .isCloseTo(100_000 / 19.0, withinPercentage(40));
        Session session = by("mean").arms("a", "b").budget(5000).start();
        session.tell("a", series(new SplittableRandom(1), 2000, 0.9, 0));
        assertThat(session.result().best().details().effectivePulls().orElseThrow())
                .isLessThan(300);
    }

    @ParameterizedTest
    @CsvSource({"0.02,100,10000", "0.05,60,6000", "0.2,12,1200", "0.97,100,5000"})
    void equalCoinsOfUnequalCountsAreSeldomDecided(double rate, int few, int many) {
        assertThat(decided(
                        500,
                        random -> by("mean")
                                .arm("a", coin(random, rate, few))
                                .arm("b", coin(random, rate, many))
                                .rank()))
                .isLessThan(0.06);
    }

    @Test
    void anEventThatNeverHappensStillLosesGivenEnoughSamples() {
        assertThat(decided(
                        20,
                        random -> by("mean")
                                .arm("a", coin(random, 0, 500))
                                .arm("b", coin(random, 0.02, 10_000))
                                .rank()))
                .isEqualTo(1);
    }

    private static ArmData coin(RandomGenerator random, double rate, int size) {
        long ones = random.doubles(size).filter(draw -> draw < rate).count();
        return ArmData.of(0, 1).withCounts(new long[] {size - ones, ones});
    }

    @Test
    void anIntervalStaysWithinThePossibleValues() {
        Result result = by("entropy")
                .arm("a", Samples.ofSymbols(0, 0, 0, 1, 0, 0, 0))
                .arm("b", Samples.ofSymbols(0, 1, 2, 1, 0, 2, 1))
                .rank();
        assertThat(result.arm("a").interval().low()).isZero();
    }
}
