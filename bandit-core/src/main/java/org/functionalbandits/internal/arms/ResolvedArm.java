package org.functionalbandits.internal.arms;

import java.util.List;
import java.util.function.Function;
import org.functionalbandits.api.Arm;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.internal.settings.ArmDefinition;

/**
 * An arm whose definition has been looked up and checked, and that can be opened once its type is chosen.
 *
 * @param types the types that it can yield, the most natural first
 */
public record ResolvedArm(
        ArmDefinition definition,
        List<SampleType> types,
        boolean timed,
        boolean expensive,
        Function<SampleType, Arm> create) {
    /** Creates the arm. */
    public OpenArm open(SampleType type) {
        return new OpenArm(definition, type, create.apply(type), expensive);
    }
}
