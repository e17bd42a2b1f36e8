package org.functionalbandits.internal.engine;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.functionalbandits.api.Declaration;
import org.functionalbandits.api.Interval;
import org.functionalbandits.api.Parameter;
import org.functionalbandits.api.Problem;
import org.functionalbandits.api.Schedule;
import org.functionalbandits.api.ScheduleFactory;
import org.functionalbandits.internal.registry.ResolvedSpec;
import org.functionalbandits.internal.settings.DecisionSettings;
import org.functionalbandits.internal.settings.RunLimits;
import org.functionalbandits.internal.verdict.Pairing;

/**
 * A schedule's spec and the problem that it is to solve.
 *
 * @param tail the levels of the quantiles that decide the functional's value, if they are one tail
 */
public record ScheduleProblem(
        ResolvedSpec<ScheduleFactory> schedule,
        int arms,
        int minimumSamples,
        Optional<Interval> tail,
        DecisionSettings decision,
        RunLimits limits,
        boolean isPaired,
        OptionalLong mostPullsEach,
        int requirements,
        OptionalInt baseline,
        OptionalDouble expenseLimit)
        implements Problem {
    /** Creates the problem of choosing among independent arms, with no limit but a budget. */
    public ScheduleProblem(
            ResolvedSpec<ScheduleFactory> schedule,
            int arms,
            int minimumSamples,
            Optional<Interval> tail,
            DecisionSettings decision,
            long budget) {
        this(
                schedule,
                arms,
                minimumSamples,
                tail,
                decision,
                new RunLimits(budget, null, false, null),
                false,
                OptionalLong.empty(),
                0,
                OptionalInt.empty(),
                OptionalDouble.empty());
    }

    /** Creates the schedule for one run. */
    public Schedule newSchedule() {
        return schedule.installed().call(() -> schedule.extension().create(schedule.arguments(), this));
    }

    /** Returns the schedule's spec, without the defaults that the user left out. */
    public String spec() {
        Declaration declaration = schedule.extension().declaration();
        String full = schedule.arguments().toString();
        boolean allDefaults = declaration.parameters().stream().noneMatch(Parameter::isRequired)
                && declaration.parse("").toString().equals(full);
        return allDefaults ? declaration.id() : full;
    }

    @Override
    public int top() {
        return decision.top();
    }

    @Override
    public OptionalLong budget() {
        return limits.pulls();
    }

    @Override
    public double tailShare() {
        return tail.isPresent() && tail.get().width() > 0 ? tail.get().width() : 1;
    }

    @Override
    public boolean untilDecided() {
        return limits.untilDecided();
    }

    /** Spending ends a run as the clock does: at any moment, with budget left. */
    @Override
    public boolean hasTimeLimit() {
        return limits.time() != null || limits.spend() != null;
    }

    @Override
    public double tolerance() {
        return decision.tolerance();
    }

    Pairing pairing() {
        return isPaired ? Pairing.TRIALS : Pairing.NONE;
    }
}
