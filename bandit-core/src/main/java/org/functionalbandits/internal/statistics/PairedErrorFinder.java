package org.functionalbandits.internal.statistics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.functionalbandits.api.Samples;
import org.functionalbandits.api.Uncertainty;
import org.functionalbandits.internal.sampling.RandomStreams;

/**
 * Works out the standard error of a paired difference, from each instance's share in it by the influence values. For an
 * estimator that has none, or only a step as a quantile does, it splits the instances into halves, many times over.
 */
final class PairedErrorFinder {
    /** The number of splits into halves: to steer by, and for a verdict on few samples and on many. Each is a degree of freedom. */
    private static final int ROUGH_SPLITS = 12;

    private static final int SPLITS = 100;
    private static final int SPLITS_OF_MANY = 24;
    private static final int MANY = 5000;

    /** Shares that differ by less than this part of the arms' own error differ only by rounding. */
    private static final double ROUNDING = 1e-9;

    private final PairedSamples.Side first;
    private final PairedSamples.Side second;
    private final int instances;
    private final boolean rough;

    PairedErrorFinder(PairedSamples.Side first, PairedSamples.Side second, int instances, boolean rough) {
        this.first = first;
        this.second = second;
        this.instances = instances;
        this.rough = rough;
    }

    Optional<PairedErrors> find() {
        if (instances < 2
                || !first.statistics().hasEstimate()
                || !second.statistics().hasEstimate()) {
            return Optional.empty();
        }
        Optional<double[]> own = first.statistics().influence(first.statistics().samples());
        Optional<double[]> other =
                second.statistics().influence(second.statistics().samples());
        if (own.isEmpty() || other.isEmpty()) {
            return byHalves().map(errors -> rough ? errors : widened(errors, greaterOwnDependence()));
        }
        double[] firstShares = shares(first, own.get());
        double[] secondShares = shares(second, other.get());
        double[] differences = new double[instances];
        for (int i = 0; i < instances; i++) {
            differences[i] = firstShares[i] - secondShares[i];
        }
        Uncertainty seen = Uncertainty.ofInfluence(differences);
        double firstError = Uncertainty.ofInfluence(firstShares).standardError();
        double secondError = Uncertainty.ofInfluence(secondShares).standardError();
        PairedErrors errors =
                new PairedErrors(seen.standardError(), firstError, secondError, seen.skewness(), instances - 1);
        if (rough) {
            return Optional.of(errors);
        }
        boolean isQuantile =
                QuantileErrors.isQuantile(own.get(), first.statistics().samples());
        if (isQuantile) {
            errors = byHalves()
                    .filter(halves -> halves.difference() > seen.standardError())
                    .orElse(errors);
        }
        double unseen = square(oneMoreThatDiffers(differences, firstError + secondError) / instances)
                + beyondInfluence(first, own.get())
                + beyondInfluence(second, other.get());
        errors = new PairedErrors(
                Math.sqrt(square(errors.difference()) + unseen),
                errors.first(),
                errors.second(),
                errors.skewness(),
                errors.degreesOfFreedom());
        Dependence dependence = dependence(differences, own.get(), other.get(), firstShares, secondShares);
        if (isQuantile && dependence.clusters() == 0) {
            dependence = QuantileErrors.widen(
                    dependence, Math.hypot(errors.first(), errors.second()), first.statistics(), second.statistics());
        }
        return Optional.of(widened(errors, dependence));
    }

    /** Returns values whose mean is about the error of an arm's score, one for each instance. */
    private double[] shares(PairedSamples.Side side, double[] influence) {
        double[] shares = new double[instances];
        double scale = side.statistics().sign() * instances / influence.length;
        for (int row = 0; row < influence.length; row++) {
            shares[side.instance().applyAsInt(row)] += influence[row] * scale;
        }
        return shares;
    }

    /**
     * Where the arms agree on most instances, the few others carry all the variance, and a sample may well have too few of them.
     * This returns the size of one more, as Agresti and Min (2005) add for matched proportions.
     */
    private double oneMoreThatDiffers(double[] differences, double ownErrors) {
        double common = majority(differences, ROUNDING * ownErrors);
        double[] others = Arrays.stream(differences)
                .map(value -> value - common)
                .filter(value -> Math.abs(value) > ROUNDING * ownErrors)
                .toArray();
        if (others.length == 0) {
            return first.statistics().score() == second.statistics().score() ? ownErrors * Math.sqrt(instances) : 0;
        }
        return others.length * 2 >= instances
                ? 0
                : Math.sqrt(Arrays.stream(others).map(PairedErrorFinder::square).sum() / others.length);
    }

    /** Returns the value that over half of them have, if there is one, by the vote of Boyer and Moore. */
    private static double majority(double[] values, double rounding) {
        double candidate = 0;
        int votes = 0;
        for (double value : values) {
            candidate = votes == 0 ? value : candidate;
            votes += Math.abs(value - candidate) <= rounding ? 1 : -1;
        }
        return candidate;
    }

    /** Returns the variance that the estimator admits to beyond what its influence values show. */
    private static double beyondInfluence(PairedSamples.Side side, double[] influence) {
        return Math.max(
                0,
                square(side.statistics().independentUncertainty().standardError())
                        - square(Uncertainty.ofInfluence(influence).standardError()));
    }

    private Optional<PairedErrors> byHalves() {
        int splits = rough ? ROUGH_SPLITS : instances < MANY ? SPLITS : SPLITS_OF_MANY;
        int half = instances / 2;
        double weight = (double) half * (instances - half) / instances / instances / splits;
        int[] place = IntStream.range(0, instances).toArray();
        SplittableRandom random = new SplittableRandom(instances);
        double[] variances = new double[3];
        for (int split = 0; split < splits; split++) {
            RandomStreams.shuffle(place, random);
            double own = estimateOn(first, i -> place[i] < half) - estimateOn(first, i -> place[i] >= half);
            double other = estimateOn(second, i -> place[i] < half) - estimateOn(second, i -> place[i] >= half);
            variances[0] += square(own - other) * weight;
            variances[1] += square(own) * weight;
            variances[2] += square(other) * weight;
        }
        return Double.isFinite(variances[0])
                ? Optional.of(new PairedErrors(
                        Math.sqrt(variances[0]),
                        Math.sqrt(variances[1]),
                        Math.sqrt(variances[2]),
                        0,
                        1 / (1.0 / splits + 1.0 / (instances - 1))))
                : Optional.empty();
    }

    private static double estimateOn(PairedSamples.Side side, IntPredicate chosen) {
        Samples samples = side.statistics().samples();
        int[] rows = IntStream.range(0, samples.size())
                .filter(row -> chosen.test(side.instance().applyAsInt(row)))
                .toArray();
        return side.statistics().estimateOf(samples.select(rows), null);
    }

    /** Without influence values, the difference is taken to depend on clusters or on order as much as either arm does. */
    private Dependence greaterOwnDependence() {
        return Stream.of(first, second)
                .filter(side -> side.statistics().layout().clusters() == null || hasOwnClusters(side))
                .map(side -> side.statistics().dependence())
                .max(Comparator.comparingDouble(Dependence::factor))
                .orElse(Dependence.NONE);
    }

    private Dependence dependence(
            double[] differences, double[] own, double[] other, double[] firstShares, double[] secondShares) {
        if (!hasOwnClusters(first) && !hasOwnClusters(second)) {
            return first.statistics().layout().ordered()
                            && second.statistics().layout().ordered()
                    ? SerialDependence.of(differences)
                    : Dependence.NONE;
        }
        double paired = square(Uncertainty.ofInfluence(differences).standardError());
        double nested = paired;
        double crossed = 0;
        int fewest = instances;
        for (ClusterSums sums : Stream.concat(
                        clusterSums(first, own, secondShares), clusterSums(second, other, firstShares))
                .toList()) {
            nested = sums.holdWholeInstances ? Math.max(nested, sums.variance) : nested;
            crossed += sums.holdWholeInstances ? 0 : sums.variance;
            fewest = Math.min(fewest, sums.count);
        }
        // A day that holds whole instances is the unit for both arms. A process that meets every instance adds noise of
        // its own.
        return new Dependence(paired > 0 ? (nested + crossed) / paired : 1, fewest - 1, 0, fewest, Double.NaN);
    }

    private Stream<ClusterSums> clusterSums(PairedSamples.Side side, double[] influence, double[] otherShares) {
        return hasOwnClusters(side) ? Stream.of(new ClusterSums(side, influence, otherShares)) : Stream.empty();
    }

    /** Returns whether an arm has several clusters that are not just its instances. */
    private static boolean hasOwnClusters(PairedSamples.Side side) {
        IntUnaryOperator clusters = side.statistics().layout().clusters();
        if (clusters == null) {
            return false;
        }
        int size = (int) side.statistics().count();
        int[] each = IdRenumbering.closely(IdRenumbering.first(size, clusters));
        return IdRenumbering.size(each) > 1
                && IdRenumbering.size(each) < size
                && !Arrays.equals(each, IdRenumbering.closely(IdRenumbering.first(size, side.instance())));
    }

    /** The variance between one arm's clusters of what its samples differ by from the other arm on the same instances. */
    private final class ClusterSums {
        private final double variance;
        private final int count;
        private boolean holdWholeInstances = true;

        ClusterSums(PairedSamples.Side side, double[] influence, double[] otherShares) {
            int[] clusters = IdRenumbering.closely(IdRenumbering.first(
                    influence.length,
                    Objects.requireNonNull(side.statistics().layout().clusters())));
            int[] repeats = new int[instances];
            int[] clusterOf = new int[instances];
            for (int row = 0; row < influence.length; row++) {
                int instance = side.instance().applyAsInt(row);
                holdWholeInstances &= repeats[instance]++ == 0 || clusterOf[instance] == clusters[row];
                clusterOf[instance] = clusters[row];
            }
            double[] sums = new double[IdRenumbering.size(clusters)];
            for (int row = 0; row < influence.length; row++) {
                int instance = side.instance().applyAsInt(row);
                sums[clusters[row]] += side.statistics().sign() * influence[row] / influence.length
                        - otherShares[instance] / instances / repeats[instance];
            }
            count = sums.length;
            variance = square(Uncertainty.ofInfluence(sums).standardError() * count);
        }
    }

    private PairedErrors widened(PairedErrors errors, Dependence dependence) {
        double ratio = dependence.errorRatio();
        double own = Math.min(
                first.statistics().independentUncertainty().degreesOfFreedom(),
                second.statistics().independentUncertainty().degreesOfFreedom());
        return new PairedErrors(
                errors.difference() * ratio,
                errors.first() * ratio,
                errors.second() * ratio,
                errors.skewness(),
                Math.min(errors.degreesOfFreedom(), dependence.degreesOfFreedom(own)));
    }

    private static double square(double value) {
        return value * value;
    }
}
