package org.functionalbandits.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.functionalbandits.api.Samples;
import org.functionalbandits.internal.run.RunParts;
import org.junit.jupiter.api.Test;

class EngineTest {
    private static Samples constant(double value, long count) {
        return Samples.ofNumbers(DoubleStream.generate(() -> value).limit(count).toArray());
    }

    /** Gives each arm its own number as every sample, and returns what each batch asked for. */
    private static List<List<Long>> batches(Engine engine) {
        List<List<Long>> batches = new ArrayList<>();
        while (engine.completeBatch() && engine.nextBatch()) {
            long[] asked = engine.ask();
            batches.add(LongStream.of(asked).boxed().toList());
            for (int arm = 0; arm < asked.length; arm++) {
                engine.tell(arm, constant(arm, asked[arm]), false, List.of());
            }
        }
        return batches;
    }

    @Test
    void followsAlgorithmOneOfThePaper() {
        // H = 4 + 3 + 2, so each arm still in gets ⌊100/9⌋ pulls a round.
        Engine engine = RunParts.engine("batch-single", 4, 100);

        assertThat(batches(engine))
                .containsExactly(List.of(11L, 11L, 11L, 11L), List.of(0L, 11L, 11L, 11L), List.of(0L, 0L, 11L, 11L));
        assertThat(engine.decision().selected()).containsExactly(3);
        assertThat(engine.outAt(0)).hasValue(44);
        assertThat(engine.outAt(3)).isEmpty();
    }

    @Test
    void samplesThatComeEarlyAreNotAskedForAgainAndChangeNoDecision() {
        Engine engine = RunParts.engine("batch-single", 4, 100);
        engine.tell(3, constant(3, 15), false, List.of());

        assertThat(batches(engine))
                .containsExactly(List.of(11L, 11L, 11L, 0L), List.of(0L, 11L, 11L, 7L), List.of(0L, 0L, 11L, 11L));
    }

    @Test
    void aBatchIsCutToTheBudgetThatUnaskedSamplesLeave() {
        Engine engine = RunParts.engine("uniform", 3, 30);
        engine.tell(0, constant(0, 21), false, List.of());
        engine.tell(1, constant(1, 3), false, List.of());
        engine.nextBatch();

        assertThat(engine.ask()).containsExactly(0, 2, 4);
    }

    @Test
    void aFailedArmIsDroppedAndTheBatchCompletesWithoutIt() {
        Engine engine = RunParts.engine("uniform", 3, 30);
        engine.nextBatch();
        engine.tell(0, constant(0, 10), false, List.of());
        engine.tell(1, constant(1, 10), false, List.of());
        engine.tell(2, constant(2, 4), false, List.of());
        assertThat(engine.completeBatch()).isFalse();

        engine.drop(2);

        assertThat(engine.completeBatch()).isTrue();
        assertThat(engine.pulls()).isEqualTo(25);
        assertThat(engine.decision().selected()).containsExactly(1);
    }
}
