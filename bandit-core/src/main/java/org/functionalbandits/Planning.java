package org.functionalbandits;

import java.util.function.Function;
import org.functionalbandits.api.InputException;
import org.functionalbandits.internal.planning.PlanSettings;
import org.functionalbandits.result.Plan;
import org.jspecify.annotations.Nullable;

/** The questions that a plan answers, beyond what its {@link Bandit} says. Set what is needed, then call {@link #plan}. */
public final class Planning {
    private final Function<PlanSettings, Plan> planner;
    private @Nullable Integer arms;
    private @Nullable Double gap;
    private @Nullable Double maxGap;
    private double delta = 0.05;
    private @Nullable String bound;

    Planning(Function<PlanSettings, Plan> planner) {
        this.planner = planner;
    }

    /** Sets the number of arms, where none are given. */
    public Planning arms(int count) {
        arms = count;
        return this;
    }

    /** Sets the gap from the best arm to the second best. Distributions and data give their own. */
    public Planning gap(double value) {
        gap = value;
        return this;
    }

    /** Sets the gap from the best arm to the worst, for the regret bounds. */
    public Planning maxGap(double value) {
        maxGap = value;
        return this;
    }

    /** Sets the error that the required budget is to reach; 0.05 unless set. */
    public Planning delta(double value) {
        delta = value;
        return this;
    }

    /** Names the Q-bound and its constants. Unless set, the first that needs no constants is used. */
    public Planning bound(String spec) {
        bound = spec;
        return this;
    }

    /**
     * Works out the plan, for {@code batch-halving} unless a schedule is set.
     *
     * @throws InputException if the settings are wrong
     */
    public Plan plan() {
        return planner.apply(new PlanSettings(arms, gap, maxGap, delta, bound));
    }
}
