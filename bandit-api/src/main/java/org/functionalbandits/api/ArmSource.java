package org.functionalbandits.api;

import java.util.List;

/** One kind of arm, which users name by a spec: {@code id:key=value}. */
public interface ArmSource extends Extension {
    /**
     * Creates one arm. Start nothing yet: {@code plan} creates arms and never pulls them.
     *
     * @throws InputException if the arguments cannot work
     */
    Arm create(Arguments arguments, ArmContext context);

    /** Returns the types that such an arm can yield, the most natural first. The first that the functional takes is used. */
    default List<SampleType> sampleTypes(Arguments arguments) {
        return List.of(SampleType.NUMBER);
    }

    /** Returns whether a sample is a time in seconds. Samples are then costs, and pulls run one at a time by default. */
    default boolean measuresTime() {
        return false;
    }

    /**
     * Returns whether a pull acts on the world, as a command does, rather than drawing from a model. Such arms are
     * pulled in parallel and watched for drift, and cannot be simulated.
     */
    default boolean isExpensive() {
        return false;
    }
}
