package org.functionalbandits.internal.verdict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.junit.jupiter.api.Test;

class BoundaryTest {
    @Property(tries = 200, seed = "1")
    void studentsQuantileIsMatchedClosely(
            @ForAll @IntRange(min = 5, max = 500) int degrees, @ForAll @DoubleRange(min = 1, max = 4) double z) {
        double exact = new TDistribution(degrees)
                .inverseCumulativeProbability(new NormalDistribution().cumulativeProbability(z));

        assertThat(Boundary.student(z, degrees)).isCloseTo(exact, withinPercentage(5));
    }

    @Test
    void aRandomWalkSeldomCrossesTheAnytimeBoundaryButOftenTheFixedOne() {
        assertThat(crossings(new Boundary(0.05, true))).isBetween(0.01, 0.05);
        assertThat(crossings(new Boundary(0.05, false))).isGreaterThan(0.25);
    }

    private static double crossings(Boundary boundary) {
        double[] limits = IntStream.rangeClosed(1, 1000)
                .mapToDouble(n -> boundary.deviate(n) * Math.sqrt(n))
                .toArray();
        SplittableRandom random = new SplittableRandom(1);
        int crossed = 0;
        for (int walk = 0; walk < 2000; walk++) {
            double sum = 0;
            for (double limit : limits) {
                sum += random.nextGaussian();
                if (sum > limit) {
                    crossed++;
                    break;
                }
            }
        }
        return crossed / 2000.0;
    }
}
