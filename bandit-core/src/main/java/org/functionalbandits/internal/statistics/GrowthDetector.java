package org.functionalbandits.internal.statistics;

import org.functionalbandits.api.Estimator;
import org.functionalbandits.api.Samples;

/**
 * Notices an estimator whose value depends on the number of samples, as a maximum, a drawdown or a total does. It halves an arm's
 * samples again and again, and compares each part's estimate with those of its two halves. An estimate that settles on a value lies
 * between them about half of the time. One that grows is never below either, and a total is their sum.
 */
final class GrowthDetector {
    /** Four halvings compare 15 parts with their halves, at the cost of five estimates of the whole. */
    private static final int MOST_HALVINGS = 4;

    /** With fewer than the seven parts of three halvings, chance alone would often look like growth. */
    private static final int FEWEST_HALVINGS = 3;

    private static final double ROUNDING = 1e-9;

    private final Estimator estimator;
    private int parts;
    private int aboveAHalf;
    private int belowAHalf;
    private int sums;

    private GrowthDetector(Estimator estimator) {
        this.estimator = estimator;
    }

    /** Returns whether the estimate only rises, only falls, or adds up, as these samples are put together. */
    static boolean dependsOnCount(Estimator estimator, Samples samples) {
        int halvings = MOST_HALVINGS;
        while (halvings > 0 && samples.size() >> halvings < Math.max(1, estimator.minimumSamples())) {
            halvings--;
        }
        if (halvings < FEWEST_HALVINGS) {
            return false;
        }
        GrowthDetector found = new GrowthDetector(estimator);
        try {
            found.visit(samples, halvings);
        } catch (RuntimeException tooFewSamples) {
            // An estimator that never said how many samples it needs must not fail a run for the sake of a warning.
            return false;
        }
        // Repeated values make ties, so only most parts need to differ from a half.
        boolean oftenDiffers = 3 * Math.max(found.aboveAHalf, found.belowAHalf) >= 2 * found.parts;
        return oftenDiffers && (Math.min(found.aboveAHalf, found.belowAHalf) == 0 || found.sums == found.parts);
    }

    private double visit(Samples part, int halvings) {
        double whole = estimator.estimate(part);
        if (halvings > 0) {
            double first = visit(part.slice(0, part.size() / 2), halvings - 1);
            double second = visit(part.slice(part.size() / 2, part.size()), halvings - 1);
            double slack = ROUNDING * (Math.abs(first) + Math.abs(second));
            parts++;
            aboveAHalf += whole > Math.min(first, second) + slack ? 1 : 0;
            belowAHalf += whole < Math.max(first, second) - slack ? 1 : 0;
            sums += Math.abs(whole - first - second) <= slack ? 1 : 0;
        }
        return whole;
    }
}
