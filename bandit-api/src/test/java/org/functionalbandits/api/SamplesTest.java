package org.functionalbandits.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class SamplesTest {
    @Test
    void slicesAndSelectionsKeepPairsTogether() {
        Samples pairs = Samples.ofPairs(Samples.ofVectors(2, 1, 2, 3, 4, 5, 6), Samples.ofSymbols(7, 8, 9));

        Samples chosen = pairs.slice(1, 3).select(1, 1, 0);

        assertThat(chosen.type()).isEqualTo(SampleType.VECTOR_AND_SYMBOL);
        assertThat(chosen.first().toArray()).containsExactly(5, 6, 5, 6, 3, 4);
        assertThat(chosen.second().symbol(2)).isEqualTo(8);
    }

    @Test
    void sortingLeavesTheSamplesAlone() {
        Samples samples = Samples.ofNumbers(3, 1, 2);

        assertThat(samples.sorted()).containsExactly(1, 2, 3);
        assertThat(samples.toArray()).containsExactly(3, 1, 2);
    }

    @Test
    void nanIsNoSample() {
        assertThatThrownBy(() -> Samples.ofNumbers(1, Double.NaN)).hasMessageContaining("index 1");
    }

    @Test
    void aBufferRefusesVectorsOfAnotherLength() {
        SampleBuffer buffer = new SampleBuffer(SampleType.VECTOR);
        buffer.add(Samples.ofVectors(2, 1, 2));

        assertThatThrownBy(() -> buffer.add(Samples.ofVectors(3, 1, 2, 3))).isInstanceOf(InputException.class);
        assertThat(buffer.samples().toArray()).containsExactly(1, 2);
    }

    @Test
    void influenceValuesGiveTheTextbookStandardError() {
        assertThat(Uncertainty.ofInfluence(new double[] {-1, 0, 1}).standardError())
                .isCloseTo(1 / Math.sqrt(3), within(1e-15));
    }
}
