package org.functionalbandits.result;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * What is known of one arm beyond its estimate. Implemented by the library; later releases may add methods.
 *
 * @since 1.1
 */
public interface ArmDetails {
    /** Returns how many clusters its samples came in, if they did. */
    default OptionalInt clusters() {
        return OptionalInt.empty();
    }

    /** Returns how many independent samples would tell as much as its own do. */
    default OptionalDouble effectivePulls() {
        return OptionalDouble.empty();
    }

    /** Returns how far it is from the baseline, or else from the winner. It is empty for that arm itself. */
    default Optional<Margin> margin() {
        return Optional.empty();
    }

    /** Returns how it differs from the baseline, if there is one and it is another arm. */
    default Optional<Change> change() {
        return Optional.empty();
    }

    /** Returns whether it has a change, and has not been shown to be at most the tolerance worse than the baseline. */
    default boolean mayBeWorse() {
        return false;
    }

    /** Returns roughly how many times as much data would make an unknown change known, were the difference as it seems. */
    default OptionalDouble growthToSettle() {
        return OptionalDouble.empty();
    }

    /** Returns how it stands to each requirement, in the order given. */
    default List<RequirementResult> requirements() {
        return List.of();
    }
}
