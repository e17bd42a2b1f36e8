package org.functionalbandits.io.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.functionalbandits.api.Samples;
import org.junit.jupiter.api.Test;

class ScaleTest {
    private static List<String> labels(Scale scale, String unit) {
        return Axis.of(scale, unit).ticks().stream().map(Axis.Tick::label).toList();
    }

    @Test
    void ticksAreRoundAndInAUnitThatReadsWell() {
        assertThat(labels(new Scale(-0.11, 0.33, false), "")).containsExactly("-0.1", "0", "0.1", "0.2", "0.3");
        assertThat(labels(new Scale(0.008, 0.043, false), "s")).containsExactly("10 ms", "20 ms", "30 ms", "40 ms");
        assertThat(labels(new Scale(0.7, 2000, false).orLogarithmic(), "")).containsExactly("1", "10", "100", "1,000");
    }

    @Test
    void anyTwoValuesHaveAPlaceInOrderAndAnAxis() {
        double[] values = {
            -Double.MAX_VALUE, -1, 0, Double.MIN_VALUE, 1e-300, 1, Math.nextUp(1.0), 1e15, Double.MAX_VALUE
        };
        for (double low : values) {
            for (double high :
                    DoubleStream.of(values).filter(value -> value >= low).toArray()) {
                Scale scale = Scale.linear(DoubleStream.of(low, high, Double.POSITIVE_INFINITY))
                        .orLogarithmic();
                assertThat(scale.at(low)).as("%s", scale).isBetween(1.0, scale.at(high));
                assertThat(scale.at(high)).as("%s", scale).isLessThan(99);
                assertThat(labels(scale, "")).as("%s", scale).hasSizeBetween(1, 7);
            }
        }
    }

    @Test
    void barsHoldEverySampleButAFarOutlier() {
        double[] samples = DoubleStream.concat(IntStream.range(0, 400).asDoubleStream(), DoubleStream.of(1e12))
                .map(x -> x - 200)
                .toArray();
        Histogram histogram = new Histogram(Samples.ofNumbers(samples), Optional.empty());
        Scale scale = Histogram.scale(List.of(histogram));
        assertThat(scale).isEqualTo(new Scale(-200, 199, false));
        assertThat(histogram.bars(scale)).hasSize(40).allMatch(bar -> bar.count() == 10);
    }
}
