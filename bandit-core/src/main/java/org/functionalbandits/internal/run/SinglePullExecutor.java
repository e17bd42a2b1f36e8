package org.functionalbandits.internal.run;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.functionalbandits.api.Sample;
import org.functionalbandits.api.Samples;
import org.functionalbandits.api.ScheduleFactory;
import org.functionalbandits.arm.OnFailure;
import org.functionalbandits.internal.arms.ArmSet;
import org.functionalbandits.internal.arms.OpenArm;
import org.functionalbandits.internal.registry.ResolvedSpec;
import org.functionalbandits.internal.statistics.ArmEstimators;
import org.functionalbandits.internal.journal.JournalEntry;
import org.functionalbandits.internal.verdict.Warnings;
import org.functionalbandits.result.ArmResult;
import org.functionalbandits.result.Ending;
import org.functionalbandits.result.Result;
import org.functionalbandits.result.RunException;
import org.jspecify.annotations.Nullable;

/** A run whose pulls are made one by one, because they are slow, may fail, or go into a journal. */
final class SinglePullExecutor extends KeptRun {
    private final PullDispatcher puller;
    private final long[] failed;
    private final Map<Integer, String> firstFailures = new TreeMap<>();
    private final @Nullable Sample worst;

    SinglePullExecutor(
            ArmSet lineup,
            ArmEstimators measure,
            ResolvedSpec<ScheduleFactory> schedule,
            long seed,
            boolean tracing,
            PullDispatcher puller) {
        super(lineup, measure, schedule, seed, tracing);
        this.puller = puller;
        this.failed = new long[measure.arms()];
        this.worst = lineup.experiment().pulling().onFailure() == OnFailure.WORST
                ? Sample.ofNumber(lineup.criterion().worstSample())
                : null;
    }

    Result drive(ProgressReporter watch) {
        long[] gaps = new long[measure.arms()];
        for (int arm = 0; arm < gaps.length; arm++) {
            puller.deliver(arm, this::take);
            gaps[arm] = ledger.isDropped(arm) ? 0 : puller.reach(arm);
        }
        watch.follow(this);
        Ending ending = puller.pull(gaps, this::take);
        while (ending == Ending.NOT_YET) {
            long[] wanted = ledger.wanted();
            watch.tell();
            ending = ledger.ending() != Ending.NOT_YET ? ledger.ending() : puller.pull(wanted, this::take);
        }
        if (IntStream.range(0, gaps.length).allMatch(ledger::isDropped)) {
            throw new RunException("Every arm failed. Arm '" + measure.name(0) + "': " + firstFailures.get(0));
        }
        Result result = result(ending);
        for (ArmResult arm : result.arms().subList(0, result.selected().size())) {
            if (arm.failed() == arm.pulls()) {
                throw new RunException(
                        "Every pull of arm '" + arm.name() + "' failed, yet with the worst value for each it wins by "
                                + measure.objective().functional() + ". Mend the arm, or use --on-failure drop.");
            }
        }
        return result;
    }

    private void take(int arm, JournalEntry entry) {
        if (ledger.isDropped(arm)) {
            return;
        }
        Sample sample = entry.sample();
        if (sample == null) {
            failed[arm]++;
            firstFailures.putIfAbsent(arm, "pull " + entry.pull() + " failed: " + entry.failure());
            sample = worst;
        }
        if (sample == null) {
            ledger.drop(arm);
        } else {
            Samples encoded = lineup.symbols().encode(sample);
            measure.check(arm, encoded);
            keep(arm, encoded);
        }
    }

    @Override
    public long failed(int arm) {
        return failed[arm];
    }

    @Override
    public long warmups() {
        return puller.warmups();
    }

    @Override
    public void warn(Warnings warnings) {
        warnOfResampling(warnings);
        if (lineup.isPartlyTimed()) {
            warnings.add("Only some arms are timed, so the others' samples are taken as seconds too, and as costs.");
        }
        if (pulls() > scheduling.budget().orElse(Long.MAX_VALUE)) {
            warnings.add("The journal already held " + pulls() + " pulls, which is more than --budget. All are used.");
        }
        firstFailures.forEach((arm, reason) -> warnings.add(
                measure.name(arm),
                (ledger.isDropped(arm) ? "Dropped, because " : "Failed pulls count as the worst value; first, ")
                        + reason));
        for (int arm = 0; arm < measure.arms(); arm++) {
            OpenArm open = lineup.candidates().get(arm);
            open.arm().warnings().forEach(warning -> warnings.add(open.name(), warning));
            if (open.expensive()) {
                DriftDetector.of(ledger.samples(arm)).ifPresent(warning -> warnings.add(open.name(), warning));
            }
        }
    }
}
