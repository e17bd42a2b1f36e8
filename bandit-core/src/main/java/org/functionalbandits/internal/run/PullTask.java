package org.functionalbandits.internal.run;

import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.functionalbandits.api.Backend;
import org.functionalbandits.api.Pull;
import org.functionalbandits.api.PullException;
import org.functionalbandits.api.Sample;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.internal.arms.ArmResolver;
import org.functionalbandits.internal.arms.OpenArm;
import org.functionalbandits.internal.arms.PullMetrics;
import org.functionalbandits.internal.backend.ArmSerialization;
import org.functionalbandits.internal.backend.BackendConnector;
import org.functionalbandits.internal.sampling.PullRandom;
import org.functionalbandits.internal.settings.ArmDefinition;
import org.functionalbandits.internal.settings.PullSettings;
import org.jspecify.annotations.Nullable;

/** One pull, which can be sent to another JVM. There it opens its own copy of the arm. */
final class PullTask implements Backend.Task<PullTask.Outcome> {
    private static final long serialVersionUID = 1L;

    /**
     * A sample, or why there is none, or neither if the pull was no longer needed.
     *
     * @param seconds how long the pull took, or NaN if it was only drawn
     */
    record Outcome(
            @Nullable Sample sample,
            @Nullable String failure,
            @Nullable Throwable cause,
            double seconds) implements Serializable {
        /** Returns it with the sample that is to be ranked, or as a failure if it has none. */
        Outcome selected(OpenArm arm, PullMetrics metrics) {
            try {
                return sample == null ? this : new Outcome(arm.select(sample, seconds, metrics), null, null, seconds);
            } catch (PullException unusable) {
                return new Outcome(null, String.valueOf(unusable.getMessage()), null, seconds);
            }
        }
    }

    /** What all pulls of one arm share. */
    static final class Source implements Serializable {
        private static final long serialVersionUID = 1L;

        private final ArmDefinition definition;
        private final SampleType type;
        private final PullSettings pulling;
        private final long key;
        private final transient @Nullable OpenArm live;

        /** The pulls after this one are not needed, since it failed and took the arm out. */
        private final AtomicLong lastNeeded = new AtomicLong(Long.MAX_VALUE);

        Source(OpenArm arm, PullSettings pulling, long key) {
            this.definition = arm.definition();
            this.type = arm.type();
            this.pulling = pulling;
            this.key = key;
            this.live = arm;
        }

        long key() {
            return key;
        }

        void needNothingAfter(long index) {
            lastNeeded.accumulateAndGet(index, Math::min);
        }

        private void writeObject(ObjectOutputStream out) throws IOException {
            ArmSerialization.writeFields(out, List.of(definition));
        }

        private OpenArm arm(Backend.Worker worker, boolean hasInstances) {
            if (live != null) {
                return live;
            }
            ArmResolver resolver = BackendConnector.serviceOf(worker, ArmResolver.class);
            return worker.shared(
                            "arm " + key + " " + definition.name(),
                            Copy.class,
                            () -> new Copy(resolver.resolve(definition, pulling, hasInstances)
                                    .open(type)))
                    .arm();
        }
    }

    private record Copy(OpenArm arm) implements AutoCloseable {
        @Override
        public void close() {
            arm.arm().close();
        }
    }

    private final Source source;
    private final long index;
    private final @Nullable String instance;

    PullTask(Source source, long index, @Nullable String instance) {
        this.instance = instance;
        this.source = source;
        this.index = index;
    }

    @Override
    public Outcome call(Backend.Worker worker) throws InterruptedException {
        if (index > source.lastNeeded.get()) {
            return new Outcome(null, null, null, Double.NaN);
        }
        OpenArm arm = source.arm(worker, instance != null);
        // Only this pull's own instance travels, so it is the one instance of its list.
        Pull pull = new PullRandom(source.key, index, instance == null ? List.of() : List.of(instance));
        long start = System.nanoTime();
        try {
            return new Outcome(arm.pull(pull), null, null, arm.secondsSince(start));
        } catch (PullException failed) {
            return new Outcome(
                    null,
                    String.valueOf(failed.getMessage()),
                    source.live == null ? null : failed,
                    arm.secondsSince(start));
        }
    }
}
