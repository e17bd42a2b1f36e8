package org.functionalbandits.risk;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.math3.distribution.AbstractRealDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.ParetoDistribution;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.functionalbandits.api.Distribution;

/** Distributions whose true values the tests know. */
final class KnownDistributions {
    static final Distribution.Continuous UNIFORM = of(new UniformRealDistribution(null, 0, 1));
    static final Distribution.Continuous NORMAL = of(new NormalDistribution(null, 0, 1));

    private KnownDistributions() {}

    static Distribution.Continuous of(AbstractRealDistribution library) {
        return new Distribution.Continuous() {
            @Override
            public double quantile(double p) {
                return library instanceof ParetoDistribution pareto
                        ? pareto.getScale() * Math.pow(1 - p, -1 / pareto.getShape())
                        : library.inverseCumulativeProbability(p);
            }

            @Override
            public double logDensity(double x) {
                return library.logDensity(x);
            }

            @Override
            public double mean() {
                return library.getNumericalMean();
            }

            @Override
            public double variance() {
                return library.getNumericalVariance();
            }
        };
    }

    static Distribution.Discrete coin(double p) {
        return new Distribution.Discrete() {
            @Override
            public double[] values() {
                return new double[] {0, 1};
            }

            @Override
            public double[] probabilities() {
                return new double[] {1 - p, p};
            }
        };
    }

    /** Returns {@code uniform}, {@code normal}, or the coin with this chance of a 1. */
    static Distribution named(String name) {
        return switch (name) {
            case "uniform" -> UNIFORM;
            case "normal" -> NORMAL;
            default -> coin(Double.parseDouble(name));
        };
    }

    static double[] draw(String name, int count, SplittableRandom random) {
        double[] samples = new double[count];
        double p = named(name) instanceof Distribution.Discrete coin ? coin.probabilities()[1] : 0;
        Arrays.setAll(samples, i -> switch (name) {
            case "uniform" -> random.nextDouble();
            case "normal" -> random.nextGaussian();
            default -> random.nextDouble() < p ? 1 : 0;
        });
        return samples;
    }
}
