package org.functionalbandits.io.internal.read;

import java.util.Optional;
import org.functionalbandits.api.Samples;
import org.functionalbandits.arm.ArmData;

/**
 * One arm of a data file.
 *
 * @param data its samples in the order of the file, and what is known of them
 * @param failed how many failed runs or requests were left out
 */
public record DataArm(String name, ArmData data, long failed) {
    /** Returns an arm of which only the samples are known. */
    static DataArm of(String name, Samples samples) {
        return new DataArm(name, ArmData.of(samples), 0);
    }

    /** Returns its samples. */
    public Samples samples() {
        return data.samples();
    }

    /** Returns how often each sample occurred, where the file holds counts. */
    public Optional<long[]> counts() {
        return data.counts();
    }
}
