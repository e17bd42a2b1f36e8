package org.functionalbandits.risk;

import java.util.List;
import java.util.Optional;
import org.functionalbandits.api.Arguments;
import org.functionalbandits.api.Context;
import org.functionalbandits.api.Direction;
import org.functionalbandits.api.Functional;
import org.functionalbandits.api.Interval;

/** A measure of risk with one tail, given as {@code tail=} or {@code confidence=}. */
interface TailRisk extends Functional {
    @Override
    default Direction direction(boolean costs) {
        return Direction.LOWEST;
    }

    @Override
    default Arguments normalize(Arguments arguments) {
        return Tails.normalize(declaration(), arguments);
    }

    @Override
    default Optional<Interval> tail(Context context) {
        return Optional.of(Tails.levels(context, context.functional().number("tail")));
    }

    @Override
    default String unit(Context context, String sampleUnit) {
        return sampleUnit;
    }

    @Override
    default List<String> warnings(Context context) {
        return Tails.mixUp(context.functional().decimal("tail"));
    }
}
