package org.functionalbandits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.functionalbandits.Fixtures.bandit;
import static org.functionalbandits.Fixtures.normals;
import static org.functionalbandits.Fixtures.oneAmong;
import static org.functionalbandits.Fixtures.simulate;

import java.util.stream.IntStream;
import org.functionalbandits.api.Samples;
import org.functionalbandits.arm.Sampling;
import org.functionalbandits.result.Ending;
import org.functionalbandits.result.Guarantee;
import org.functionalbandits.result.Result;
import org.functionalbandits.result.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerdictTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mean                   | normal              | 2  | 300
            mean                   | normal              | 10 | 30
            mean                   | bernoulli:p=0.02    | 2  | 300
            mean                   | lognormal:sigma=1.5 | 2  | 100
            p99                    | lognormal           | 2  | 300
            avar:tail=0.05         | student-t:df=3      | 2  | 300
            mean-variance:lambda=1 | normal              | 2  | 100
            sharpe                 | lognormal           | 2  | 200
            entropy                | zipf:size=16        | 2  | 100
            """)
    void equalArmsAreSeldomDecidedHoweverOftenARunLooks(String by, String arm, int arms, int each) {
        Bandit bandit =
                oneAmong(by, arm, arms - 1, arm).budget((long) arms * each).untilDecided();

        Simulation.Performance equal = simulate(bandit, 500);

        assertThat(equal.decidedRate()).isEqualTo(equal.wrongDecidedRate()).isLessThanOrEqualTo(0.05);
    }

    @Test
    void oneArmAheadAmongTenIsDecidedInUnder1400Pulls() {
        Simulation.Performance found =
                simulate(oneAmong("mean", "normal:mean=1", 9, "normal:mean=0.5").untilDecided(), 300);

        assertThat(found.decidedRate()).isEqualTo(1);
        assertThat(found.errorRate()).isLessThanOrEqualTo(0.05);
        assertThat(found.meanPulls()).isLessThanOrEqualTo(1400);
    }

    @Test
    void aClearGapIsDecidedWithinItsBudget() {
        Bandit means = oneAmong("mean", "normal:mean=0.5", 4, "normal").budget(2000);
        Bandit tails = oneAmong("p95", "lognormal:sigma=0.5", 2, "lognormal:mu=0.5,sigma=0.5")
                .costs()
                .budget(6000);

        assertThat(simulate(means, 100).decidedRate()).isGreaterThanOrEqualTo(0.8);
        assertThat(simulate(tails, 50).decidedRate()).isGreaterThanOrEqualTo(0.8);
    }

    @ParameterizedTest
    @CsvSource({"mean, lognormal, 1.6487212707", "mean, bernoulli:p=0.05, 0.05", "avar:tail=0.1, normal, 1.7549833193"})
    void theWinnersIntervalCoversAlthoughWinningBiasesIt(String by, String arm, double truth) {
        Bandit bandit = oneAmong(by, arm, 9, arm).budget(1000).schedule("adaptive:batches=8");

        long missed = IntStream.range(0, 200)
                .filter(seed -> !bandit.seed(seed).run().best().interval().contains(truth))
                .count();

        assertThat(missed).isLessThanOrEqualTo(10);
    }

    @ParameterizedTest
    @CsvSource({"3, 20, true", "3, 1000, true", "1.8, 1000, false"})
    void rankDecidesAtThreeStandardErrors(double errors, int size, boolean decided) {
        Bandit bandit = bandit("mean")
                .arm("a", normals(1, size, errors * Math.sqrt(2.0 / size)))
                .arm("b", normals(2, size, 0));

        assertThat(bandit.rank().isDecided()).isEqualTo(decided);
    }

    @Test
    void sharedRowsAreComparedRowByRow() {
        Samples market = normals(1, 100, 0);
        Samples noise = normals(2, 100, 1);
        Samples ahead = Samples.ofNumbers(IntStream.range(0, 100)
                .mapToDouble(i -> market.number(i) + noise.number(i) / 20)
                .toArray());
        Samples opposed = Samples.ofNumbers(IntStream.range(0, 100)
                .mapToDouble(i -> 0.33 - market.number(i))
                .toArray());
        Bandit together = bandit("mean").arm("market", market).arm("ahead", ahead);
        Bandit apart = bandit("mean").arm("market", market).arm("opposed", opposed);

        assertThat(together.rank(Sampling.PAIRED).isDecided()).isTrue();
        assertThat(together.rank(Sampling.INDEPENDENT).isDecided()).isFalse();
        assertThat(apart.rank(Sampling.INDEPENDENT).isDecided()).isTrue();
        assertThat(apart.rank(Sampling.PAIRED).isDecided()).isFalse();
        assertThat(apart.rank(Sampling.DEPENDENT).isDecided()).isFalse();
    }

    @Test
    void theSuggestedToleranceSettlesItAndALowerOneDoesNot() {
        Bandit bandit = bandit("mean")
                .arm("a", normals(1, 50, 0.1))
                .arm("b", normals(2, 50, 0))
                .arm("c", normals(3, 50, -3));
        Result result = bandit.rank();
        double suggested = result.toleranceToDecide().orElseThrow();

        assertThat(result.contenders()).containsExactly("a", "b");
        assertThat(bandit.tolerance(suggested).rank().isDecided()).isTrue();
        assertThat(bandit.tolerance(0.9 * suggested).rank().isDecided()).isFalse();
    }

    @Test
    void armsWithNoSpreadNeedAFewSamplesOrATolerance() {
        Result two = bandit("mean")
                .arm("a", Samples.ofNumbers(1, 1))
                .arm("b", Samples.ofNumbers(0, 0))
                .rank();
        Bandit equal =
                bandit("mean", "normal:sd=0", "normal:sd=0").untilDecided().budget(5000);

        assertThat(two.isDecided()).isFalse();
        assertThat(two.best().interval().width()).isPositive();
        assertThat(two.warnings()).anyMatch(warning -> warning.contains("no spread"));
        assertThat(bandit("mean", "normal:mean=1,sd=0", "normal:sd=0")
                        .budget(40)
                        .run()
                        .isDecided())
                .isTrue();
        assertThat(equal.run().isDecided()).isFalse();
        assertThat(equal.tolerance(0.1).run().ending()).isEqualTo(Ending.DECIDED);
    }

    @Test
    void aRangeMakesTheGuaranteeFiniteSampleAndIsHeldTo() {
        Bandit coins = bandit("mean", "bernoulli:p=0.7", "bernoulli:p=0.3").untilDecided();

        assertThat(coins.run().guarantee()).isEqualTo(Guarantee.APPROXIMATE);
        assertThat(coins.range(0, 1).run().guarantee()).isEqualTo(Guarantee.FINITE_SAMPLE);
        assertThatThrownBy(coins.range(0, 0.5)::run).hasMessageContaining("outside setting `range`");
    }

    @Test
    void countsRankLikeTheRowsThatTheyStandForAndDoNotOverflow() {
        Samples votes = Samples.ofNumbers(1, 2, 3);
        Result result = bandit("mean")
                .arm("a", votes, new long[] {3_000_000_000L, 0, 1_000_000_000L})
                .arm("b", votes, new long[] {1, 1, 2})
                .rank();

        assertThat(result.pulls()).isEqualTo(4_000_000_004L);
        assertThat(result.arms())
                .extracting(arm -> arm.estimate().orElseThrow())
                .containsExactly(2.25, 1.5);
    }
}
