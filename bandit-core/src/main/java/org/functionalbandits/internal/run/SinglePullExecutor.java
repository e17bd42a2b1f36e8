package org.functionalbandits.internal.run;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.Sample;
import org.functionalbandits.internal.arms.ArmSet;
import org.functionalbandits.internal.arms.OpenArm;
import org.functionalbandits.internal.arms.PullMetrics;
import org.functionalbandits.internal.engine.Engine;
import org.functionalbandits.internal.journal.JournalEntry;
import org.functionalbandits.internal.verdict.Warnings;
import org.functionalbandits.result.ArmResult;
import org.functionalbandits.result.Ending;
import org.functionalbandits.result.Result;
import org.functionalbandits.result.RunException;
import org.jspecify.annotations.Nullable;

/** Makes pulls one by one, because they are slow, may fail, or go into a journal. It applies the policy for failures. */
final class SinglePullExecutor implements PullExecutor {
    private final ArmSet arms;
    private final PullDispatcher dispatcher;
    private final long[] failed;
    private final Map<Integer, String> firstFailures = new TreeMap<>();
    private final @Nullable Sample failuresCountAs;

    /**
     * Creates the executor of one run.
     *
     * @param failuresCountAs what stands in for a failed pull; if null, a failure drops its arm
     */
    SinglePullExecutor(ArmSet arms, PullDispatcher dispatcher, @Nullable Sample failuresCountAs) {
        this.arms = arms;
        this.dispatcher = dispatcher;
        this.failed = new long[arms.candidates().size()];
        this.failuresCountAs = failuresCountAs;
    }

    /** Tells the engine the journal's pulls, and makes those that a killed run left undone between them. */
    @Override
    public Ending resume(Engine engine) throws InterruptedException {
        long[] gaps = new long[failed.length];
        for (int arm = 0; arm < gaps.length; arm++) {
            dispatcher.deliver(arm, tellTo(engine));
            gaps[arm] = engine.isDropped(arm) ? 0 : dispatcher.pullsToLastRecorded(arm);
        }
        return dispatcher.pull(gaps, tellTo(engine));
    }

    @Override
    public Ending pull(Engine engine) throws InterruptedException {
        return dispatcher.pull(engine.ask(), tellTo(engine));
    }

    private PullDispatcher.Receiver tellTo(Engine engine) {
        return (arm, entry) -> {
            if (engine.isDropped(arm)) {
                return;
            }
            Sample sample = entry.sample();
            if (sample == null) {
                failed[arm]++;
                firstFailures.putIfAbsent(
                        arm,
                        "pull " + entry.pull() + (entry.instance() == null ? "" : ", on '" + entry.instance() + "',")
                                + " failed: " + entry.failure());
                sample = failuresCountAs;
            }
            if (sample == null) {
                engine.drop(arm);
            } else {
                engine.tell(arm, arms.symbols().encode(sample), false, PullMetrics.asColumns(columns(entry)));
            }
        };
    }

    private double[] columns(JournalEntry entry) {
        PullMetrics metrics = arms.metrics();
        double[] columns =
                entry.sample() == null ? arms.worstColumns() : metrics.columnsOf(entry.sample(), entry.seconds());
        if (entry.sample() == null && metrics.hasExpense()) {
            columns[columns.length - 1] = metrics.expense(null, entry.seconds());
        }
        for (int column = 0; column < metrics.further().size(); column++) {
            if (Double.isNaN(columns[column])) {
                throw new InputException("Pull " + entry.pull() + " of arm '" + entry.arm()
                        + "' in the journal has no metric '" + metrics.further().get(column)
                        + "'. Leave out what needs it, or start a new journal.");
            }
        }
        return columns;
    }

    /** Returns the result, unless failures have left it without meaning. */
    Result checked(Engine engine, Result result) {
        if (IntStream.range(0, failed.length).allMatch(engine::isDropped)) {
            throw new RunException(
                    "Every arm failed. Arm '" + engine.estimators().name(0) + "': " + firstFailures.get(0));
        }
        for (ArmResult arm : result.arms().subList(0, result.selected().size())) {
            if (arm.failed() == arm.pulls()) {
                throw new RunException(
                        "Every pull of arm '" + arm.name() + "' failed, yet with the worst value for each it wins by "
                                + result.objective().functional() + ". Mend the arm, or use setting `onFailure` drop.");
            }
        }
        return result;
    }

    @Override
    public long failed(int arm) {
        return failed[arm];
    }

    @Override
    public long warmups() {
        return dispatcher.warmups();
    }

    @Override
    public void warn(Engine engine, Warnings warnings) {
        if (arms.isPartlyTimed()) {
            warnings.add("Only some arms are timed, so the others' samples are taken as seconds too, and as costs.");
        }
        if (engine.pulls() > engine.problem().budget().orElse(Long.MAX_VALUE)) {
            warnings.add("The journal already held " + engine.pulls()
                    + " pulls, which is more than setting `budget`. All are used.");
        }
        dispatcher.journalWarnings().forEach(warnings::add);
        firstFailures.forEach((arm, reason) -> warnings.add(
                engine.estimators().name(arm),
                (engine.isDropped(arm) ? "Dropped, because " : "Failed pulls count as the worst value; first, ")
                        + reason));
        for (int arm = 0; arm < failed.length; arm++) {
            OpenArm open = arms.candidates().get(arm);
            open.arm().warnings().forEach(warning -> warnings.add(open.name(), warning));
            if (open.expensive()) {
                DriftDetector.warning(engine.logged(arm)).ifPresent(warning -> warnings.add(open.name(), warning));
            }
        }
    }
}
