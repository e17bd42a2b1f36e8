package org.functionalbandits.risk;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.functionalbandits.api.Samples;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RankedSamplesTest {
    /** The samples are many enough for the window to be chosen from a subsample, and the later ranks lie far outside it. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.0001, 0.05, 0.5, 0.999, 1})
    void everyRankAgreesWithAFullSort(double level) {
        int n = 20_000;
        for (int distinct : new int[] {3, 500, Integer.MAX_VALUE}) {
            Samples samples = Samples.ofNumbers(new SplittableRandom(distinct)
                    .ints(n, 0, distinct)
                    .asDoubleStream()
                    .toArray());
            double[] sorted = samples.sorted();
            RankedSamples ranked = new RankedSamples(1, level, level);
            ranked.add(samples);

            for (int rank : new int[] {Math.max(1, (int) (level * n)), n / 3, 1, n}) {
                assertThat(ranked.at(rank)).isEqualTo(sorted[rank - 1]);
            }
        }
    }
}
