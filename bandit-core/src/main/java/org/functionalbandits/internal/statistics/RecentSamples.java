package org.functionalbandits.internal.statistics;

import org.functionalbandits.api.SampleBuffer;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.api.Samples;

/** The latest part of a stream of samples, in bounded memory. What it holds depends only on how many it has been given. */
final class RecentSamples {
    /** It holds one or two times this many: up to 512 kB of numbers. */
    private static final int PART = 32_768;

    private final SampleType type;
    private SampleBuffer older;
    private SampleBuffer newer;

    RecentSamples(SampleType type) {
        this.type = type;
        this.older = new SampleBuffer(type);
        this.newer = new SampleBuffer(type);
    }

    void add(Samples samples) {
        for (int from = 0; from < samples.size(); ) {
            int to = Math.min(samples.size(), from + PART - newer.size());
            newer.add(samples.slice(from, to));
            if (newer.size() == PART) {
                older = newer;
                newer = new SampleBuffer(type);
            }
            from = to;
        }
    }

    Samples samples() {
        SampleBuffer both = new SampleBuffer(type);
        both.add(older.samples());
        both.add(newer.samples());
        return both.samples();
    }
}
