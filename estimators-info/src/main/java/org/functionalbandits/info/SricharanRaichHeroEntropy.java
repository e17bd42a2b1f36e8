package org.functionalbandits.info;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.functionalbandits.api.Context;
import org.functionalbandits.api.Declaration;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.Parameter;
import org.functionalbandits.api.Samples;

/**
 * The paper's estimator of differential entropy. The first M samples give a k-nearest-neighbour density, and minus its
 * logarithm is averaged over the rest. It has ψ(k) for ln(k − 1), without which it would not converge at a fixed k.
 */
final class SricharanRaichHeroEntropy extends NeighbourEstimator {
    static final Declaration DECLARATION = Declaration.of(
            "knn-split",
            "a density from the first m samples, averaged over the rest",
            K,
            Parameter.integer("m", "the samples that give the density; half of them if left out")
                    .atLeast(1)
                    .atMost(1_000_000_000)
                    .optional());

    /** M, or 0 for half of the samples. */
    private final int fixed;

    SricharanRaichHeroEntropy(Context context) {
        super(context);
        this.fixed = context.estimator().has("m") ? context.estimator().integer("m") : 0;
        if (fixed > 0 && fixed < k) {
            throw new InputException(
                    "In " + context.estimator() + ", m is too small to hold k neighbours. Make it at least " + k + ".");
        }
    }

    @Override
    public int minimumSamples() {
        return Math.max(k, fixed) + 1;
    }

    @Override
    Evaluation evaluate(Samples samples, SplittableRandom random) {
        Points given = Points.of(samples);
        boolean repeats = given.hasRepeats();
        Points points = repeats ? given.dithered(random) : given;
        int m = fixed > 0 ? fixed : Math.max(k, points.size() / 2);
        int rest = points.size() - m;
        double[] radii = new KdTree(points.slice(0, m), points.largestMagnitude())
                .distancesFrom(points.slice(m, points.size()), k);
        double[] logs = logBallVolumes(radii, points.dimension());
        TermMoments terms = TermMoments.of(logs);
        // All the terms share the M samples, whose noise no number of further samples averages away. Its factor
        // was fitted by simulation.
        InformationEstimate estimate = terms.toEstimate(
                        Math.log(m) - digamma(k) + terms.mean(),
                        (1.0 / k + 0.25 * terms.variance()) / m,
                        smoothingBias(m, points.dimension()),
                        Math.min(rest, (double) m / k) - 1,
                        List.of())
                .withWarningIf(repeats, REPEATS);
        return new Evaluation(
                estimate, spreadOver(logs, IntStream.range(m, m + rest).toArray(), m + rest));
    }
}
