package org.functionalbandits.internal.statistics;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.functionalbandits.api.Samples;
import org.functionalbandits.api.Uncertainty;
import org.jspecify.annotations.Nullable;

/** Finds what clusters do to the variance of an estimate, by leaving out one at a time. */
final class ClusterDependence {
    /** With more clusters, sums of influence values do as well; an estimator without them has its clusters merged into this many. */
    private static final int MOST_LEFT_OUT = 30;

    /** More samples than this over all the repeated estimates would take seconds, so influence values stand in. */
    private static final long MOST_WORK = 2_000_000;

    /** Up to here one odd cluster makes all of the skew, and Student's t already allows for it, as JMH's forks show. */
    private static final int FEWEST_FOR_SKEW = 5;

    /**
     * With few clusters, Student's t allows for part of the samples' own skew too. With none of it kept, equal lognormal arms
     * of unequal sizes were decided one time in ten; with all of it, fewer real slowdowns of JMH's benchmarks were found.
     */
    private static final double SKEW_KEPT = 0.5;

    private final ArmStatistics statistics;
    private final Samples samples;
    private final long @Nullable [] counts;
    private final int[] clusters;
    private final double[] sizes;

    /** Takes each sample's cluster, numbered closely, and its count unless each stands once. */
    ClusterDependence(ArmStatistics statistics, Samples samples, long @Nullable [] counts, int[] clusters) {
        this.statistics = statistics;
        this.samples = samples;
        this.counts = counts;
        this.clusters = clusters;
        this.sizes = new double[IdRenumbering.size(clusters)];
        for (int row = 0; row < clusters.length; row++) {
            sizes[clusters[row]] += counts == null ? 1 : (double) counts[row];
        }
    }

    /** Returns the number of clusters that have samples. */
    int count() {
        return (int) Arrays.stream(sizes).filter(size -> size > 0).count();
    }

    /** Returns the dependence, for two clusters or more, given the uncertainty that independent samples would leave. */
    Dependence measure(Uncertainty independent) {
        double n = (double) statistics.count();
        // Clusters of unequal sizes tell as much as fewer equal ones (Carter, Schnepel and Steigerwald, 2017).
        double equalClusters = Math.max(
                2, n * n / Arrays.stream(sizes).map(size -> size * size).sum());
        double[] changes = changesWithoutEach();
        Uncertainty ofChanges = Uncertainty.ofInfluence(changes);
        double error = Math.max(ofChanges.standardError() * (changes.length - 1), errorOfAverage());
        double factor = Math.pow(error / independent.standardError(), 2);
        // Samples with no spread at all say no more than one from each cluster would.
        factor = independent.standardError() == 0 ? n / equalClusters : Double.isNaN(factor) ? 1 : Math.max(1, factor);
        double weight = Math.max(0, Math.min(1, (equalClusters - FEWEST_FOR_SKEW) / (MOST_LEFT_OUT - FEWEST_FOR_SKEW)));
        double skewness = -weight * ofChanges.skewness()
                + (1 - weight) * SKEW_KEPT * independent.skewness() / Math.pow(factor, 1.5);
        return new Dependence(factor, Math.min(equalClusters, changes.length) - 1, 0, count(), skewness);
    }

    /**
     * Returns the standard error of the average of a few equal clusters' own estimates (Ibragimov and Müller, 2010), or else 0.
     * Leaving out a cluster may hardly move a median, and alone that decided one in ten pairs of equal arms.
     */
    private double errorOfAverage() {
        DoubleSummaryStatistics filled =
                Arrays.stream(sizes).filter(size -> size > 0).summaryStatistics();
        if (filled.getCount() > MOST_LEFT_OUT || filled.getMax() > 2 * filled.getMin()) {
            return 0;
        }
        double error = Uncertainty.ofInfluence(IntStream.range(0, sizes.length)
                        .filter(cluster -> sizes[cluster] > 0)
                        .mapToDouble(cluster -> estimateOn(other -> other == cluster))
                        .toArray())
                .standardError();
        return Double.isFinite(error) ? error : 0;
    }

    /** Returns how the estimate changes when each cluster is left out. */
    private double[] changesWithoutEach() {
        int[] filled = IntStream.range(0, sizes.length)
                .filter(cluster -> sizes[cluster] > 0)
                .toArray();
        boolean many = filled.length > MOST_LEFT_OUT || (long) filled.length * samples.size() > MOST_WORK;
        Optional<double[]> influence = many && counts == null ? statistics.influence(samples) : Optional.empty();
        if (influence.isPresent()) {
            double[] changes = new double[sizes.length];
            for (int row = 0; row < clusters.length; row++) {
                changes[clusters[row]] -= influence.get()[row] / (clusters.length - sizes[clusters[row]]);
            }
            return changes;
        }
        int[] group = new int[sizes.length];
        for (int i = 0; i < filled.length; i++) {
            group[filled[i]] = i % MOST_LEFT_OUT;
        }
        double[] changes = new double[Math.min(filled.length, MOST_LEFT_OUT)];
        Arrays.setAll(changes, out -> estimateOn(cluster -> group[cluster] != out) - statistics.estimate());
        return changes;
    }

    private double estimateOn(IntPredicate chosenClusters) {
        int[] chosen = new int[clusters.length];
        int size = 0;
        for (int row = 0; row < clusters.length; row++) {
            if (chosenClusters.test(clusters[row])) {
                chosen[size++] = row;
            }
        }
        int[] rows = Arrays.copyOf(chosen, size);
        long[] known = counts;
        return statistics.estimateOf(
                samples.select(rows),
                known == null
                        ? null
                        : IntStream.of(rows).mapToLong(row -> known[row]).toArray());
    }
}
