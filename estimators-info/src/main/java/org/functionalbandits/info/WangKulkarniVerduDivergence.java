package org.functionalbandits.info;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.functionalbandits.api.Context;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.Samples;

/**
 * Divergence as (dim/n) · Σ ln(ν/ρ) + ln(m/(n − 1)), where ρ is a sample's distance to its k-th neighbour in its own
 * arm, and ν among the m reference samples. It can be slightly negative.
 */
final class WangKulkarniVerduDivergence extends NeighbourEstimator {
    /** The true value may exceed the estimate by this many times the mean excess of the ratios. It was fitted by simulation. */
    private static final double ROOM_PER_EXCESS = 4;

    /** A smaller reference hides more of the excess, so the room grows. This size too was fitted by simulation. */
    private static final double AMPLE_REFERENCE = 500;

    /** A larger mean excess, in nats, draws a warning. It is a rule of thumb. */
    private static final double WORRYING_EXCESS = 0.25;

    private final Optional<Points> reference;
    private final boolean referenceHadInfinite;

    WangKulkarniVerduDivergence(Context context) {
        super(context);
        this.reference = context.reference().map(given -> Points.of(given.select(finitePositions(given))));
        int usable = reference.map(Points::size).orElse(0);
        this.referenceHadInfinite =
                usable < context.reference().map(Samples::size).orElse(0);
        if (reference.isPresent() && usable < k) {
            throw new InputException("The reference has " + usable + " finite samples, but " + context.estimator()
                    + " needs " + k + ". Use a larger reference, or a smaller k.");
        }
    }

    @Override
    Evaluation evaluate(Samples samples, SplittableRandom random) {
        Points others = reference.orElseThrow(Divergence::missingReference);
        int dimension = samples.dimension();
        if (others.dimension() != dimension) {
            throw new InputException("The reference has vectors of length " + others.dimension()
                    + ", but an arm's have length " + dimension + ". Give them all one length.");
        }
        int n = samples.size();
        int m = others.size();
        Points given = others.followedBy(Points.of(samples));
        boolean repeats = given.hasRepeats();
        Points all = repeats ? given.dithered(random) : given;
        Points own = all.slice(m, m + n);
        double[] inOwn = logNeighbourVolumes(own);
        double[] inReference =
                logBallVolumes(new KdTree(all.slice(0, m), all.largestMagnitude()).distancesFrom(own, k), dimension);
        double offset = Math.log(m / (n - 1.0));
        double[] logRatios = new double[n];
        Arrays.setAll(logRatios, i -> inReference[i] - inOwn[i] + offset);
        TermMoments terms = TermMoments.of(logRatios);
        // The reference's noise grows with the mean ratio of the densities: the arm lives where the reference is
        // sparse.
        double sparseness = Math.min(m, Math.exp(2 * Math.max(0, terms.mean())));
        double further = sharedVariance(terms) + (1.0 / k + sparseness - 1) / m;
        // A large ratio marks a sample beyond the reference's reach, where the true ratio may be larger still.
        double reach = Math.log((double) m / k) / 3;
        double beyond = Arrays.stream(logRatios)
                        .map(ratio -> Math.max(0, ratio - reach))
                        .sum()
                / n;
        double bias = smoothingBias(Math.min(n, m), dimension);
        InformationEstimate estimate = terms.toEstimate(
                        terms.mean(), further, bias, (double) Math.min(n, m) / k - 1, List.of())
                .withRoomAbove(ROOM_PER_EXCESS * beyond * Math.max(1, Math.sqrt(AMPLE_REFERENCE / m)))
                .withWarningIf(
                        beyond > WORRYING_EXCESS,
                        "Many samples lie where the reference has few or none, so the true divergence may be far larger."
                                + " Use a larger reference.")
                .withWarningIf(repeats, REPEATS)
                .withWarningIf(
                        referenceHadInfinite,
                        "Infinite samples of the reference were left out. Replace them by a finite limit to count them.");
        return new Evaluation(estimate, logRatios);
    }
}
