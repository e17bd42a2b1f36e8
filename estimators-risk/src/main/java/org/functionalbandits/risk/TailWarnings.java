package org.functionalbandits.risk;

import java.math.BigDecimal;
import java.util.List;

/** Warns of tails that are probably a mistake, or that hold too few samples. */
final class TailWarnings {
    /** Fewer samples than this make a tail thin. It is a rule of thumb, and only decides when to warn. */
    private static final int THIN = 5;

    private TailWarnings() {}

    /** Warns of a tail that is probably a confidence. */
    static List<String> ofMistakenConfidence(BigDecimal tail) {
        if (tail.doubleValue() <= 0.5) {
            return List.of();
        }
        String meant = tail.doubleValue() == 1
                ? TailRisk.DEFAULT_TAIL
                : BigDecimal.ONE.subtract(tail).toPlainString();
        return List.of("A tail of " + tail.toPlainString() + " takes in most of the samples, not just the worst."
                + " If that is a confidence level, the tail to give is " + meant + ".");
    }

    /** Warns if few of the samples lie in a tail. The middle of a distribution and its very ends are not tails. */
    static List<String> ofThinTail(double tail, long count) {
        long enough = (long) Math.ceil(THIN / tail - 1e-6);
        return tail > 0 && tail <= 0.25 && count < enough
                ? List.of("Fewer than " + THIN
                        + " samples lie in the tail, so the estimate is rough and tends to understate it."
                        + " Use at least " + enough + " samples, or a less extreme level.")
                : List.of();
    }

    /**
     * Warns if a variance rests on few samples. By Kish's formula it rests on n over the kurtosis of them. A normal
     * distribution has a kurtosis of 3, so twice that keeps small samples of it from drawing the warning.
     */
    static List<String> ofHeavyTails(Moments moments) {
        double kurtosis = moments.standardized(4);
        return kurtosis > 6 && moments.count() / kurtosis < THIN
                ? List.of("A few extreme samples carry most of the variance, so the true one may be far larger."
                        + " Use more samples, or avar, which bears heavy tails better.")
                : List.of();
    }

    /** Warns if few samples give a downside. */
    static List<String> ofFewShortfalls(long count) {
        return count < THIN
                ? List.of("Fewer than " + THIN
                        + " samples fall short of the rate, so the downside is rough, and with none"
                        + " the ratio is infinite. Use more samples, or a higher rate.")
                : List.of();
    }
}
