package org.functionalbandits.info;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.functionalbandits.api.Context;
import org.functionalbandits.api.Samples;

/**
 * Mutual information by the first algorithm of Kraskov, Stögbauer and Grassberger: ψ(k) + ψ(n) − mean(ψ(nx + 1) +
 * ψ(ny + 1)), counting on each side the points strictly nearer than the k-th neighbour of the pair. Columns are
 * standardised and the norm is the maximum. It can be slightly negative, and is 0 if a side is constant.
 */
final class KraskovInformation extends NeighbourEstimator {
    KraskovInformation(Context context) {
        super(context);
    }

    @Override
    Evaluation evaluate(Samples samples, SplittableRandom random) {
        Points first = Points.of(samples.first()).standardized();
        Points second = Points.of(samples.second()).standardized();
        int n = samples.size();
        boolean firstRepeats = first.hasRepeats();
        boolean secondRepeats = second.hasRepeats();
        double[] terms = first.largestMagnitude() == 0 || second.largestMagnitude() == 0
                ? new double[n]
                : terms(
                        firstRepeats ? first.dithered(random) : first,
                        secondRepeats ? second.dithered(random) : second);
        TermMoments summary = TermMoments.of(terms);
        double bias = Math.abs(summary.mean()) * smoothingBias(n, samples.dimension());
        InformationEstimate estimate = summary.toEstimate(
                        summary.mean(), sharedVariance(summary), bias, (double) n / k - 1, List.of())
                .withWarningIf(firstRepeats || secondRepeats, REPEATS);
        return new Evaluation(estimate, terms);
    }

    private double[] terms(Points first, Points second) {
        double[] radii = new KdTree(first.beside(second)).neighbourDistances(k, KdTree.Norm.MAXIMUM);
        int[] inFirst = new KdTree(first).countsWithin(radii);
        int[] inSecond = new KdTree(second).countsWithin(radii);
        double offset = digamma(k) + digamma(radii.length);
        double[] terms = new double[radii.length];
        Arrays.setAll(terms, i -> offset - digamma(inFirst[i]) - digamma(inSecond[i]));
        return terms;
    }
}
