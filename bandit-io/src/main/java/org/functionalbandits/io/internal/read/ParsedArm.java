package org.functionalbandits.io.internal.read;

import java.util.Optional;
import org.functionalbandits.api.Samples;
import org.functionalbandits.arm.ArmData;
import org.functionalbandits.io.internal.read.format.BenchmarkId;

/**
 * One arm of a data file.
 *
 * @param data its samples in the order of the file, and what is known of them
 * @param failed how many failed runs or requests were left out
 * @param id what matches it with the same benchmark in another file
 */
public record ParsedArm(String name, ArmData data, long failed, BenchmarkId id) {
    /** Creates one that only its name matches with the same arm of another file. */
    public ParsedArm(String name, ArmData data, long failed) {
        this(name, data, failed, BenchmarkId.of(name));
    }

    /** Returns an arm of which only the samples are known. */
    static ParsedArm of(String name, Samples samples) {
        return new ParsedArm(name, ArmData.of(samples), 0);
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
