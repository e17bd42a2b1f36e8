package org.functionalbandits.risk;

import java.util.Arrays;
import java.util.Optional;
import org.functionalbandits.api.Accumulator;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.Samples;
import org.functionalbandits.api.Uncertainty;

/** The exponential of the mean logarithm. A sample that is not positive is refused, and an infinite one makes it +∞. */
final class SampleGeometricMean implements StreamingEstimator {
    @Override
    public Optional<double[]> influence(Samples samples) {
        double estimate = estimate(samples);
        double meanLogarithm = Math.log(estimate);
        double[] influence = new double[samples.size()];
        if (Double.isFinite(estimate)) {
            Arrays.setAll(influence, i -> estimate * (Math.log(samples.number(i)) - meanLogarithm));
        }
        return Optional.of(influence);
    }

    @Override
    public Accumulator start() {
        return new TransformingAccumulator() {
            /** Logarithms are taken relative to the first finite sample, so that a constant arm gives its constant. */
            private double first = 1;

            private double logFirst;

            @Override
            void add(double sample, long count) {
                if (sample <= 0) {
                    throw new InputException("A sample is " + sample + ", but " + GeometricMean.ID
                            + " needs positive ones. Add 1 to returns to make them growth factors, or use mean.");
                }
                if (moments.count() == 0 && Double.isFinite(sample)) {
                    first = sample;
                    logFirst = Math.log(sample);
                }
                moments.add(Math.log(sample) - logFirst, count);
            }

            @Override
            public double estimate() {
                double logRatio = moments.meanOfAll(1);
                return logRatio == 0 ? first : Math.exp(logFirst + logRatio);
            }

            @Override
            public Optional<Uncertainty> uncertainty() {
                Uncertainty ofLogarithm = moments.uncertaintyOfMean();
                double error = ofLogarithm.standardError();
                // The exponential stretches the upper side: to first order, it adds 3·error to the skewness.
                return Optional.of(
                        moments.count() < 2
                                ? ofLogarithm
                                : Uncertainty.of(Math.exp(logFirst + moments.mean()) * error)
                                        .withSkewness(ofLogarithm.skewness() + 3 * error));
            }
        };
    }
}
