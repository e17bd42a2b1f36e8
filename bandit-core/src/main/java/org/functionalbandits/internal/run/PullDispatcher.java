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
import org.functionalbandits.internal.backend.Chore;
import org.functionalbandits.internal.journal.JournalEntry;
import org.functionalbandits.internal.journal.Journal;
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
    private static final int MOST_IN_A_WAVE = 1 << 14;

    /** Takes an arm's next pull. */
    @FunctionalInterface
    interface Sink {
        void accept(int arm, JournalEntry entry);
    }

    private record Arrival(int arm, JournalEntry entry) {}

    private final List<OpenArm> arms;
    private final int candidates;
    private final PullSettings pulling;
    private final Backend backend;
    private final @Nullable Journal journal;
    private final ProgressReporter watch;
    private final RandomGenerator interleaving;
    private final List<PullTask.Source> sources;
    private final List<TreeMap<Long, JournalEntry>> early = new ArrayList<>();
    private final long[] delivered;
    private final BitSet warm = new BitSet();
    private long warmups;

    PullDispatcher(ArmSet lineup, long seed, Backend backend, @Nullable Journal journal, ProgressReporter watch) {
        this.arms = lineup.all();
        this.candidates = lineup.candidates().size();
        this.pulling = lineup.experiment().pulling();
        this.backend = backend;
        this.journal = journal;
        this.watch = watch;
        this.interleaving = RandomStreams.ofInterleaving(seed);
        this.sources = arms.stream()
                .map(arm -> new PullTask.Source(arm, pulling, RandomStreams.ofArm(seed, arm.name())))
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

    /** Hands over those of an arm's pulls that are in and have no gap before them. */
    void deliver(int arm, Sink sink) {
        for (JournalEntry entry; (entry = early.get(arm).remove(delivered[arm])) != null; ) {
            delivered[arm]++;
            sink.accept(arm, entry);
        }
    }

    /** Returns how many pulls from an arm's next one would take in all that came early. */
    long reach(int arm) {
        return early.get(arm).isEmpty() ? 0 : early.get(arm).lastKey() + 1 - delivered[arm];
    }

    /** Makes each arm's next pulls, and returns why it stopped short, if it did. */
    Ending pull(long[] counts, Sink sink) {
        long[] next = delivered.clone();
        long[] left = counts.clone();
        Ending ending = warmUp(counts);
        for (long all = LongStream.of(left).sum();
                all > 0 && ending == Ending.NOT_YET;
                all = LongStream.of(left).sum()) {
            long[] wave = new long[left.length];
            for (int arm = 0; arm < left.length; arm++) {
                wave[arm] = Math.min(left[arm], (long) Math.ceil((double) left[arm] * MOST_IN_A_WAVE / all));
                left[arm] -= wave[arm];
            }
            List<Slot> slots = new ArrayList<>();
            for (int arm : interleaved(wave)) {
                long index = next[arm]++;
                if (index >= delivered[arm] && !early.get(arm).containsKey(index)) {
                    slots.add(new Slot(arm, index));
                }
            }
            ending = carryOut(slots, arrival -> {
                early.get(arrival.arm).put(arrival.entry.pull(), arrival.entry);
                deliver(arrival.arm, sink);
            });
        }
        return ending;
    }

    private record Slot(int arm, long index) {}

    /** Spreads each arm's pulls evenly over the wave, each at a random place within its own stretch. */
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
        int[] cold = IntStream.range(0, counts.length)
                .filter(arm -> counts[arm] > 0 && !warm.get(arm))
                .toArray();
        List<Slot> slots = new ArrayList<>();
        for (int round = 1; round <= pulling.warmup(); round++) {
            for (int arm : cold) {
                slots.add(new Slot(arm, -round));
            }
        }
        IntStream.of(cold).forEach(warm::set);
        return carryOut(slots, arrival -> warmups++);
    }

    private Ending carryOut(List<Slot> slots, Consumer<Arrival> take) {
        Ending ending = watch.check();
        if (slots.isEmpty() || ending != Ending.NOT_YET) {
            return ending;
        }
        List<PullTask> tasks = slots.stream()
                .map(slot -> new PullTask(sources.get(slot.arm), slot.index))
                .toList();
        BlockingQueue<Optional<Arrival>> arrivals = new LinkedBlockingQueue<>();
        Chore work = new Chore(
                () -> backend.run(
                        tasks,
                        (outcome, i) ->
                                record(slots.get(i), outcome).map(Optional::of).ifPresent(arrivals::add)),
                ended -> arrivals.add(Optional.empty()));
        try {
            for (; ending == Ending.NOT_YET; ending = watch.check()) {
                Optional<Arrival> arrival = arrivals.poll(ProgressReporter.TICK.toMillis(), TimeUnit.MILLISECONDS);
                if (arrival != null && arrival.isEmpty()) {
                    work.rethrow();
                    return Ending.NOT_YET;
                }
                if (arrival != null) {
                    take.accept(arrival.get());
                }
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            ending = Ending.CANCELLED;
        } finally {
            work.stop();
        }
        arrivals.forEach(arrival -> arrival.ifPresent(take));
        return ending;
    }

    /** Runs on the backend's thread, so the pull is in the journal before that thread starts another. */
    private Optional<Arrival> record(Slot slot, PullTask.Outcome outcome) {
        OpenArm arm = arms.get(slot.arm);
        if (outcome.failure() != null) {
            if (pulling.onFailure() == OnFailure.STOP || slot.arm >= candidates) {
                throw withHowToResume(arm.failure(slot.index, outcome.failure(), outcome.cause()));
            }
            if (pulling.onFailure() == OnFailure.DROP && slot.index >= 0) {
                sources.get(slot.arm).needNothingAfter(slot.index);
            }
        } else if (outcome.sample() == null) {
            return Optional.empty();
        }
        JournalEntry entry = new JournalEntry(arm.name(), Math.max(0, slot.index), outcome.sample(), outcome.failure());
        if (journal != null && slot.index >= 0) {
            journal.append(entry);
        }
        return Optional.of(new Arrival(slot.arm, entry));
    }

    private RunException withHowToResume(RunException failure) {
        return journal == null
                ? failure
                : new RunException(
                        failure.getMessage()
                                + " The journal has the finished pulls: the same command resumes it, and other flags need a new one.",
                        failure);
    }
}
