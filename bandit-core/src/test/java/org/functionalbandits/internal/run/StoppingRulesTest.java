package org.functionalbandits.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import com.google.common.base.Ticker;
import java.time.Duration;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.functionalbandits.api.Samples;
import org.functionalbandits.internal.settings.RunLimits;
import org.functionalbandits.result.Ending;
import org.junit.jupiter.api.Test;

class StoppingRulesTest {
    @Test
    void theClockEndsARunAtItsTimeAndNotBefore() {
        Ticker ticker = mock(Ticker.class);
        when(ticker.read()).thenReturn(7L, 7 + 299_999_999_999L, 7 + 300_000_000_000L);
        StoppingRules rules = StoppingRules.ofRun(new RunLimits(null, Duration.ofMinutes(5), false, null), ticker);

        assertThat(rules.duringBatch()).isEqualTo(Ending.NOT_YET);
        assertThat(rules.duringBatch()).isEqualTo(Ending.OUT_OF_TIME);
    }

    @Test
    void keptSamplesEndARunWithRoomToSpareButTheProgramsOwnDataDoNot() {
        AtomicLong pulls = new AtomicLong();
        MemoryGuard keeping = new MemoryGuard(1_000_000, () -> 8 * pulls.get());
        MemoryGuard streaming = new MemoryGuard(1_000_000, () -> 900_000);

        while (!keeping.isFull(pulls.addAndGet(100))) {
            assertThat(streaming.isFull(1000 * pulls.get())).isFalse();
        }

        assertThat(8 * pulls.get()).isBetween(300_000L, 400_000L);
    }

    @Test
    void driftIsATrendAndNotNoise() {
        SplittableRandom random = new SplittableRandom(1);
        DoubleFunction<Samples> sloped = slope -> Samples.ofNumbers(IntStream.range(0, 60)
                .mapToDouble(i -> slope * i + random.nextGaussian())
                .toArray());

        assertThat(DriftDetector.warning(sloped.apply(-0.05)))
                .hasValueSatisfying(warning -> assertThat(warning).contains("downward"));
        assertThat(DriftDetector.warning(sloped.apply(0))).isEmpty();
        assertThat(DriftDetector.warning(Samples.ofNumbers(new double[60]))).isEmpty();
    }
}
