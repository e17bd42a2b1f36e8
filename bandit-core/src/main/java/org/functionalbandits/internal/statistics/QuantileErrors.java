package org.functionalbandits.internal.statistics;

import java.util.Arrays;
import org.apache.commons.math3.special.Erf;
import org.functionalbandits.api.Interval;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.api.Samples;

/**
 * A quantile's standard error rests on the density just around it, but dependence may carry it as far as another mode. So
 * its error is read from the order statistics that far out, as Woodruff (1952) does for surveys.
 */
final class QuantileErrors {
    /** A quantile's influence takes two values, and a third for samples that tie with it. */
    private static final int STEP_VALUES = 3;

    /** About the half-width of a 95% interval, in standard errors, at the few degrees of freedom that dependence leaves. */
    private static final double DEVIATE = 2.5;

    /** A double cannot hold the chance of straying much further. */
    private static final double FURTHEST = 35;

    private QuantileErrors() {}

    /** Returns whether an estimate is like a quantile: its influence is a step, though the samples are not. */
    static boolean isQuantile(double[] influence, Samples samples) {
        return samples.type() == SampleType.NUMBER && isStep(influence) && !isStep(samples.toArray());
    }

    private static boolean isStep(double[] values) {
        return Arrays.stream(values).distinct().limit(STEP_VALUES + 1).count() <= STEP_VALUES;
    }

    /** Returns the dependence, with the widening that turns the arms' local error into that of their order statistics. */
    static Dependence widen(Dependence dependence, double localError, ArmStatistics... arms) {
        if (dependence.factor() <= 1) {
            return dependence;
        }
        double error = 0;
        for (ArmStatistics arm : arms) {
            error = Math.hypot(error, distantError(arm, dependence.factor()));
        }
        double widening = error / localError;
        return widening > 0 && Double.isFinite(widening) ? dependence.widenedBy(widening) : dependence;
    }

    /** Returns NaN where the order statistics do not tell. */
    private static double distantError(ArmStatistics arm, double factor) {
        // Bounds that lie beyond all the samples are infinite, so nearer ones are tried.
        for (double far = Math.min(DEVIATE * Math.sqrt(factor), FURTHEST); far > DEVIATE; far *= 0.8) {
            Interval bounds = arm.exactBounds(Erf.erfc(far / Math.sqrt(2)), false);
            double reach = Math.max(bounds.high() - arm.estimate(), arm.estimate() - bounds.low());
            if (Double.isFinite(reach)) {
                return reach / far;
            }
        }
        return Double.NaN;
    }
}
