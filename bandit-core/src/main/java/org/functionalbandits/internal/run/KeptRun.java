package org.functionalbandits.internal.run;

import org.functionalbandits.api.Samples;
import org.functionalbandits.api.ScheduleFactory;
import org.functionalbandits.internal.arms.ArmSet;
import org.functionalbandits.internal.registry.ResolvedSpec;
import org.functionalbandits.internal.engine.SampleLog;
import org.functionalbandits.internal.statistics.ArmEstimators;
import org.functionalbandits.internal.verdict.ResultFactory;

/** A run whose samples are all kept in a ledger, because they may arrive in any order. */
abstract class KeptRun extends RunLoop {
    final SampleLog ledger;

    KeptRun(ArmSet lineup, ArmEstimators measure, ResolvedSpec<ScheduleFactory> schedule, long seed, boolean tracing) {
        super(lineup, measure, schedule, seed, tracing);
        ledger = new SampleLog(measure, scheduling, engine, this::afterBatch);
    }

    final void keep(int arm, Samples samples) {
        ledger.add(arm, samples);
        if (tracer != null) {
            tracer.add(arm, samples);
        }
    }

    @Override
    final long pulls() {
        return ledger.pulls();
    }

    @Override
    final long pulls(int arm) {
        return ledger.samples(arm).size() + lost(arm);
    }

    @Override
    public final long lost(int arm) {
        return ledger.isDropped(arm) ? 1 : 0;
    }

    @Override
    final ResultFactory findings() {
        return ledger.findings();
    }
}
