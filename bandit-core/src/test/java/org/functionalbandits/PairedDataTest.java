package org.functionalbandits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.functionalbandits.arm.ArmData;
import org.functionalbandits.arm.Sampling;
import org.functionalbandits.result.Margin;
import org.functionalbandits.result.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PairedDataTest {
    private static final Plugins PLUGINS = Bandit.by("mean")
            .functional("average", samples -> Arrays.stream(samples.toArray()).sum() / samples.size())
            .plugins();

    private static Bandit by(String functional) {
        return Bandit.by(functional).plugins(PLUGINS).seed(1);
    }

    /** Returns an arm's results on some instances, whose own difficulty has an sd of 10. */
    private static ArmData on(RandomGenerator random, int[] instances, double mean, long difficulties) {
        return ArmData.of(IntStream.of(instances)
                        .mapToDouble(instance -> mean
                                + 10
                                        * new SplittableRandom(difficulties + instance)
                                                .split()
                                                .nextGaussian()
                                + random.nextGaussian())
                        .toArray())
                .withInstances(instances);
    }

    private static double decided(String functional, int runs, int[] first, int[] second, double gap) {
        SplittableRandom random = new SplittableRandom(5);
        return IntStream.range(0, runs)
                        .filter(run -> by(functional)
                                .arm("a", on(random, first, 0, 1000L * run))
                                .arm("b", on(random, second, gap, 1000L * run))
                                .rank()
                                .isDecided())
                        .count()
                / (double) runs;
    }

    @ParameterizedTest
    @CsvSource({"mean,0.7", "median,3", "average,0.7"})
    void instancesAreMatchedInAnyOrder(String functional, double gap) {
        int[] upward = IntStream.range(0, 80).toArray();
        int[] downward = IntStream.range(0, 80).map(i -> 79 - i).toArray();
        assertThat(decided(functional, 100, upward, downward, 0)).isLessThan(0.1);
        assertThat(decided(functional, 30, upward, downward, gap)).isGreaterThan(0.75);
    }

    @Test
    void pairedMeansGiveStudentsInterval() {
        // The differences are 1, 2, 3, 1, 2, 3; Student's quantile for 5 degrees of freedom is 2.571.
        Result result = by("mean")
                .arm("a", ArmData.of(10, 50, 20, 90, 40, 70))
                .arm("b", ArmData.of(11, 52, 23, 91, 42, 73))
                .rank(Sampling.PAIRED);
        Margin margin = result.arm("a").details().margin().orElseThrow();
        assertThat(margin.difference()).isCloseTo(-2, within(1e-12));
        assertThat(margin.differenceInterval().width() / 2).isCloseTo(2.571 * Math.sqrt(0.8 / 6), withinPercentage(1));
    }

    @Test
    void aFewGapsCostLittle() {
        int[] all = IntStream.range(0, 200).toArray();
        int[] most = IntStream.range(0, 200).filter(i -> i % 100 != 7).toArray();
        assertThat(decided("mean", 100, all, most, 0)).isLessThan(0.08);
        assertThat(decided("mean", 30, all, most, 0.6)).isGreaterThan(0.9);
    }

    @Test
    void anArmThatSkippedTheHardInstancesDoesNotWin() {
        double[] full = IntStream.range(0, 100)
                .mapToDouble(i -> (i % 2 == 0 ? 100 : 0) + i % 7)
                .toArray();
        int[] easy = IntStream.range(0, 50).map(i -> 2 * i).toArray();
        Result result = by("mean")
                .arm(
                        "full",
                        ArmData.of(full).withInstances(IntStream.range(0, 100).toArray()))
                .arm(
                        "easy",
                        ArmData.of(IntStream.of(easy)
                                        .mapToDouble(i -> full[i] - 1)
                                        .toArray())
                                .withInstances(easy))
                .rank();
        assertThat(result.selected()).containsExactly("easy");
        assertThat(result.isDecided()).isFalse();
        assertThat(result.warnings())
                .anyMatch(warning -> warning.contains("Better than 'easy' on the rows that both have"));
    }

    @Test
    void repeatsOfAnInstanceAreNoNewEvidence() {
        int[] instances = IntStream.range(0, 60).map(row -> row % 3).toArray();
        double[] first =
                IntStream.of(instances).mapToDouble(instance -> 10 * instance).toArray();
        double[] second = IntStream.of(instances)
                .mapToDouble(instance -> 10 * instance + new double[] {2, -1, 2}[instance])
                .toArray();
        Result result = by("mean")
                .arm("a", ArmData.of(first).withInstances(instances))
                .arm("b", ArmData.of(second).withInstances(instances))
                .rank();
        assertThat(result.isDecided()).isFalse();
        assertThat(result.best().details().clusters()).hasValue(3);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void clustersOfPairedRowsAreTheUnit(boolean eachMeetsEveryInstance) {
        SplittableRandom random = new SplittableRandom(2);
        int[] clusters = IntStream.range(0, 120).map(row -> row / 20).toArray();
        int[] instances = IntStream.range(0, 120)
                .map(row -> eachMeetsEveryInstance ? row % 20 : row)
                .toArray();
        ToDoubleFunction<Double> decided = gap -> IntStream.range(0, 100)
                        .filter(run -> {
                            Bandit bandit = by("mean");
                            for (double mean : new double[] {0, gap + 1e-9}) {
                                double[] levels = DoubleStream.generate(random::nextGaussian)
                                        .limit(6)
                                        .toArray();
                                double[] values = on(random, instances, mean, 1000L * run)
                                        .samples()
                                        .toArray();
                                Arrays.setAll(values, row -> values[row] + levels[clusters[row]]);
                                bandit.arm(
                                        "a" + mean,
                                        ArmData.of(values)
                                                .withInstances(instances)
                                                .withClusters(clusters, "day"));
                            }
                            return bandit.rank().isDecided();
                        })
                        .count()
                / 100.0;
        assertThat(decided.applyAsDouble(0.0)).isLessThan(0.1);
        assertThat(decided.applyAsDouble(3.0)).isGreaterThan(0.85);
    }

    @Test
    void fourProblemsThatOnlyOneArmSolvesProveNothing() {
        IntFunction<Result> solvingMore = more -> by("mean")
                .arm(
                        "a",
                        ArmData.of(
                                IntStream.range(0, 200).mapToDouble(i -> i % 2).toArray()))
                .arm(
                        "b",
                        ArmData.of(IntStream.range(0, 200)
                                .mapToDouble(i -> i % 20 == 0 && i < 20 * more ? 1 : i % 2)
                                .toArray()))
                .independent()
                .rank(Sampling.PAIRED);
        assertThat(solvingMore.apply(4).isDecided()).isFalse();
        assertThat(solvingMore.apply(7).isDecided()).isTrue();
    }
}
