package org.functionalbandits.risk;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.functionalbandits.api.Arguments;
import org.functionalbandits.api.Context;
import org.functionalbandits.api.Declaration;
import org.functionalbandits.api.Direction;
import org.functionalbandits.api.Functional;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.Interval;
import org.functionalbandits.api.Parameter;

/** A measure of the risk in the worst outcomes. Their share is given as {@code tail=} or as {@code confidence=}. */
interface TailRisk extends Functional {
    String DEFAULT_TAIL = "0.05";

    /** Declares a functional that takes its tail as {@code tail=} or as {@code confidence=}. */
    static Declaration declare(String id, String help) {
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
    @Override
    default Arguments normalize(Arguments given) {
        if (!given.has("confidence")) {
            return given.has("tail") ? given : declaration().parse("tail=" + DEFAULT_TAIL);
        }
        BigDecimal tail = BigDecimal.ONE.subtract(given.decimal("confidence"));
        if (given.has("tail") && given.decimal("tail").compareTo(tail) != 0) {
            throw new InputException("In " + given + ", tail and confidence disagree: that confidence stands for tail="
                    + tail.toPlainString() + ". Give only one.");
        }
        return declaration().parse("tail=" + tail.toPlainString());
    }

    @Override
    default Direction direction(boolean costs) {
        return Direction.LOWEST;
    }

    @Override
    default Optional<Interval> tail(Context context) {
        List<WeightedTail> tails = WeightedTail.of(context);
        double widest = tails.get(tails.size() - 1).share();
        return Optional.of(context.costs() ? new Interval(1 - widest, 1) : new Interval(0, widest));
    }

    @Override
    default String unit(Context context, String sampleUnit) {
        return sampleUnit;
    }

    @Override
    default List<String> warnings(Context context) {
        return TailWarnings.ofMistakenConfidence(context.functional().decimal("tail"));
    }
}
