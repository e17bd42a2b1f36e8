package org.functionalbandits.info;

import java.util.List;
import java.util.SplittableRandom;
import org.functionalbandits.api.Context;
import org.functionalbandits.api.Samples;

/** Differential entropy as ψ(n) − ψ(k) + the mean log volume of the ball that reaches each sample's k-th neighbour. */
final class KozachenkoLeonenko extends NeighbourEstimator {
    KozachenkoLeonenko(Context context) {
        super(context);
    }

    @Override
    Reading read(Samples samples, SplittableRandom random) {
        Points points = Points.of(samples);
        boolean repeats = points.hasRepeats();
        KdTree tree = new KdTree(repeats ? points.dithered(random) : points);
        Terms terms = Terms.of(Balls.logVolumes(tree.neighbourDistances(k, KdTree.Norm.EUCLIDEAN), points.dimension()));
        int n = points.size();

        return terms.reading(
                        Balls.digamma(n) - Balls.digamma(k) + terms.mean(),
                        sharedVariance(terms),
                        smoothingBias(n, points.dimension()),
                        (double) n / k - 1,
                        List.of())
                .withWarningIf(repeats, REPEATS);
    }
}
