package org.functionalbandits.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.functionalbandits.api.SampleBuffer;
import org.functionalbandits.api.Samples;
import org.functionalbandits.internal.statistics.ArmEstimators;
import org.functionalbandits.internal.statistics.StatisticsTable;
import org.functionalbandits.result.Trace;

/** Keeps a bounded share of a run's samples and history, for charts. */
public final class TraceRecorder {
    /** 16 MB of numbers. */
    private static final int SAMPLES_IN_ALL = 2_000_000;

    /** More would not change how a histogram looks. */
    public static final int MOST_PER_ARM = 20_000;

    private static final int FEWEST_PER_ARM = 20;
    private static final int MOST_STEPS = 64;

    private final int perArm;
    private final SampleBuffer[] samples;
    private final List<long[]> steps = new ArrayList<>();
    private long batches;
    private long stride = 1;

    TraceRecorder(ArmEstimators estimators) {
        perArm = Math.max(FEWEST_PER_ARM, Math.min(MOST_PER_ARM, SAMPLES_IN_ALL / estimators.arms()));
        samples = estimators.newBuffers();
    }

    /** Keeps an arm's first samples, which are as fair a share as any. Different arms may be told at once. */
    void addSamples(int arm, Samples more) {
        samples[arm].add(more.slice(0, Math.min(more.size(), perArm - samples[arm].size())));
    }

    /** Notes each arm's pulls after a batch. When there are too many notes, every other one goes. */
    void addStep(StatisticsTable statistics) {
        if (batches++ % stride != 0) {
            return;
        }
        long[] counts = new long[samples.length + 1];
        for (int arm = 0; arm < samples.length; arm++) {
            counts[arm] = statistics.ranked(arm).count();
            counts[samples.length] += counts[arm];
        }
        steps.add(counts);
        if (steps.size() > MOST_STEPS) {
            for (int i = MOST_STEPS - 1; i > 0; i -= 2) {
                steps.remove(i);
            }
            stride *= 2;
        }
    }

    Trace trace(int arm, Trace.Step last) {
        return new Trace(
                samples[arm].samples(),
                Stream.concat(
                                steps.stream()
                                        .map(counts -> new Trace.Step(counts[samples.length], counts[arm]))
                                        .filter(step -> step.allPulls() < last.allPulls()),
                                Stream.of(last))
                        .toList());
    }
}
