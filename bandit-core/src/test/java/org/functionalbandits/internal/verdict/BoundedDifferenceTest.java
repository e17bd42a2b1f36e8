package org.functionalbandits.internal.verdict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoundedDifferenceTest {
    /** One value is twice the other on every instance, so their noises cancel in the ratio and not in the difference. */
    @ParameterizedTest
    @CsvSource({"1, 2", "7, 0"})
    void aRatioRulesOutEqualityOnlyIfTheDifferenceDoes(double noise, double leastRatio) {
        BoundedDifference lead = new BoundedDifference(12, 6, noise, 2 * noise, noise);

        assertThat(lead.leastRatio()).isCloseTo(leastRatio, within(1e-6));
        assertThat(lead.leastRatio() > 1).isEqualTo(lead.least() > 0);
    }
}
