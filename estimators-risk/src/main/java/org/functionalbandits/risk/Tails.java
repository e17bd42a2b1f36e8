package org.functionalbandits.risk;

import java.math.BigDecimal;
import java.util.List;
import org.functionalbandits.api.Arguments;
import org.functionalbandits.api.Context;
import org.functionalbandits.api.Declaration;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.Interval;
import org.functionalbandits.api.Parameter;

/** What the functionals that look at one tail have in common. */
final class Tails {
    private static final String DEFAULT_TAIL = "0.05";
    /** Fewer samples than this make a tail thin. */
    private static final int THIN = 5;

    private Tails() {}

    /** Declares a functional that takes its tail as {@code tail=} or as {@code confidence=}. */
    static Declaration declaration(String id, String help) {
        return Declaration.of(
                id,
                help,
                Parameter.number("tail", "the share of worst outcomes; " + DEFAULT_TAIL + " if left out")
                        .above(0)
                        .atMost(1)
                        .optional()
                        .withExample(DEFAULT_TAIL),
                Parameter.number("confidence", "another way to give the tail: 0.95 stands for tail=0.05")
                        .above(0)
                        .below(1)
                        .optional());
    }

    /** Returns the arguments with a tail and no confidence. */
    static Arguments normalize(Declaration declaration, Arguments given) {
        if (!given.has("confidence")) {
            return given.has("tail") ? given : declaration.parse("tail=" + DEFAULT_TAIL);
        }
        BigDecimal tail = BigDecimal.ONE.subtract(given.decimal("confidence"));
        if (given.has("tail") && given.decimal("tail").compareTo(tail) != 0) {
            throw new InputException("In " + given + ", tail and confidence disagree: that confidence stands for tail="
                    + tail.toPlainString() + ". Give only one.");
        }
        return declaration.parse("tail=" + tail.toPlainString());
    }

    /** Returns the levels of the worst share of the samples. */
    static Interval levels(Context context, double tail) {
        return context.costs() ? new Interval(1 - tail, 1) : new Interval(0, tail);
    }

    /** Warns of a tail that is probably a confidence. */
    static List<String> mixUp(BigDecimal tail) {
        if (tail.doubleValue() <= 0.5) {
            return List.of();
        }
        String meant = tail.doubleValue() == 1
                ? DEFAULT_TAIL
                : BigDecimal.ONE.subtract(tail).toPlainString();
        return List.of("A tail of " + tail.toPlainString() + " takes in most of the samples, not just the worst."
                + " If that is a confidence level, the tail to give is " + meant + ".");
    }

    /** Warns if few of the samples lie in a tail. The middle of a distribution and its very ends are not tails. */
    static List<String> thinness(double tail, long count) {
        long enough = (long) Math.ceil(THIN / tail - 1e-6);
        return tail > 0 && tail <= 0.25 && count < enough
                ? List.of("Fewer than " + THIN
                        + " samples lie in the tail, so the estimate is rough and tends to understate it."
                        + " Use at least " + enough + " samples, or a less extreme level.")
                : List.of();
    }

    /** Returns an interval as it is for the sign 1, and mirrored for −1. */
    static Interval times(double sign, Interval interval) {
        return sign > 0 ? interval : new Interval(0 - interval.high(), 0 - interval.low());
    }
}
