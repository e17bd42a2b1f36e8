package org.functionalbandits.internal.settings;

import java.io.Serializable;
import java.util.Map;
import java.util.function.Supplier;
import org.functionalbandits.api.Arm;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.api.Samples;
import org.functionalbandits.arm.ArmData;
import org.functionalbandits.arm.InstanceArm;
import org.functionalbandits.arm.MetricsArm;
import org.functionalbandits.arm.NumberArm;
import org.jspecify.annotations.Nullable;

/** An arm as the user described it. */
public sealed interface ArmDefinition extends Serializable {
    /** Returns the arm's name. */
    String name();

    /** An arm that a source makes from a spec, with its values for the grid's placeholders. */
    record Specified(String name, String spec, Map<String, String> grid) implements ArmDefinition {}

    /** Carries out a step, and names the arm in any refusal. */
    static <T> T naming(String arm, Supplier<T> step) {
        try {
            return step.get();
        } catch (InputException refusal) {
            throw new InputException("Arm '" + arm + "': " + refusal.getMessage(), refusal);
        }
    }

    /**
     * Samples that exist already.
     *
     * @param pairedInstances if not 0, they are pass after pass over this many instances of a paired run
     */
    record Data(String name, ArmData data, int pairedInstances) implements ArmDefinition {
        /** Creates data as the user gave them. */
        public Data(String name, ArmData data) {
            this(name, data, 0);
        }

        /** Returns the samples of the ranked metric. */
        public Samples samples() {
            return data.samples();
        }

        /** Returns how often each sample stands, unless each does once. */
        public long @Nullable [] counts() {
            return data.counts().orElse(null);
        }
    }

    /** A Java function of an instance. */
    record OnInstances(String name, InstanceArm function) implements ArmDefinition {}

    /** A Java function that gives metrics. */
    record WithMetrics(String name, MetricsArm function) implements ArmDefinition {}

    /** A Java function that gives numbers. */
    record Numbers(String name, NumberArm function) implements ArmDefinition {}

    /** A Java arm of any type. */
    record Custom(String name, SampleType type, Arm arm) implements ArmDefinition {}

    /** An arm that is measured elsewhere. */
    record Named(String name) implements ArmDefinition {}
}
