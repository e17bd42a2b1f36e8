package org.functionalbandits.info;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.commons.math3.special.Gamma;
import org.functionalbandits.api.Context;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.Samples;

/**
 * Differential Rényi entropy of order q ≠ 1: ln[Γ(k) / Γ(k + 1 − q) · mean(((n − 1) · volume)^(1 − q))] / (1 − q), over
 * the balls that reach each sample's k-th neighbour.
 */
final class LeonenkoPronzatoSavaniEntropy extends NeighbourEstimator {
    private final double power;

    LeonenkoPronzatoSavaniEntropy(Context context) {
        super(context);
        this.power = 1 - context.functional().number("order");
        if (k + power <= 0) {
            throw new InputException(
                    context.functional() + " needs more than order - 1 neighbours. Use setting `estimator` knn:k="
                            + steadyK() + ", or a lower order.");
        }
    }

    /** Returns the least k at which the terms have a finite variance. */
    private long steadyK() {
        return (long) (1 - 2 * power);
    }

    @Override
    Evaluation evaluate(Samples samples, SplittableRandom random) {
        Points points = Points.of(samples);
        boolean repeats = points.hasRepeats();
        double[] logs = logNeighbourVolumes(repeats ? points.dithered(random) : points);
        double largest = Arrays.stream(logs).map(log -> power * log).max().orElseThrow();
        double[] powers =
                Arrays.stream(logs).map(log -> Math.exp(power * log - largest)).toArray();
        int n = points.size();
        double mean = Arrays.stream(powers).sum() / n;
        double value =
                Math.log(n - 1.0) + (Gamma.logGamma(k) - Gamma.logGamma(k + power) + largest + Math.log(mean)) / power;
        double[] influence =
                Arrays.stream(powers).map(each -> (each / mean - 1) / power).toArray();
        TermMoments terms = TermMoments.of(influence);
        // A few large terms can carry the mean: Kish's effective number of them limits the degrees of freedom.
        double effective = n / (1 + terms.variance() * power * power);
        // Below order 1 the tails count for more, and the samples reach only so far into them. More lies beyond
        // their reach with each dimension. Both factors were fitted by simulation, on normal arms.
        double beyondReach = power > 0 ? 4 * k * power / (mean * n) : 0;
        double bias = smoothingBias(n, points.dimension()) + beyondReach;
        // Above order 1 the large terms come from close pairs, so each comes twice. The factor was
        // fitted by simulation at order 2.
        double further = sharedVariance(terms) + Math.max(0, -power) * 1.5 * terms.variance() / n;
        InformationEstimate estimate = terms.toEstimate(value, further, bias, effective / k - 1, List.of())
                .withRoomAbove(beyondReach * (points.dimension() - 1) * power / (1 - power))
                .withWarningIf(repeats, REPEATS)
                .withWarningIf(
                        k < steadyK(),
                        "At this order the estimate is erratic with so few neighbours. Use setting `estimator` knn:k="
                                + steadyK() + " or more.");
        return new Evaluation(estimate, influence);
    }
}
