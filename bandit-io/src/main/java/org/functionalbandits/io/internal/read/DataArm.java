package org.functionalbandits.io.internal.read;

import java.util.Optional;
import org.functionalbandits.api.Samples;

/**
 * One arm of a data file.
 *
 * @param samples in the order of the file
 * @param counts how often each sample occurred, at least once, where the file holds counts
 * @param failed how many failed runs or requests were left out
 */
public record DataArm(String name, Samples samples, Optional<long[]> counts, long failed) {
    /** Returns an arm whose samples each occurred once. */
    static DataArm of(String name, Samples samples) {
        return new DataArm(name, samples, Optional.empty(), 0);
    }
}
