package org.functionalbandits.info;

import java.util.OptionalDouble;
import org.functionalbandits.api.Context;
import org.functionalbandits.api.Direction;
import org.functionalbandits.api.Distribution;
import org.functionalbandits.api.Functional;
import org.functionalbandits.api.Interval;
import org.functionalbandits.api.Parameter;

/** A functional whose value is an amount of information. It is worked out in nats, and reported in the user's base. */
interface InformationFunctional extends Functional {
    Parameter BASE =
            Parameter.choice("base", "2 for bits, or e for nats", "2", "e").withDefault("2");

    Interval NOT_NEGATIVE = new Interval(0, Double.POSITIVE_INFINITY);

    /** Returns how many nats make one unit of the result. */
    static double natsPerUnit(Context context) {
        return isInNats(context) ? 1 : Math.log(2);
    }

    private static boolean isInNats(Context context) {
        return context.functional().text("base").equals("e");
    }

    /** Returns the true value in nats, or NaN if it is not known. */
    double exactNats(Context context, Distribution distribution);

    @Override
    default OptionalDouble exactValue(Context context, Distribution distribution) {
        double nats = exactNats(context, distribution);
        return Double.isNaN(nats) ? OptionalDouble.empty() : OptionalDouble.of(nats / natsPerUnit(context) + 0.0);
    }

    @Override
    default Direction direction(boolean costs) {
        return Direction.HIGHEST;
    }

    @Override
    default String unit(Context context, String sampleUnit) {
        return isInNats(context) ? "nats" : "bits";
    }
}
