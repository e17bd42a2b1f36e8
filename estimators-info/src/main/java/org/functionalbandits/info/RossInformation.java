package org.functionalbandits.info;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.functionalbandits.api.Context;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.api.Samples;

/**
 * Mutual information between numbers and a label, by Ross's variant of Kraskov's estimator: the mean of
 * ψ(n) − ψ(n_label) + ψ(k) − ψ(m), where m points of any label lie as near as the k-th neighbour with the same label.
 * A label with too few samples uses a smaller k, and one with a single sample is left out.
 */
final class RossInformation extends NeighbourEstimator {
    private static final String LONE_LABELS =
            "Labels that occur only once have no neighbour, and were left out. Merge rare labels to count them.";

    RossInformation(Context context) {
        super(context);
    }

    @Override
    Evaluation evaluate(Samples all, SplittableRandom random) {
        boolean labelFirst = all.first().type() == SampleType.SYMBOL;
        Samples allLabels = labelFirst ? all.first() : all.second();
        SymbolCounts seen = SymbolCounts.of(allLabels);
        int[] kept = IntStream.range(0, all.size())
                .filter(i -> seen.countOf(allLabels.symbol(i)) > 1)
                .toArray();
        if (kept.length == 0) {
            return new Evaluation(InformationEstimate.unbounded(0, LONE_LABELS), new double[all.size()]);
        }
        Points points =
                Points.of(labelFirst ? all.second() : all.first()).select(kept).standardized();
        boolean repeats = points.hasRepeats();
        int n = kept.length;
        List<int[]> groups = groups(allLabels.select(kept));
        double[] terms = points.largestMagnitude() == 0
                ? new double[n]
                : terms(repeats ? points.dithered(random) : points, groups);
        TermMoments summary = TermMoments.of(terms);
        double bias = Math.abs(summary.mean()) * smoothingBias(n / groups.size(), points.dimension());
        // Neighbours share distances, which adds variance. The factors were fitted by simulation.
        InformationEstimate estimate = summary.toEstimate(
                        summary.mean(), (0.5 * summary.variance() + 0.25 / k) / n, bias, (double) n / k - 1, List.of())
                .withWarningIf(repeats, REPEATS)
                .withWarningIf(n < all.size(), LONE_LABELS);
        return new Evaluation(estimate, spreadOver(terms, kept, all.size()));
    }

    /** Returns the positions of each label's samples. */
    private static List<int[]> groups(Samples labels) {
        SymbolCounts counter = SymbolCounts.of(labels);
        List<int[]> groups = IntStream.range(0, counter.size())
                .mapToObj(group -> new int[(int) counter.countAt(group)])
                .toList();
        int[] filled = new int[groups.size()];
        for (int i = 0; i < labels.size(); i++) {
            int group = counter.positionOf(labels.symbol(i));
            groups.get(group)[filled[group]++] = i;
        }
        return groups;
    }

    private double[] terms(Points points, List<int[]> groups) {
        double[] radii = new double[points.size()];
        double[] terms = new double[points.size()];
        for (int[] group : groups) {
            int neighbour = Math.min(k, group.length - 1);
            double[] distances = new KdTree(points.select(group)).neighbourDistances(neighbour, KdTree.Norm.MAXIMUM);
            double offset = digamma(points.size()) - digamma(group.length) + digamma(neighbour);
            for (int i = 0; i < group.length; i++) {
                radii[group[i]] = distances[i];
                terms[group[i]] = offset;
            }
        }
        // The count takes in the point itself but not that neighbour, which comes to the same.
        int[] near = new KdTree(points).countsWithin(radii);
        Arrays.setAll(terms, i -> terms[i] - digamma(near[i]));
        return terms;
    }
}
