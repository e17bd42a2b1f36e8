package org.functionalbandits.info;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.functionalbandits.api.Distribution;
import org.functionalbandits.api.SampleType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Quadrature against closed forms, in nats. */
class ExactInformationTest {
    /** The level of a quantile maps to a point, and a point to its log density. */
    private record Shape(DoubleUnaryOperator quantiles, DoubleUnaryOperator logDensities)
            implements Distribution.Continuous {
        @Override
        public double quantile(double p) {
            return quantiles.applyAsDouble(p);
        }

        @Override
        public double logDensity(double x) {
            return logDensities.applyAsDouble(x);
        }

        @Override
        public double mean() {
            return Double.NaN;
        }

        @Override
        public double variance() {
            return Double.NaN;
        }
    }

    private static Shape normal(double mean, double deviation) {
        NormalDistribution library = new NormalDistribution(null, mean, deviation);
        return new Shape(library::inverseCumulativeProbability, library::logDensity);
    }

    private static Shape pareto(double shape) {
        return new Shape(p -> Math.pow(1 - p, -1 / shape), x -> Math.log(shape) - (shape + 1) * Math.log(x));
    }

    private static Shape cauchy() {
        return new Shape(
                p -> p == 0 || p == 1 ? (p - 0.5) * Double.POSITIVE_INFINITY : Math.tan(Math.PI * (p - 0.5)),
                x -> -Math.log(Math.PI) - Math.log1p(x * x));
    }

    /** Beta(1/2, 1/2), whose density has a pole at each end. */
    private static Shape arcsine() {
        return new Shape(
                p -> Math.pow(Math.sin(Math.PI * p / 2), 2), x -> -Math.log(Math.PI) - Math.log(x * (1 - x)) / 2);
    }

    private static Distribution plane(double mean, double variance, double covariance) {
        return new Distribution.MultivariateNormal() {
            @Override
            public double[] means() {
                return new double[] {mean, 0};
            }

            @Override
            public double[][] covariance() {
                return new double[][] {{variance, covariance}, {covariance, variance}};
            }
        };
    }

    private static Distribution chances(double... probabilities) {
        return new Distribution.Discrete() {
            @Override
            public double[] values() {
                return IntStream.range(0, probabilities.length).asDoubleStream().toArray();
            }

            @Override
            public double[] probabilities() {
                return probabilities.clone();
            }
        };
    }

    private static void assertNats(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(1e-9));
    }

    @Test
    void differentialEntropyHoldsForLightTailsHeavyTailsAndPoles() {
        assertNats(ExactInformation.differentialEntropy(normal(5, 2), 1), Math.log(8 * Math.PI * Math.E) / 2);
        assertNats(ExactInformation.differentialEntropy(cauchy(), 1), Math.log(4 * Math.PI));
        assertNats(ExactInformation.differentialEntropy(pareto(0.5), 1), Math.log(2) + 3);
        assertNats(ExactInformation.differentialEntropy(arcsine(), 1), Math.log(Math.PI / 4));
        assertNats(ExactInformation.differentialEntropy(plane(0, 1e-12, 0), 1), Math.log(2e-12 * Math.PI * Math.E));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.35, 0.8, 2, 10})
    void differentialRenyiEntropyHoldsAtEveryOrder(double order) {
        double normal = (Math.log(2 * Math.PI) + Math.log(order) / (order - 1)) / 2;
        assertNats(ExactInformation.differentialEntropy(normal(0, 1), order), normal);
        assertNats(ExactInformation.differentialEntropy(plane(0, 1, 0), order), 2 * normal);
        assertNats(
                ExactInformation.differentialEntropy(pareto(2), order),
                Math.log(Math.pow(2, order) / (3 * order - 1)) / (1 - order));
    }

    @Test
    void aGapBetweenTwoPeaksCostsNoAccuracy() {
        Shape near = normal(0, 1);
        Shape far = normal(100, 1);
        Shape mixture = new Shape(
                p -> p < 0.3 ? near.quantile(p / 0.3) : far.quantile(1 - (1 - p) / 0.7),
                x -> x < 50 ? Math.log(0.3) + near.logDensity(x) : Math.log(0.7) + far.logDensity(x));
        double choice = -0.3 * Math.log(0.3) - 0.7 * Math.log(0.7);
        assertNats(ExactInformation.differentialEntropy(mixture, 1), choice + Math.log(2 * Math.PI * Math.E) / 2);
    }

    @Test
    void integralsThatDivergeAreInfinite() {
        assertThat(ExactInformation.differentialEntropy(cauchy(), 0.5))
                .isInfinite()
                .isPositive();
        assertThat(ExactInformation.differentialEntropy(arcsine(), 3))
                .isInfinite()
                .isNegative();
        assertThat(ExactInformation.divergence(cauchy(), normal(0, 1)))
                .isInfinite()
                .isPositive();
        assertThat(ExactInformation.divergence(normal(0, 1), pareto(2)))
                .isInfinite()
                .isPositive();
        assertThat(ExactInformation.divergence(chances(0.5, 0.25, 0.25), chances(0.5, 0.5)))
                .isInfinite()
                .isPositive();
    }

    @Test
    void divergenceAndMutualInformationMatchClosedForms() {
        assertNats(ExactInformation.divergence(normal(1, 2), normal(0, 1)), 2 - Math.log(2));
        assertNats(ExactInformation.divergence(pareto(1), pareto(3)), 2 - Math.log(3));
        assertNats(ExactInformation.divergence(plane(1, 1, 0.6), plane(0, 1, 0)), 0.5 - Math.log(0.8));
        assertNats(ExactInformation.mutualInformation(plane(0, 4, 2.4)), -Math.log(0.8));
    }

    @Test
    void valuesComeInBitsAndOnlyForDistributionsThatHaveThem() {
        Distribution halving = chances(0.5, 0, 0.25, 0.125, 0.125);
        FakeInformationContext entropy = FakeInformationContext.of("entropy", "", SampleType.SYMBOL);
        assertThat(entropy.exact(halving)).isCloseTo(1.75, within(1e-12));
        assertThat(FakeInformationContext.of("kl-divergence", "", SampleType.SYMBOL)
                        .from(chances(0.25, 0, 0.25, 0.25, 0.25))
                        .exact(halving))
                .isCloseTo(0.25, within(1e-12));
        assertThat(entropy.measure().exactValue(entropy, normal(0, 1))).isEmpty();
    }
}
