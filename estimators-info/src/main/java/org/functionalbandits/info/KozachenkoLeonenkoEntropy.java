package org.functionalbandits.info;

import java.util.List;
import java.util.SplittableRandom;
import org.functionalbandits.api.Context;
import org.functionalbandits.api.Samples;

/** Differential entropy as ψ(n) − ψ(k) + the mean log volume of the ball that reaches each sample's k-th neighbour. */
final class KozachenkoLeonenkoEntropy extends NeighbourEstimator {
    KozachenkoLeonenkoEntropy(Context context) {
        super(context);
    }

    @Override
    Evaluation evaluate(Samples samples, SplittableRandom random) {
        Points points = Points.of(samples);
        boolean repeats = points.hasRepeats();
        double[] logs = logNeighbourVolumes(repeats ? points.dithered(random) : points);
        TermMoments terms = TermMoments.of(logs);
        int n = points.size();

        InformationEstimate estimate = terms.toEstimate(
                        digamma(n) - digamma(k) + terms.mean(),
                        sharedVariance(terms),
                        smoothingBias(n, points.dimension()),
                        (double) n / k - 1,
                        List.of())
                .withWarningIf(repeats, REPEATS);
        return new Evaluation(estimate, logs);
    }
}
