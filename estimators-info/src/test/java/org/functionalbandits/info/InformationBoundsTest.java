package org.functionalbandits.info;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import org.functionalbandits.api.Estimator;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.QBound;
import org.functionalbandits.api.SampleType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InformationBoundsTest {
    @ParameterizedTest
    @CsvSource({"plug-in,2,8", "plug-in,16,100", "miller-madow,16,100", "plug-in,400,200", "miller-madow,400,200"})
    void theEntropyBoundIsNeverBeaten(String estimatorSpec, int symbols, int n) {
        FakeInformationContext setting = FakeInformationContext.of("entropy", estimatorSpec, SampleType.SYMBOL);
        QBound bound = setting.bound("mcdiarmid:symbols=" + symbols);
        Estimator estimator = setting.create();
        RandomSamples draws = new RandomSamples();
        double truth = Math.log(symbols) / Math.log(2);
        double[] errors = DoubleStream.generate(
                        () -> Math.abs(estimator.estimate(draws.uniformSymbols(n, symbols)) - truth))
                .limit(1000)
                .sorted()
                .toArray();
        for (int i = 0; i < errors.length; i++) {
            assertThat(1 - (double) i / errors.length).isLessThanOrEqualTo(bound.probability(n, errors[i]));
        }
        assertThat(bound.probability(n, 4)).isLessThan(0.01);
    }

    @Test
    void theEntropyBoundFollowsItsFormulaInEitherBase() {
        double bias = Math.log1p(15.0 / 1024) / Math.log(2);
        double expected = Math.exp(-1024 * Math.pow(1 - bias, 2) / 200);
        QBound bits = FakeInformationContext.of("entropy", "plug-in", SampleType.SYMBOL)
                .bound("mcdiarmid:symbols=16");
        QBound nats = FakeInformationContext.of("entropy:base=e", "plug-in", SampleType.SYMBOL)
                .bound("mcdiarmid:symbols=16");
        assertThat(bits.probability(1024, 1)).isCloseTo(expected, within(1e-12));
        assertThat(nats.probability(1024, Math.log(2))).isCloseTo(expected, within(1e-12));
        assertThat(bits.probability(1024, bias / 2)).isEqualTo(1);
        assertThat(bits.probability(7, 100)).isEqualTo(1);
    }

    @Test
    void thePapersBoundIsOneUntilTheErrorExceedsTheBias() {
        QBound bound = FakeInformationContext.of("differential-entropy", "knn-split:k=4,m=400", SampleType.VECTOR)
                .bound("chebyshev:c1=2,c2=0.4,c4=6,c5=4,dimension=2");
        assertThat(bound.isFiniteSample()).isFalse();
        assertThat(bound.probability(1000, 0.8)).isCloseTo(0.02 / 0.25, within(1e-12));
        assertThat(bound.probability(1000, 0.1)).isEqualTo(1);
        assertThat(bound.probability(400, 0.8)).isEqualTo(1);
    }

    @Test
    void onlyVectorsNeedTheirDimensionGiven() {
        assertThat(FakeInformationContext.of("mutual-information", "knn:k=4", SampleType.NUMBER_AND_NUMBER)
                        .bound("chebyshev:c1=1,c4=4")
                        .probability(400, 0.6))
                .isCloseTo(0.04, within(1e-12));
        assertThatThrownBy(() -> FakeInformationContext.of("differential-entropy", "", SampleType.VECTOR)
                        .bound("chebyshev:c1=1,c4=1"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("dimension=");
    }
}
