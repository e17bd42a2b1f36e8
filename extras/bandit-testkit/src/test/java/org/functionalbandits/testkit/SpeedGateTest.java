package org.functionalbandits.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Duration;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import org.functionalbandits.api.InputException;
import org.functionalbandits.result.Result;
import org.functionalbandits.result.RunException;
import org.junit.jupiter.api.Test;

/** The code under test only moves a clock, so nothing here depends on this machine's speed. */
class SpeedGateTest {
    private final SplittableRandom random = new SplittableRandom(1);
    private long now;

    /** Returns about a millisecond, in nanoseconds. */
    private double usual() {
        return 1e6 * Math.exp(0.1 * random.nextGaussian());
    }

    private SpeedGate gate(DoubleSupplier baseline, DoubleSupplier candidate) {
        return SpeedGate.baseline(() -> now += (long) baseline.getAsDouble())
                .candidate(() -> now += (long) candidate.getAsDouble())
                .clock(() -> now);
    }

    @Test
    void equalCodeIsShownToBeWithinTheTolerance() {
        for (int run = 0; run < 5; run++) {
            Result result = gate(this::usual, this::usual).strict().assertNotWorse("p99", 0.05);

            assertThat(result.arms()).noneMatch(arm -> arm.details().mayBeWorse());
        }
    }

    @Test
    void slowerCodeFailsSoonWithTheSummary() {
        assertThatThrownBy(() -> gate(this::usual, () -> 1.3 * usual()).assertNotWorse("p99", 0.05))
                .isInstanceOf(AssertionError.class)
                .hasMessageContainingAll("new code", "worse", "p99", "ms");
        assertThat(Duration.ofNanos(now)).isLessThan(Duration.ofSeconds(8));
    }

    @Test
    void aSlowTailFailsThePercentileAndPassesTheMedian() {
        SpeedGate gate = gate(this::usual, () -> usual() * (random.nextDouble() < 0.03 ? 3 : 1))
                .strict();

        assertThatThrownBy(() -> gate.assertNotWorse("p99", 0.05)).hasMessageContaining("worse");
        assertThat(gate.assertNotWorse("median", 0.05).pulls()).isPositive();
    }

    @Test
    void aSlowStartAndAMachineThatSlowsDownAreNotBlamedOnTheCandidate() {
        DoubleSupplier drifting = () -> usual() * (1 + now / 2e10);
        SpeedGate gate = gate(drifting, () -> drifting.getAsDouble() * (now < 1.5e9 ? 5 : 1));

        assertThat(gate.strict().assertNotWorse("mean", 0.05).pulls()).isPositive();
    }

    @Test
    void whereOtherProgramsHideTheTailASlowerTypicalCallStillFails() {
        DoubleSupplier pause = () -> random.nextDouble() < 0.02 ? 5e7 * random.nextDouble() : 0;
        DoubleSupplier busy = () -> usual() + pause.getAsDouble();
        Duration time = Duration.ofSeconds(4);

        assertThat(gate(busy, busy).time(time).assertNotWorse("p99", 0.05).isDecided())
                .isFalse();
        assertThatThrownBy(() ->
                        gate(busy, () -> busy.getAsDouble() + 3e5).time(time).assertNotWorse("p99", 0.05))
                .hasMessageContainingAll("median pair of calls, new code takes at least 1.2", "p99");
    }

    @Test
    void tooFewTimingsPassUnlessItIsStrict() {
        SpeedGate gate = gate(this::usual, this::usual).time(Duration.ofMillis(40));

        assertThat(gate.assertNotWorse("p99", 0.05).isDecided()).isFalse();
        assertThatThrownBy(() -> gate.strict().assertNotWorse("p99", 0.05))
                .isInstanceOf(AssertionError.class)
                .hasMessageContainingAll("strict()", "By p99 alone");
    }

    @Test
    void callsThatAreTooQuickToTimeAreTimedTogether() {
        SpeedGate gate = gate(() -> usual() / 1e4, () -> 1.3 * usual() / 1e4)
                .warmup(Duration.ZERO)
                .time(Duration.ofMillis(50));

        assertThatThrownBy(() -> gate.assertNotWorse("mean", 0.05))
                .hasMessageContainingAll("the mean of 8 calls", "ns");
    }

    @Test
    void mistakesAreErrorsAndNotFailures() {
        assertThatThrownBy(() -> gate(this::usual, this::usual).assertNotWorse("p99", 5))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("0.05 for 5%");
        assertThatThrownBy(() -> gate(this::usual, this::usual).assertNotWorse("medain", 0.05))
                .hasMessageContaining("'medain'");
        assertThat(now).isZero();
        assertThatThrownBy(() -> SpeedGate.baseline(() -> {})
                        .candidate(() -> {
                            throw new IOException("gone");
                        })
                        .assertNotWorse("p99", 0.05))
                .isInstanceOf(RunException.class)
                .hasMessageContainingAll("candidate", "gone");
    }
}
