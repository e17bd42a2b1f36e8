package org.functionalbandits.internal.sampling;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.functionalbandits.api.Distribution;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.Pull;
import org.functionalbandits.api.Sample;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.api.Samples;

/** Normal vectors in which every two coordinates have one correlation. Two coordinates can also be a pair. */
final class NormalVectorArm implements DrawnArm, Distribution.MultivariateNormal {
    private final SampleType type;
    private final double[] means;
    private final double[] deviations;
    private final double correlation;

    NormalVectorArm(SampleType type, double[] means, double[] deviations, double correlation) {
        if (means.length > 1 && correlation * (means.length - 1) <= -1) {
            throw new InputException("In multivariate-normal, " + means.length
                    + " coordinates cannot all have the correlation " + correlation + ". It must be above -1/"
                    + (means.length - 1) + ".");
        }
        this.type = type;
        this.means = means;
        this.deviations = deviations;
        this.correlation = correlation;
    }

    @Override
    public Samples draw(long key, long firstPull, int count, DrawBuffer buffer) {
        PullRandom random = new PullRandom(key, firstPull);
        ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
        double[] values = new double[count * means.length];
        for (int i = 0; i < count; i++) {
            random.moveTo(firstPull + i);
            fill(normal, values, i * means.length);
        }
        if (!type.isPair()) {
            return Samples.view(type, means.length, values, count);
        }
        return Samples.ofPairs(side(values, 0), side(values, 1));
    }

    private static Samples side(double[] values, int axis) {
        double[] side = new double[values.length / 2];
        Arrays.setAll(side, i -> values[2 * i + axis]);
        return Samples.view(SampleType.NUMBER, 1, side, side.length);
    }

    @Override
    public Sample pull(Pull pull) {
        UniformRandomProvider random = pull.random()::nextLong;
        double[] vector = new double[means.length];
        fill(ZigguratSampler.NormalizedGaussian.of(random), vector, 0);
        return type.isPair()
                ? Sample.ofPair(Sample.ofNumber(vector[0]), Sample.ofNumber(vector[1]))
                : Sample.ofVector(vector);
    }

    /** The correlation matrix has the eigenvalue 1 + (d − 1)ρ along the diagonal, and 1 − ρ across it. */
    private void fill(ZigguratSampler.NormalizedGaussian normal, double[] values, int start) {
        int dimension = means.length;
        double average = 0;
        for (int axis = 0; axis < dimension; axis++) {
            values[start + axis] = normal.sample();
            average += values[start + axis] / dimension;
        }
        double along = Math.sqrt(1 + (dimension - 1) * correlation) * average;
        double across = Math.sqrt(1 - correlation);
        for (int axis = 0; axis < dimension; axis++) {
            values[start + axis] = means[axis] + deviations[axis] * (along + across * (values[start + axis] - average));
        }
    }

    @Override
    public Optional<Distribution> distribution() {
        return Optional.of(this);
    }

    @Override
    public double[] means() {
        return means.clone();
    }

    @Override
    public double[][] covariance() {
        double[][] covariance = new double[means.length][means.length];
        for (int i = 0; i < means.length; i++) {
            for (int j = 0; j < means.length; j++) {
                covariance[i][j] = deviations[i] * deviations[j] * (i == j ? 1 : correlation);
            }
        }
        return covariance;
    }
}
