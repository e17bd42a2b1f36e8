package org.functionalbandits.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Field;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import org.functionalbandits.api.Accumulator;
import org.functionalbandits.api.Arguments;
import org.functionalbandits.api.Arm;
import org.functionalbandits.api.ArmContext;
import org.functionalbandits.api.ArmSource;
import org.functionalbandits.api.BanditPlugin;
import org.functionalbandits.api.BoundFactory;
import org.functionalbandits.api.Declaration;
import org.functionalbandits.api.Distribution;
import org.functionalbandits.api.Estimator;
import org.functionalbandits.api.EstimatorFactory;
import org.functionalbandits.api.Functional;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.Parameter;
import org.functionalbandits.api.Problem;
import org.functionalbandits.api.QBound;
import org.functionalbandits.api.Sample;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.api.Samples;
import org.functionalbandits.api.Schedule;
import org.functionalbandits.api.ScheduleFactory;
import org.functionalbandits.internal.loading.Discovery;
import org.functionalbandits.internal.loading.PluginLoader;
import org.functionalbandits.result.InstalledPlugin;
import org.junit.jupiter.api.Test;

/** Each check is shown to fail, on a plugin that has just that fault. */
class BrokenPluginTest {
    private static final Discovery INSTALLED = PluginLoader.load(List.of());

    static double mean(Samples samples) {
        return Arrays.stream(samples.toArray()).sum() / samples.size();
    }

    private static List<PluginCheck> checks(BanditPlugin plugin) {
        return PluginCheckFactory.of(
                new InstalledPlugin("broken", Optional.empty(), "test", plugin), INSTALLED.plugins());
    }

    static CheckResult result(BanditPlugin plugin, String promise) throws InterruptedException {
        return checks(plugin).stream()
                .filter(check -> check.promise().equals(promise))
                .findFirst()
                .orElseThrow()
                .run();
    }

    static void assertFails(BanditPlugin plugin, String promise, String detail) throws InterruptedException {
        CheckResult result = result(plugin, promise);
        assertThat(result.status()).isEqualTo(CheckResult.Status.FAILED);
        assertThat(result.detail()).contains(detail);
    }

    static BanditPlugin estimating(String functional, Estimator estimator, Parameter... parameters) {
        return new BanditPlugin() {
            @Override
            public List<EstimatorFactory> estimators() {
                return List.of(EstimatorFactory.of(
                        functional,
                        Declaration.of("mine", "", parameters),
                        Set.of(SampleType.NUMBER),
                        run -> estimator));
            }
        };
    }

    static BanditPlugin meanBy(Estimator estimator) {
        return estimating("mean", estimator);
    }

    static BanditPlugin streaming(Supplier<Accumulator> accumulators) {
        return meanBy(new Estimator() {
            @Override
            public double estimate(Samples samples) {
                return mean(samples);
            }

            @Override
            public Optional<Accumulator> accumulator() {
                return Optional.of(accumulators.get());
            }
        });
    }

    /** The bound is for a one-method functional, which has no exact value. */
    static BanditPlugin bounding(DoubleBinaryOperator q, Distribution... examples) {
        return new BanditPlugin() {
            @Override
            public List<Functional> functionals() {
                return List.of(Functional.of(Declaration.of("average", ""), run -> BrokenPluginTest::mean));
            }

            @Override
            public List<BoundFactory> bounds() {
                return List.of(BoundFactory.of(
                        "average",
                        Set.of("sample"),
                        Declaration.of("mine", ""),
                        (given, run) -> QBound.of("", true, q).withExamples(examples)));
            }
        };
    }

    static BanditPlugin scheduling(Function<Problem, Schedule> create) {
        return new BanditPlugin() {
            @Override
            public List<ScheduleFactory> schedules() {
                return List.of(
                        ScheduleFactory.of(Declaration.of("mine", ""), (given, problem) -> create.apply(problem)));
            }
        };
    }

    static BanditPlugin pulling(Arm arm) {
        return new BanditPlugin() {
            @Override
            public List<ArmSource> armSources() {
                return List.of(new ArmSource() {
                    @Override
                    public Declaration declaration() {
                        return Declaration.of("mine", "");
                    }

                    @Override
                    public Arm create(Arguments arguments, ArmContext context) {
                        return arm;
                    }
                });
            }
        };
    }

    static class RunningMean implements Accumulator {
        double sum;
        long count;

        @Override
        public void add(Samples samples) {
            sum += mean(samples) * samples.size();
            count += samples.size();
        }

        @Override
        public double estimate() {
            return sum / count;
        }
    }

    @Test
    void thePluginsWithoutTheirFaultsPass() throws InterruptedException {
        for (BanditPlugin plugin : List.of(
                streaming(RunningMean::new),
                estimating(
                        "mean",
                        BrokenPluginTest::mean,
                        Parameter.integer("k", "has no example").above(1)),
                bounding((n, x) -> Math.exp(-2 * n * x * x)),
                scheduling(
                        problem -> contest -> contest.bringUpTo(problem.budget().orElseThrow() / problem.arms())),
                pulling(pull -> Sample.ofNumber(pull.random().nextDouble())))) {
            for (PluginCheck check : checks(plugin)) {
                CheckResult result = check.run();
                assertThat(result.detail())
                        .as("%s", check)
                        .isIn(
                                "",
                                "It leaves that to the core.",
                                "It gives no rounds in advance.",
                                "It declares no distribution.");
            }
        }
    }

    @Test
    void aPluginThatNoServiceFileNamesIsNotFound() throws InterruptedException {
        CheckResult result = PluginCheckFactory.ofEntryPoint("demo.Unlisted", INSTALLED)
                .get(0)
                .run();
        assertThat(result.status()).isEqualTo(CheckResult.Status.FAILED);
        assertThat(result.detail()).contains("META-INF/services");
        assertFails(new BanditPlugin() {}, "is found by ServiceLoader", "provides nothing");
    }

    @Test
    void aDefaultOutOfRangeIsCaught() throws InterruptedException {
        Parameter parameter = Parameter.number("share", "").below(1).withDefault("2");
        assertFails(estimating("mean", BrokenPluginTest::mean, parameter), "has defaults and examples in range", "'2'");
    }

    @Test
    void anEstimatorOfNoFunctionalIsCaught() throws InterruptedException {
        assertFails(estimating("maen", BrokenPluginTest::mean), "gives a number", "maen, which no plugin provides");
    }

    @Test
    void nanAndExceptionsOnFewOrEqualSamplesAreCaught() throws InterruptedException {
        assertFails(meanBy(samples -> mean(samples.slice(1, samples.size()))), "gives a number", "NaN for 1 samples");
        assertFails(meanBy(samples -> samples.number(1)), "gives a number", "(BrokenPluginTest.java:");
        assertFails(
                meanBy(samples -> samples.size() > 2 && samples.number(0) == samples.number(2) ? Double.NaN : 0),
                "gives a number",
                "all equal");
    }

    @Test
    void anUnseededEstimatorIsCaught() throws InterruptedException {
        assertFails(meanBy(samples -> mean(samples) + 1e-9 * Math.random()), "is deterministic", "and then");
    }

    @Test
    void aWorkingArraySharedBetweenThreadsIsCaught() throws InterruptedException {
        double[] scratch = new double[1];
        Estimator sharing = samples -> {
            scratch[0] = mean(samples);
            LockSupport.parkNanos(2_000_000);
            return scratch[0];
        };
        assertFails(meanBy(sharing), "is deterministic", "several threads");
    }

    @Test
    void sortingTheSamplesInPlaceIsCaught() throws Exception {
        Field values = Samples.class.getDeclaredField("values");
        values.setAccessible(true);
        Estimator sorting = samples -> {
            try {
                Arrays.sort((double[]) values.get(samples));
                return mean(samples);
            } catch (IllegalAccessException impossible) {
                throw new IllegalStateException(impossible);
            }
        };
        assertFails(meanBy(sorting), "leaves its input alone", "changed the samples");
    }

    @Test
    void anAccumulatorThatSpendsTheCountsIsCaught() throws InterruptedException {
        BanditPlugin spending = streaming(() -> new RunningMean() {
            @Override
            public void addCounted(Samples samples, long[] counts) {
                Arrays.fill(counts, 0);
            }
        });
        assertFails(spending, "leaves its input alone", "counts");
        assertFails(spending, "streams as it estimates", "counted samples");
    }

    @Test
    void anAccumulatorThatAveragesBatchesOrIsSharedOrKeepsAViewIsCaught() throws InterruptedException {
        Supplier<Accumulator> averaging = () -> new RunningMean() {
            @Override
            public void add(Samples samples) {
                super.add(Samples.ofNumbers(mean(samples)));
            }
        };
        Accumulator shared = new RunningMean();
        Supplier<Accumulator> keeping = () -> new RunningMean() {
            private final List<Samples> views = new ArrayList<>();

            @Override
            public void add(Samples samples) {
                views.add(samples);
            }

            @Override
            public double estimate() {
                views.forEach(super::add);
                views.clear();
                return super.estimate();
            }
        };
        for (Supplier<Accumulator> broken : List.of(averaging, () -> shared, keeping)) {
            assertFails(streaming(broken), "streams as it estimates", "the accumulator gave");
        }
    }

    @Test
    void aBiasOfOnePercentIsCaught() throws InterruptedException {
        assertFails(meanBy(samples -> 1.01 * mean(samples)), "converges", "the exact value is 0.5833");
    }

    @Test
    void anEstimatorThatIgnoresMostSamplesIsCaught() throws InterruptedException {
        assertFails(meanBy(samples -> samples.number(0)), "converges", "steadier");
    }

    @Test
    void aStandardErrorThatIsTooSmallIsCaught() throws InterruptedException {
        Estimator confident = new Estimator() {
            @Override
            public double estimate(Samples samples) {
                return mean(samples);
            }

            @Override
            public Optional<double[]> influence(Samples samples) {
                double mean = mean(samples);
                return Optional.of(Arrays.stream(samples.toArray())
                        .map(x -> (x - mean) / 4)
                        .toArray());
            }
        };
        assertFails(meanBy(confident), "owns up to its error", "too confident");
    }

    @Test
    void aBoundThatRisesOrNeverFallsIsCaught() throws InterruptedException {
        assertFails(bounding((n, x) -> Math.exp(-x * x / n)), "falls with n", "never rise");
        assertFails(bounding((n, x) -> 1), "falls with n", "same for every n");
        assertFails(bounding((n, x) -> Double.NaN), "falls with n", "no probability");
    }

    @Test
    void aBoundThatIsTooHopefulIsCaught() throws InterruptedException {
        assertFails(bounding((n, x) -> Math.exp(-100 * n * x * x)), "holds in simulation", "but Q is");
    }

    @Test
    void aScheduleThatRoundsItsShareUpIsCaught() throws InterruptedException {
        assertFails(
                scheduling(
                        problem -> contest -> contest.bringUpTo(problem.budget().orElseThrow() / problem.arms() + 1)),
                "keeps to its budget",
                "remained");
    }

    @Test
    void aScheduleThatNeverStopsOrNeverStartsOrLeavesTooFewArmsIsCaught() throws InterruptedException {
        assertFails(scheduling(problem -> contest -> contest.pull(0, 1)), "keeps to its budget", "0 remained");
        assertFails(scheduling(problem -> contest -> {}), "keeps to its budget", "no pull");
        assertFails(scheduling(problem -> contest -> contest.keepBest(0)), "keeps to its budget", "fewer arms");
    }

    @Test
    void aScheduleThatSharesStateBetweenRunsIsCaught() throws InterruptedException {
        AtomicInteger turn = new AtomicInteger();
        assertFails(
                scheduling(problem -> contest -> {
                    if (contest.remaining() > 0) {
                        contest.pull(turn.getAndIncrement() % problem.arms(), 1);
                    }
                }),
                "is deterministic",
                "different pulls");
    }

    @Test
    void aScheduleThatRefusesEverythingIsSkippedNotPassed() throws InterruptedException {
        BanditPlugin refusing = scheduling(problem -> {
            throw new InputException("It needs 100 arms.");
        });
        assertThat(result(refusing, "keeps to its budget").status()).isEqualTo(CheckResult.Status.SKIPPED);
    }

    @Test
    void anArmWithItsOwnRandomnessOrTheWrongTypeIsCaught() throws InterruptedException {
        assertFails(pulling(pull -> Sample.ofNumber(Math.random())), "is deterministic", "another order");
        assertFails(pulling(pull -> Sample.ofSymbol("a")), "is deterministic", "SYMBOL");
    }

    @Test
    void aPluginThatNeverReturnsIsCaught() throws InterruptedException {
        PluginCheck stuck = new PluginCheck("estimator", "returns", () -> {
            try {
                new CountDownLatch(1).await();
            } catch (InterruptedException released) {
                Thread.currentThread().interrupt();
            }
        });
        assertThat(stuck.runWithin(Duration.ofMillis(10)).detail()).contains("did not finish");
    }
}
