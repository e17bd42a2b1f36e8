package org.functionalbandits.internal.run;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.functionalbandits.api.Backend;
import org.functionalbandits.arm.OnFailure;
import org.functionalbandits.internal.arms.ArmSet;
import org.functionalbandits.internal.arms.OpenArm;
import org.functionalbandits.internal.arms.PullMetrics;
import org.functionalbandits.internal.backend.WorkerPool;
import org.functionalbandits.internal.journal.Journal;
import org.functionalbandits.internal.journal.JournalEntry;
import org.functionalbandits.internal.sampling.PullRandom;
import org.functionalbandits.internal.sampling.RandomStreams;
import org.functionalbandits.internal.settings.PullSettings;
import org.functionalbandits.result.Ending;
import org.functionalbandits.result.RunException;
import org.jspecify.annotations.Nullable;

/**
 * Has pulls carried out by a backend, and writes each to the journal the moment that it is in. The calling thread
 * meanwhile watches the clock, and is handed each arm's pulls in their own order, however they finished.
 */
final class PullDispatcher {
    /** Limits the memory that the tasks of a large batch take. */
    private static final int MOST_TASKS_AT_ONCE = 1 << 14;

    /** Takes an arm's next pull. */
    @FunctionalInterface
    interface Receiver {
        void accept(int arm, JournalEntry entry);
    }

    private record Arrival(int arm, JournalEntry entry) {}

    private final List<OpenArm> arms;
    private final int candidates;
    private final PullMetrics metrics;
    private final List<String> instances;
    private final PullSettings pulling;
    private final Backend backend;
    private final @Nullable Journal journal;
    private final ProgressReporter progress;
    private final RandomGenerator interleaving;
    private final List<PullTask.Source> sources;
    private final List<TreeMap<Long, JournalEntry>> early = new ArrayList<>();
    private final long[] delivered;
    private final BitSet warmedUp = new BitSet();
    private long warmups;

    PullDispatcher(ArmSet armSet, long seed, Backend backend, @Nullable Journal journal, ProgressReporter progress) {
        this.arms = armSet.all();
        this.candidates = armSet.candidates().size();
        this.pulling = armSet.experiment().pulling();
        this.backend = backend;
        this.metrics = armSet.metrics();
        this.instances = armSet.trials().names();
        this.journal = journal;
        this.progress = progress;
        this.interleaving = RandomStreams.ofInterleaving(seed);
        this.sources = arms.stream()
                .map(arm -> new PullTask.Source(
                        arm,
                        pulling,
                        armSet.trials().settings().paired()
                                        && !arm.equals(armSet.reference().orElse(null))
                                ? RandomStreams.ofTrials(seed)
                                : RandomStreams.ofArm(seed, arm.name())))
                .toList();
        this.delivered = new long[arms.size()];
        Map<String, TreeMap<Long, JournalEntry>> byName = new HashMap<>();
        for (OpenArm arm : arms) {
            early.add(byName.computeIfAbsent(arm.name(), name -> new TreeMap<>()));
        }
        List<JournalEntry> earlier = journal == null ? List.of() : journal.entries();
        earlier.forEach(entry -> Objects.requireNonNull(byName.get(entry.arm())).put(entry.pull(), entry));
    }

    long warmups() {
        return warmups;
    }

    List<String> journalWarnings() {
        return journal == null ? List.of() : journal.warnings();
    }

    /** Hands over those of an arm's pulls that are in and have no gap before them. */
    void deliver(int arm, Receiver receiver) {
        for (JournalEntry entry; (entry = early.get(arm).remove(delivered[arm])) != null; ) {
            delivered[arm]++;
            receiver.accept(arm, entry);
        }
    }

    /** Returns how many pulls from an arm's next one would take in all that came early. */
    long pullsToLastRecorded(int arm) {
        return early.get(arm).isEmpty() ? 0 : early.get(arm).lastKey() + 1 - delivered[arm];
    }

    /** Makes each arm's next pulls, and returns why it stopped short, if it did. */
    Ending pull(long[] counts, Receiver receiver) {
        long[] next = delivered.clone();
        long[] left = counts.clone();
        Ending ending = warmUp(counts);
        for (long all = LongStream.of(left).sum();
                all > 0 && ending == Ending.NOT_YET;
                all = LongStream.of(left).sum()) {
            long[] part = new long[left.length];
            for (int arm = 0; arm < left.length; arm++) {
                part[arm] = Math.min(left[arm], (long) Math.ceil((double) left[arm] * MOST_TASKS_AT_ONCE / all));
                left[arm] -= part[arm];
            }
            List<Slot> slots = new ArrayList<>();
            for (int arm : interleaved(part)) {
                long index = next[arm]++;
                if (index >= delivered[arm] && !early.get(arm).containsKey(index)) {
                    slots.add(new Slot(arm, index));
                }
            }
            // Where pulls cost money, no more are started than can run at once, and only after a look at the total.
            int atOnce = metrics.spent() == null ? MOST_TASKS_AT_ONCE + left.length : backend.parallelism();
            for (int from = 0; from < slots.size() && ending == Ending.NOT_YET; from += atOnce) {
                ending = progress.isSpent()
                        ? Ending.FINISHED
                        : carryOut(slots.subList(from, Math.min(slots.size(), from + atOnce)), arrival -> {
                            early.get(arrival.arm).put(arrival.entry.pull(), arrival.entry);
                            deliver(arrival.arm, receiver);
                        });
            }
        }
        return ending;
    }

    private record Slot(int arm, long index) {}

    /** Spreads each arm's pulls evenly over a part of a batch, each at a random place within its own stretch. */
    private int[] interleaved(long[] counts) {
        record Place(int arm, double time) {}
        List<Place> places = new ArrayList<>();
        for (int arm = 0; arm < counts.length; arm++) {
            for (long i = 0; i < counts[arm]; i++) {
                places.add(new Place(arm, ((double) i + interleaving.nextDouble()) / (double) counts[arm]));
            }
        }
        return places.stream()
                .sorted(Comparator.comparingDouble(Place::time))
                .mapToInt(Place::arm)
                .toArray();
    }

    private Ending warmUp(long[] counts) {
        int[] notWarmedUp = IntStream.range(0, counts.length)
                .filter(arm -> counts[arm] > 0 && !warmedUp.get(arm))
                .toArray();
        List<Slot> slots = new ArrayList<>();
        for (int round = 1; round <= pulling.warmup(); round++) {
            for (int arm : notWarmedUp) {
                slots.add(new Slot(arm, -round));
            }
        }
        IntStream.of(notWarmedUp).forEach(warmedUp::set);
        return carryOut(slots, arrival -> warmups++);
    }

    private Ending carryOut(List<Slot> slots, Consumer<Arrival> take) {
        Ending ending = progress.check();
        if (slots.isEmpty() || ending != Ending.NOT_YET) {
            return ending;
        }
        List<PullTask> tasks = slots.stream()
                .map(slot -> new PullTask(sources.get(slot.arm), slot.index, instanceOf(slot)))
                .toList();
        BlockingQueue<Optional<Arrival>> arrivals = new LinkedBlockingQueue<>();
        try (WorkerPool pool = new WorkerPool(1)) {
            Future<?> work = pool.executor().submit(() -> {
                try {
                    backend.run(
                            tasks,
                            (outcome, i) -> record(slots.get(i), outcome)
                                    .map(Optional::of)
                                    .ifPresent(arrivals::add));
                    return null;
                } finally {
                    arrivals.add(Optional.empty());
                }
            });
            for (; ending == Ending.NOT_YET; ending = progress.check()) {
                Optional<Arrival> arrival = arrivals.poll(ProgressReporter.INTERVAL.toMillis(), TimeUnit.MILLISECONDS);
                if (arrival != null && arrival.isEmpty()) {
                    WorkerPool.await(work);
                    return Ending.NOT_YET;
                }
                if (arrival != null) {
                    take.accept(arrival.get());
                }
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            ending = Ending.CANCELLED;
        }
        arrivals.forEach(arrival -> arrival.ifPresent(take));
        return ending;
    }

    /** Runs on the backend's thread, so the pull is in the journal before that thread starts another. */
    private Optional<Arrival> record(Slot slot, PullTask.Outcome pulled) {
        OpenArm arm = arms.get(slot.arm);
        PullTask.Outcome outcome = pulled.selected(arm, metrics);
        String instance = instanceOf(slot);
        if (outcome.failure() != null) {
            if (pulling.onFailure() == OnFailure.STOP || slot.arm >= candidates) {
                throw withHowToResume(arm.failure(
                        slot.index,
                        (instance == null ? "" : "on the instance '" + instance + "', ") + outcome.failure(),
                        outcome.cause()));
            }
            if (pulling.onFailure() == OnFailure.DROP && slot.index >= 0) {
                sources.get(slot.arm).needNothingAfter(slot.index);
            }
        } else if (outcome.sample() == null) {
            return Optional.empty();
        }
        JournalEntry entry = new JournalEntry(
                arm.name(), Math.max(0, slot.index), outcome.sample(), outcome.failure(), instance, outcome.seconds());
        if (journal != null && slot.index >= 0) {
            journal.append(entry);
        }
        return Optional.of(new Arrival(slot.arm, entry));
    }

    private @Nullable String instanceOf(Slot slot) {
        return new PullRandom(sources.get(slot.arm).key(), slot.index, instances)
                .instance()
                .orElse(null);
    }

    private RunException withHowToResume(RunException failure) {
        return journal == null
                ? failure
                : new RunException(
                        failure.getMessage()
                                + " The journal has the finished pulls: the same command resumes it, also with another setting `timeout` or setting `onFailure`.",
                        failure);
    }
}
