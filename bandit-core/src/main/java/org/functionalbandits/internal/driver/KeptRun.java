package org.functionalbandits.internal.driver;

import org.functionalbandits.api.Samples;
import org.functionalbandits.api.ScheduleFactory;
import org.functionalbandits.internal.arms.Lineup;
import org.functionalbandits.internal.catalog.Choice;
import org.functionalbandits.internal.engine.Ledger;
import org.functionalbandits.internal.estimation.Measure;
import org.functionalbandits.internal.verdict.Findings;

/** A run whose samples are all kept in a ledger, because they may arrive in any order. */
abstract class KeptRun extends Run {
    final Ledger ledger;

    KeptRun(Lineup lineup, Measure measure, Choice<ScheduleFactory> schedule, long seed, boolean tracing) {
        super(lineup, measure, schedule, seed, tracing);
        ledger = new Ledger(measure, scheduling, engine, this::afterBatch);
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
    final Findings findings() {
        return ledger.findings();
    }
}
