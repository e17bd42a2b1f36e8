package org.functionalbandits.cli.internal.read;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.functionalbandits.api.SampleType;

/**
 * What a command needs of a data file.
 *
 * @param types the types of sample that the functional takes
 * @param reference the arm that a divergence is measured from, in any letter case
 * @param measurements whether the file is the growing, always long one of {@code bandit next}
 * @param arms the arms that the measurements are of, if the user named them
 */
public record Wanted(Set<SampleType> types, Optional<String> reference, boolean measurements, List<String> arms) {
    /** Copies the collections. */
    public Wanted {
        types = Set.copyOf(types);
        arms = List.copyOf(arms);
    }

    boolean takes(SampleType type) {
        return types.contains(type);
    }

    boolean onlyPairs() {
        return types.stream().allMatch(SampleType::isPair);
    }
}
