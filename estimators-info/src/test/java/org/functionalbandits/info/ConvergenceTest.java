package org.functionalbandits.info;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.functionalbandits.api.Accumulator;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.api.Samples;
import org.functionalbandits.api.Uncertainty;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each estimator against a distribution whose value is known, in bits. */
class ConvergenceTest {
    private static final double NORMAL = Math.log(2 * Math.PI * Math.E) / Math.log(4);

    record Case(
            String by,
            String estimator,
            double truth,
            BiFunction<RandomSamples, Integer, Samples> arm,
            BiFunction<RandomSamples, Integer, Samples> reference) {
        Case(String by, String estimator, double truth, BiFunction<RandomSamples, Integer, Samples> arm) {
            this(by, estimator, truth, arm, (draws, n) -> Samples.ofNumbers());
        }

        Accumulator draw(RandomSamples draws, int n) {
            Samples samples = arm.apply(draws, n);
            return FakeInformationContext.of(by, estimator, samples.type())
                    .from(reference.apply(draws, n))
                    .after(samples);
        }

        @Override
        public String toString() {
            return by + " " + estimator + " " + truth;
        }
    }

    private static double normalRenyi(double order) {
        return (Math.log(2 * Math.PI) + Math.log(order) / (order - 1)) / Math.log(4);
    }

    static Stream<Case> cases() {
        return Stream.of(
                new Case("entropy", "plug-in", 1.75, RandomSamples::halving),
                new Case("entropy", "miller-madow", 1.75, RandomSamples::halving),
                new Case("entropy", "miller-madow", 4, (draws, n) -> draws.uniformSymbols(n, 16)),
                new Case("renyi-entropy:order=2", "", Math.log(32.0 / 11) / Math.log(2), RandomSamples::halving),
                new Case("differential-entropy", "knn", NORMAL, (draws, n) -> draws.normal(n, 1)),
                new Case("differential-entropy", "knn", 3 * NORMAL, (draws, n) -> draws.normal(n, 3)),
                new Case("differential-entropy", "knn-split", 2 * NORMAL, (draws, n) -> draws.normal(n, 2)),
                new Case(
                        "differential-renyi-entropy:order=0.8", "", normalRenyi(0.8), (draws, n) -> draws.normal(n, 1)),
                new Case("differential-renyi-entropy:order=2", "", normalRenyi(2), (draws, n) -> draws.normal(n, 1)),
                new Case(
                        "kl-divergence",
                        "plug-in",
                        0.25,
                        RandomSamples::halving,
                        (draws, n) -> draws.uniformSymbols(n, 4)),
                new Case(
                        "kl-divergence",
                        "knn",
                        1 / Math.log(4),
                        (draws, n) -> draws.normal(n, 1, 1),
                        (draws, n) -> draws.normal(n, 0, 1)),
                new Case(
                        "mutual-information",
                        "plug-in",
                        0,
                        (draws, n) -> Samples.ofPairs(draws.halving(n), draws.uniformSymbols(n, 5))),
                new Case("mutual-information", "knn", 0, (draws, n) -> draws.correlated(n, 0)),
                new Case(
                        "mutual-information",
                        "knn",
                        -Math.log(1 - 0.64) / Math.log(4),
                        (draws, n) -> draws.correlated(n, 0.8)),
                new Case("mutual-information", "knn", 0.5, RandomSamples::labelled));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void manySamplesGiveTheTrueValue(Case known) {
        assertThat(known.draw(new RandomSamples(), 20_000).estimate()).isCloseTo(known.truth, within(0.05));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theUncertaintyCoversTheTruthWithoutMuchToSpare(Case known) {
        RandomSamples draws = new RandomSamples();
        int runs = 200;
        double[] estimates = new double[runs];
        double standardError = 0;
        int misses = 0;
        for (int run = 0; run < runs; run++) {
            Accumulator accumulator = known.draw(draws, 200);
            Uncertainty uncertainty = accumulator.uncertainty().orElseThrow();
            estimates[run] = accumulator.estimate();
            standardError += uncertainty.standardError() / runs;
            misses += Math.abs(estimates[run] - known.truth) > 1.96 * uncertainty.standardError() + uncertainty.bias()
                    ? 1
                    : 0;
        }
        assertThat(misses / (double) runs).isLessThanOrEqualTo(0.07);
        assertThat(standardError / Math.sqrt(TermMoments.of(estimates).variance()))
                .isBetween(0.85, 2.0);
    }

    @Test
    void matchLengthCreepsUpOnTheTruthAndAllowsForTheRest() {
        FakeInformationContext setting = FakeInformationContext.of("entropy", "match-length", SampleType.SYMBOL);
        Accumulator many = setting.after(new RandomSamples().halving(20_000));
        assertThat(many.estimate())
                .isCloseTo(1.5, within(0.03))
                .isGreaterThan(setting.after(new RandomSamples().halving(500)).estimate());
        assertThat(many.estimate() + many.uncertainty().orElseThrow().bias()).isBetween(1.75, 2.0);
    }
}
