package org.functionalbandits.internal.settings;

import java.io.Serializable;
import java.util.Map;
import java.util.stream.LongStream;
import org.functionalbandits.api.Arm;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.api.Samples;
import org.functionalbandits.arm.NumberArm;
import org.jspecify.annotations.Nullable;

/** An arm as the user described it. */
public sealed interface ArmDefinition extends Serializable {
    /** Returns the arm's name. */
    String name();

    /** An arm that a source makes from a spec, with its values for the grid's placeholders. */
    record Specified(String name, String spec, Map<String, String> grid) implements ArmDefinition {}

    /** Samples that exist already, each counted once unless there are counts. */
    @SuppressWarnings("ArrayRecordComponent") // millions of counts; never compared, and not changed once here
    record Data(String name, Samples samples, long @Nullable [] counts) implements ArmDefinition {
        /** Up to here, a double holds every count exactly. */
        private static final long MOST_COUNTED = 1L << 53;

        /** Returns data with a checked copy of the counts. */
        public static Data counted(String name, Samples samples, long[] counts) {
            if (counts.length != samples.size() || LongStream.of(counts).anyMatch(count -> count < 0)) {
                throw new InputException("Arm '" + name + "' needs one count, 0 or more, for each of its "
                        + samples.size() + " samples.");
            }
            if (LongStream.of(counts).asDoubleStream().sum() > (double) MOST_COUNTED) {
                throw new InputException(
                        "Arm '" + name + "' counts more than " + MOST_COUNTED + " samples, which is the limit.");
            }
            return new Data(name, samples, counts.clone());
        }
    }

    /** A Java function that gives numbers. */
    record Numbers(String name, NumberArm function) implements ArmDefinition {}

    /** A Java arm of any type. */
    record Custom(String name, SampleType type, Arm arm) implements ArmDefinition {}

    /** An arm that is measured elsewhere. */
    record Named(String name) implements ArmDefinition {}
}
