package org.functionalbandits.internal.engine;

import java.util.OptionalLong;
import org.functionalbandits.api.Interval;
import org.functionalbandits.api.Parameter;
import org.functionalbandits.api.Problem;
import org.functionalbandits.api.Schedule;
import org.functionalbandits.api.ScheduleFactory;
import org.functionalbandits.internal.registry.ResolvedSpec;
import org.functionalbandits.internal.statistics.ArmEstimators;
import org.functionalbandits.internal.settings.RunLimits;
import org.functionalbandits.result.Objective;

/** A schedule's spec and the problem that it is to solve. */
public record ScheduleProblem(
        ResolvedSpec<ScheduleFactory> choice,
        int arms,
        int top,
        OptionalLong budget,
        int minimumSamples,
        double tailShare,
        boolean untilDecided,
        boolean hasTimeLimit,
        double tolerance)
        implements Problem {

    /** Describes the problem of choosing among a measure's arms within limits. */
    public static ScheduleProblem of(ResolvedSpec<ScheduleFactory> choice, ArmEstimators measure, RunLimits limits) {
        return of(choice, measure.objective(), measure.arms(), measure.minimumSamples(), limits);
    }

    /** Describes a problem whose arms need not exist. */
    public static ScheduleProblem of(
            ResolvedSpec<ScheduleFactory> choice, Objective objective, int arms, int minimumSamples, RunLimits limits) {
        return new ScheduleProblem(
                choice,
                arms,
                objective.top(),
                limits.pulls(),
                minimumSamples,
                objective.tail().map(Interval::width).filter(share -> share > 0).orElse(1.0),
                limits.untilDecided(),
                limits.time() != null,
                objective.tolerance());
    }

    /** Creates the schedule for one run. */
    public Schedule newSchedule() {
        return choice.provided().call(() -> choice.extension().create(choice.arguments(), this));
    }

    /** Returns the schedule's spec, without the defaults that the user left out. */
    public String spec() {
        String bare = choice.arguments().id();
        boolean plain = choice.extension().declaration().parameters().stream().noneMatch(Parameter::isRequired)
                && choice.extension()
                        .declaration()
                        .parse("")
                        .toString()
                        .equals(choice.arguments().toString());
        return plain ? bare : choice.arguments().toString();
    }
}
