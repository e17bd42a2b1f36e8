package org.functionalbandits.internal.verdict;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.functionalbandits.api.Samples;
import org.functionalbandits.internal.run.RunParts;
import org.functionalbandits.internal.sampling.RandomStreams;
import org.functionalbandits.internal.settings.DecisionSettings;
import org.functionalbandits.internal.statistics.ArmEstimators;
import org.functionalbandits.internal.statistics.StatisticsTable;
import org.junit.jupiter.api.Test;

class BestArmsDecisionTest {
    /** Decides between arms of 10,000 samples with a standard error of 0.01 each. */
    private static Decision decide(
            DecisionSettings settings, DecisionFactory.Look look, BitSet dropped, double... means) {
        ArmEstimators estimators = RunParts.estimators("mean", means.length);
        StatisticsTable statistics = StatisticsTable.empty(estimators, null);
        SplittableRandom random = new SplittableRandom(1);
        for (int arm = 0; arm < means.length; arm++) {
            double mean = means[arm];
            int[] order = IntStream.range(0, 10_000).toArray();
            RandomStreams.shuffle(order, random);
            statistics.add(
                    arm,
                    Samples.ofNumbers(IntStream.of(order)
                            .mapToDouble(i -> mean + (i % 2 == 0 ? 1 : -1))
                            .toArray()),
                    true,
                    List.of());
        }
        return new DecisionFactory(estimators, settings, 1)
                .decide(new Ranking(statistics, dropped, Pairing.NONE), arm -> true, look);
    }

    private static Decision decide(int top, double tolerance, double... means) {
        return decide(
                new DecisionSettings(top, 0.95, tolerance, 0, null), DecisionFactory.Look.ONCE, new BitSet(), means);
    }

    @Test
    void twoArmsAreDecidedBeyondTheNormalQuantileOfTheirDifference() {
        double margin = 1.96 * Math.sqrt(2) * 0.01;

        assertThat(decide(1, 0, 0, 1.01 * margin).isDecided()).isTrue();
        assertThat(decide(1, 0, 0, 0.99 * margin).isDecided()).isFalse();
        assertThat(decide(1, 0.02 * margin, 0, 0.99 * margin).isDecided()).isTrue();
    }

    @Test
    void lookingAtAnyTimeTakesALargerGap() {
        DecisionSettings settings = new DecisionSettings(1, 0.95, 0, 0, null);

        assertThat(decide(settings, DecisionFactory.Look.ONCE, new BitSet(), 0, 0.04)
                        .isDecided())
                .isTrue();
        assertThat(decide(settings, DecisionFactory.Look.ANYTIME, new BitSet(), 0, 0.04)
                        .isDecided())
                .isFalse();
    }

    @Test
    void onlyTheGapAtTheCutMattersForTheBestTwo() {
        Decision decision = decide(2, 0, 1, 0, 1.001, 0.99);

        assertThat(decision.selected()).containsExactlyInAnyOrder(0, 2);
        assertThat(IntStream.range(0, 4).filter(decision::isContender)).containsExactly(0, 2, 3);
        assertThat(decide(2, 0, 1, 0, 1.001, 0.5).isDecided()).isTrue();
    }

    @Test
    void aDroppedArmIsNeitherSelectedNorAContenderAndProvesNothing() {
        BitSet dropped = BitSet.valueOf(new long[] {0b10});
        Decision decision = decide(new DecisionSettings(1, 0.95, 0, 0, null), DecisionFactory.Look.ONCE, dropped, 0, 1);

        assertThat(decision.selected()).containsExactly(0);
        assertThat(decision.isContender(1)).isFalse();
        assertThat(decision.isDecided()).isFalse();
    }

    @Test
    void halfTheNeededGapTakesFourTimesThePulls() {
        Decision decision = decide(1, 0, 0, 0.98 * Math.sqrt(2) * 0.01);

        assertThat(decision.forecast().pulls().orElseThrow()).isBetween(60_000L, 61_000L);
    }
}
