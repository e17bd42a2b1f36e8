package org.functionalbandits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.functionalbandits.Fixtures.bandit;
import static org.functionalbandits.Fixtures.oneAmong;

import java.util.List;
import java.util.stream.DoubleStream;
import org.functionalbandits.api.Interval;
import org.functionalbandits.api.Samples;
import org.functionalbandits.result.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulationTest {
    private static final int RUNS = 4000;

    /** The error rates are those of a separate simulator, on the fourth experiment of Audibert, Bubeck and Munos. */
    @ParameterizedTest
    @CsvSource({
        "uniform, 0.2201", "batch-halving, 0.1571", "batch-single, 0.1505",
        "successive-rejects, 0.1517", "sequential-halving, 0.1772", "h1-rejects, 0.1681"
    })
    void aFixedScheduleErrsAsOftenAsInAnotherSimulator(String schedule, double expected) {
        String[] arms = DoubleStream.of(0.5, 0.42, 0.4, 0.4, 0.35, 0.35)
                .mapToObj(p -> "bernoulli:p=" + p)
                .toArray(String[]::new);

        Simulation.Performance found = bandit("mean", arms)
                .budget(600)
                .simulate(RUNS, schedule)
                .results()
                .get(0);

        assertThat(found.errorRate()).isCloseTo(expected, within(3.5 * Math.sqrt(expected * (1 - expected) / RUNS)));
        assertThat(found.rankRates().get(0)).isCloseTo(1 - found.errorRate(), within(1e-12));
        assertThat(found.meanRegret()).isBetween(0.08 * found.errorRate(), 0.15 * found.errorRate());
    }

    @Test
    void theNumberOfJobsChangesNothing() {
        Bandit bandit = oneAmong("mean", "normal:mean=0.2", 3, "normal").budget(100);

        assertThat(bandit.jobs(1).simulate(101)).isEqualTo(bandit.jobs(3).simulate(101));
    }

    @Test
    void anArmOfInfiniteLossesIsRuledOutAsInARealRun() {
        Bandit bandit = bandit("mean", "normal")
                .arm("lost", Samples.ofNumbers(Double.NEGATIVE_INFINITY))
                .schedule("uniform")
                .budget(100);

        assertThat(bandit.run().isDecided()).isTrue();
        assertThat(bandit.simulate(5).results().get(0).decidedRate()).isEqualTo(1);
    }

    @Test
    void armsWithOneTrueValueTie() {
        Simulation simulation = bandit("mean", "uniform:low=0.1,high=0.5", "normal:mean=0.3", "bernoulli:p=0.3")
                .budget(30)
                .simulate(50);

        assertThat(simulation.results())
                .hasSize(7)
                .extracting(Simulation.Performance::errorRate)
                .containsOnly(0.0);
    }

    @Test
    void withTopAnyOtherSetIsAnError() {
        Simulation.Performance found = bandit("mean", "normal:mean=99", "normal:mean=0.01", "normal")
                .top(2)
                .budget(30)
                .simulate(1000, "uniform")
                .results()
                .get(0);

        assertThat(found.errorRate())
                .isCloseTo(0.5, within(0.06))
                .isEqualTo(found.rankRates().get(2));
        assertThat(found.rankRates().get(0)).isEqualTo(1);
    }

    @Test
    void aRunWithNoBudgetIsCappedAndSaysSo() {
        Simulation simulation =
                bandit("mean", "normal:sd=0", "normal:sd=0").untilDecided().simulate(2);

        assertThat(simulation.results()).singleElement().satisfies(found -> {
            assertThat(found.meanPulls()).isBetween(50_000.0, 100_000.0);
            assertThat(found.decidedRate()).isZero();
        });
        assertThat(simulation.warnings()).anyMatch(warning -> warning.contains("100,000"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bernoulli:p=0.3                                    | 0.3
            normal:mean=2,sd=3                                 | 2
            lognormal:mu=0.5,sigma=0.4                         | 1.7860384308
            uniform:low=-1,high=4                              | 1.5
            exponential:mean=2.5                               | 2.5
            student-t:df=7,location=1,scale=2                  | 1
            pareto:scale=2,shape=6                             | 2.4
            beta:alpha=0.5,beta=1.5                            | 0.25
            categorical:weights=1/0/3                          | 1.5
            zipf:size=3,exponent=1                             | 1.6363636364
            normal-mixture:weights=0.9/0.1,mean=0/-3,sd=1/2    | -0.3
            """)
    void eachDistributionsSamplesAgreeWithItsTrueValues(String arm, double mean) {
        assertThat(truth("mean", arm)).isCloseTo(mean, within(1e-9));
        for (String by : List.of("mean", "mean-variance:lambda=1", "avar:tail=0.4", "quantile:p=0.9")) {
            assertThat(interval(by, arm, 60_000).contains(truth(by, arm)))
                    .as(by)
                    .isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mutual-information   | multivariate-normal:mean=0/0,sd=1/2,correlation=0.8 | 0.7369655942
            differential-entropy | multivariate-normal:mean=0/0/5,correlation=-0.4     | 5.4657495351
            differential-entropy | student-t:df=1                                      | 3.6514961295
            differential-entropy | beta:alpha=2,beta=2                                 | -0.1804707659
            """)
    void informationAgreesWithTheClosedForm(String by, String arm, double bits) {
        assertThat(truth(by, arm)).isCloseTo(bits, within(1e-6));
        assertThat(interval(by, arm, 8000).contains(bits)).isTrue();
    }

    private static double truth(String by, String arm) {
        Simulation.Truth truth =
                bandit(by, arm, arm).budget(20).simulate(1, "uniform").truth().get(0);
        assertThat(truth.exact()).isTrue();
        return truth.value();
    }

    private static Interval interval(String by, String arm, int budget) {
        return bandit(by, arm, arm)
                .budget(budget)
                .schedule("uniform")
                .run()
                .best()
                .interval();
    }
}
