package org.functionalbandits.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.functionalbandits.testkit.BrokenPluginTest.assertFails;
import static org.functionalbandits.testkit.BrokenPluginTest.bounding;
import static org.functionalbandits.testkit.BrokenPluginTest.mean;
import static org.functionalbandits.testkit.BrokenPluginTest.meanBy;
import static org.functionalbandits.testkit.BrokenPluginTest.pulling;
import static org.functionalbandits.testkit.BrokenPluginTest.result;
import static org.functionalbandits.testkit.BrokenPluginTest.scheduling;
import static org.functionalbandits.testkit.BrokenPluginTest.streaming;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.functionalbandits.api.Arm;
import org.functionalbandits.api.BanditPlugin;
import org.functionalbandits.api.Contest;
import org.functionalbandits.api.Context;
import org.functionalbandits.api.Declaration;
import org.functionalbandits.api.Distribution;
import org.functionalbandits.api.Estimator;
import org.functionalbandits.api.EstimatorFactory;
import org.functionalbandits.api.Functional;
import org.functionalbandits.api.Interval;
import org.functionalbandits.api.Problem;
import org.functionalbandits.api.Pull;
import org.functionalbandits.api.Round;
import org.functionalbandits.api.Sample;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.api.Samples;
import org.functionalbandits.api.Schedule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each claim that only simulation can refute is shown to fail when it is false, and to pass when it is true. */
class FalseClaimTest {
    private static final Distribution LINEAR =
            SampleGenerator.of(SampleType.NUMBER).get(0).distribution().orElseThrow();

    private static void assertPasses(BanditPlugin plugin, String promise) throws InterruptedException {
        CheckResult result = result(plugin, promise);
        assertThat(result.status()).as(result.detail()).isEqualTo(CheckResult.Status.PASSED);
    }

    @ParameterizedTest
    @ValueSource(doubles = {6, 4})
    void aBoundThatFailsOnlyOnACoinIsCaughtUnlessItsAuthorGivesOtherDistributions(double rate)
            throws InterruptedException {
        assertFails(bounding((n, x) -> Math.exp(-rate * n * x * x)), "holds in simulation", "a fair coin");
        assertPasses(bounding((n, x) -> Math.exp(-rate * n * x * x), LINEAR), "holds in simulation");
        assertFails(
                bounding((n, x) -> Math.exp(-10 * rate * n * x * x), LINEAR), "holds in simulation", "its example 1");
    }

    /** The half-widths are functions of the number of samples and of alpha. */
    private static BanditPlugin covering(DoubleBinaryOperator sequence, DoubleBinaryOperator interval) {
        return streaming(() -> new BrokenPluginTest.RunningMean() {
            private Optional<Interval> around(double half) {
                return Optional.of(
                        count == 0 ? Interval.UNBOUNDED : new Interval(estimate() - half, estimate() + half));
            }

            @Override
            public Optional<Interval> confidenceSequence(double alpha) {
                return around(sequence.applyAsDouble((double) count, alpha));
            }

            @Override
            public Optional<Interval> confidenceInterval(double alpha) {
                return around(interval.applyAsDouble((double) count, alpha));
            }
        });
    }

    @Test
    void boundsThatAreTooNarrowOrHoldOnlyAtOneSampleSizeAreCaught() throws InterruptedException {
        DoubleBinaryOperator hoeffding = (n, alpha) -> Math.sqrt(Math.log(1 / alpha) / (2 * n));
        DoubleBinaryOperator always = (n, alpha) -> hoeffding.applyAsDouble(n, alpha / (n * (n + 1)));
        DoubleBinaryOperator narrow = (n, alpha) -> hoeffding.applyAsDouble(n, alpha) / 3;
        assertPasses(covering(always, hoeffding), "covers the true value");
        assertFails(covering(narrow, hoeffding), "covers the true value", "confidenceSequence");
        assertFails(covering(hoeffding, hoeffding), "covers the true value", "a fair coin");
        assertFails(covering(always, narrow), "covers the true value", "confidenceInterval");
    }

    private static BanditPlugin evenly(Function<Problem, List<Round>> rounds) {
        return scheduling(problem -> new Schedule() {
            @Override
            public void next(Contest contest) {
                contest.bringUpTo(each(problem));
            }

            @Override
            public Optional<List<Round>> rounds() {
                return Optional.of(rounds.apply(problem));
            }
        });
    }

    private static long each(Problem problem) {
        return problem.budget().orElseThrow() / problem.arms();
    }

    @Test
    void roundsThatDifferFromThePullsAreCaught() throws InterruptedException {
        String promise = "follows its rounds";
        assertPasses(evenly(run -> List.of(new Round(run.arms(), each(run), run.arms() - run.top()))), promise);
        assertFails(
                evenly(run -> List.of(new Round(run.arms(), each(run) - 1, run.arms() - run.top()))),
                promise,
                "but it made [2, 2]");
        assertFails(
                evenly(run -> List.of(new Round(run.arms(), 1, 1), new Round(run.arms() - 1, each(run) - 1, 0))),
                promise,
                "[1, 2]");
        assertFails(evenly(run -> List.of(new Round(run.arms() + 1, each(run), 1))), promise, "when 2 arms are in");
    }

    @Test
    void aScheduleThatPullsOneArmOrDropsTheBestIsCaught() throws InterruptedException {
        assertFails(
                scheduling(problem -> contest -> contest.pull(0, contest.remaining())),
                "finds a clear winner",
                "[1009, 0]");
        assertFails(
                scheduling(problem -> contest -> {
                    contest.eliminate(0);
                    contest.bringUpTo(each(problem));
                }),
                "finds a clear winner",
                "though [0] lead");
    }

    private static BanditPlugin declaring(Distribution declared, ToDoubleFunction<RandomGenerator> draw) {
        return pulling(new Arm() {
            @Override
            public Sample pull(Pull pull) {
                return Sample.ofNumber(draw.applyAsDouble(pull.random()));
            }

            @Override
            public Optional<Distribution> distribution() {
                return Optional.of(declared);
            }
        });
    }

    @Test
    void anArmThatDrawsFromAnotherDistributionIsCaught() throws InterruptedException {
        String promise = "draws what it declares";
        Distribution coin = SampleGenerator.withCoins(SampleType.NUMBER)
                .get(2)
                .distribution()
                .orElseThrow();
        assertPasses(declaring(coin, random -> random.nextInt(2)), promise);
        assertFails(declaring(coin, random -> random.nextDouble() < 0.53 ? 1 : 0), promise, "expects 10000");
        assertFails(declaring(coin, random -> 1 + random.nextInt(2)), promise, "included 2.0");
        assertPasses(declaring(LINEAR, random -> Math.sqrt(0.25 + 2 * random.nextDouble()) - 0.5), promise);
        assertFails(declaring(LINEAR, RandomGenerator::nextDouble), promise, "were below");
    }

    @Test
    void labelsAndVectorsAreComparedWithTheirDistributionsToo() {
        for (SampleType type : List.of(SampleType.SYMBOL, SampleType.VECTOR)) {
            SampleGenerator generator = SampleGenerator.of(type).get(0);
            Samples drawn = generator.draw(20_000, 1);
            DistributionChecks checks = new DistributionChecks(
                    "mine",
                    IntStream.range(0, drawn.size())
                            .mapToObj(i -> type == SampleType.SYMBOL
                                    ? Sample.ofSymbol("s" + drawn.symbol(i))
                                    : Sample.ofVector(drawn.slice(i, i + 1).toArray()))
                            .toList());
            checks.compareWith(generator.distribution().orElseThrow());
            assertThatThrownBy(() -> checks.compareWith(
                            generator.reference().distribution().orElseThrow()))
                    .hasMessageContaining("wrong true values");
        }
    }

    private static BanditPlugin measuring(Estimator estimator, Interval possible) {
        Functional plain = Functional.of(Declaration.of("mine", ""), run -> estimator);
        return new BanditPlugin() {
            @Override
            public List<Functional> functionals() {
                return List.of(new Functional() {
                    @Override
                    public Declaration declaration() {
                        return plain.declaration();
                    }

                    @Override
                    public List<EstimatorFactory> estimators() {
                        return plain.estimators();
                    }

                    @Override
                    public Interval possibleValues(Context context) {
                        return possible;
                    }
                });
            }
        };
    }

    @Test
    void anEstimatorThatIsAlwaysInfiniteIsCaught() throws InterruptedException {
        assertFails(
                measuring(samples -> Double.POSITIVE_INFINITY, Interval.UNBOUNDED),
                "gives a number",
                "numbers from 0 to 1");
    }

    @Test
    void anEstimatorThatGrowsWithItsSamplesMustSaySo() throws InterruptedException {
        Estimator total = samples -> mean(samples) * samples.size();
        Estimator declared = new Estimator() {
            @Override
            public double estimate(Samples samples) {
                return total.estimate(samples);
            }

            @Override
            public boolean needsEqualCounts() {
                return true;
            }
        };
        assertFails(measuring(total, Interval.UNBOUNDED), "converges", "needsEqualCounts()");
        assertThat(result(measuring(declared, Interval.UNBOUNDED), "converges").status())
                .isEqualTo(CheckResult.Status.SKIPPED);
        assertFails(meanBy(declared), "converges", "steadier");
    }

    @Test
    void possibleValuesThatLeaveOutTheTrueOneAreCaught() throws InterruptedException {
        assertPasses(measuring(BrokenPluginTest::mean, new Interval(0, 1)), "converges");
        assertFails(measuring(BrokenPluginTest::mean, new Interval(0, 0.3)), "converges", "possibleValues()");
    }

    @Test
    void influenceValuesInSortedOrderAreCaught() throws InterruptedException {
        Estimator sorting = new Estimator() {
            @Override
            public double estimate(Samples samples) {
                return mean(samples);
            }

            @Override
            public Optional<double[]> influence(Samples samples) {
                double mean = mean(samples);
                return Optional.of(
                        Arrays.stream(samples.sorted()).map(x -> x - mean).toArray());
            }
        };
        assertFails(meanBy(sorting), "keeps influence values in order", "reversed");
    }
}
