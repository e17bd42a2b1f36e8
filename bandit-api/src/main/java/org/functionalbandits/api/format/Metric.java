package org.functionalbandits.api.format;

import java.util.Objects;
import java.util.Optional;
import org.functionalbandits.api.Direction;

/**
 * What a sample measures. Give times in seconds, with the unit "s", unless the tool's users think in another unit. The
 * host converts between ns, us, ms, s, min, hr and day, also in forms such as "ms/op" and "ops/s". Immutable.
 *
 * @since 1.1
 */
public final class Metric {
    private final String name;
    private final String unit;
    private final Optional<Direction> direction;

    private Metric(String name, String unit, Optional<Direction> direction) {
        this.name = Objects.requireNonNull(name, "name");
        this.unit = Objects.requireNonNull(unit, "unit");
        this.direction = direction;
    }

    /** Returns a metric of which less is better, such as a time. */
    public static Metric lowerIsBetter(String name, String unit) {
        return new Metric(name, unit, Optional.of(Direction.LOWEST));
    }

    /** Returns a metric of which more is better, such as a throughput. */
    public static Metric higherIsBetter(String name, String unit) {
        return new Metric(name, unit, Optional.of(Direction.HIGHEST));
    }

    /** Returns a metric for which the file does not tell which way is better. */
    public static Metric of(String name, String unit) {
        return new Metric(name, unit, Optional.empty());
    }

    /** Returns the name that users pick it by. */
    public String name() {
        return name;
    }

    /** Returns the unit of its samples, which is empty if they have none. */
    public String unit() {
        return unit;
    }

    /** Returns which end of its samples is better, if that is known. */
    public Optional<Direction> direction() {
        return direction;
    }
}
