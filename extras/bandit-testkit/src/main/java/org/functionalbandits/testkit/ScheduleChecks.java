package org.functionalbandits.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.functionalbandits.api.Arguments;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.Schedule;
import org.functionalbandits.api.ScheduleFactory;
import org.functionalbandits.testkit.SimulatedContest.SimulatedProblem;

/** What a schedule promises. */
final class ScheduleChecks {
    private static final int MOST_ARMS = 12;
    private static final int HEAD_START = 7;

    private ScheduleChecks() {}

    static void keepsToItsBudget(ScheduleFactory factory) {
        forEachAccepted(factory, (problem, schedule) -> {
            long planned = schedule.rounds().orElse(List.of()).stream()
                    .mapToLong(round -> round.arms() * round.pullsEach())
                    .sum();
            CheckAbort.require(planned <= problem.pulls(), problem + ", its rounds() add up to " + planned + " pulls.");
            int calls = new SimulatedContest(problem).runToEnd(schedule).size();
            CheckAbort.require(
                    calls > 1 || problem.pulls() < 1000,
                    problem + ", it asked for no pull. If it cannot work so, throw an InputException from create().");
        });
    }

    static void isDeterministic(ScheduleFactory factory) {
        forEachAccepted(factory, (problem, schedule) -> {
            Schedule twin = factory.create(ExampleArguments.of(factory.declaration()), problem);
            CheckAbort.require(
                    new SimulatedContest(problem)
                            .runToEnd(schedule)
                            .equals(new SimulatedContest(problem).runToEnd(twin)),
                    problem + ", the same samples led to different pulls, so a run could not be resumed."
                            + " Create a new schedule for each run, and take randomness from contest.random().");
        });
    }

    private static void forEachAccepted(ScheduleFactory factory, BiConsumer<SimulatedProblem, Schedule> body) {
        Arguments arguments = ExampleArguments.of(factory.declaration());
        List<SimulatedProblem> all = problems();
        List<String> refusals = new ArrayList<>();
        for (SimulatedProblem problem : all) {
            try {
                body.accept(problem, factory.create(arguments, problem));
            } catch (InputException refusal) {
                refusals.add(String.valueOf(refusal.getMessage()));
            }
        }
        if (refusals.size() == all.size()) {
            throw CheckAbort.skip(
                    "It refused every run of 2 to " + MOST_ARMS + " arms: " + refusals.get(all.size() - 1));
        }
    }

    /** The budgets are primes or nearly too small, where rounding up overspends. */
    private static List<SimulatedProblem> problems() {
        List<SimulatedProblem> all = new ArrayList<>();
        for (int arms = 2; arms <= MOST_ARMS; arms++) {
            all.add(new SimulatedProblem(arms, 1, 2L * arms + 1, 1, 0));
            all.add(new SimulatedProblem(arms, 1, 211, 2, 0));
            all.add(new SimulatedProblem(arms, (arms + 1) / 2, 1009, 1, 0));
            all.add(new SimulatedProblem(arms, 1, 1009, 1, HEAD_START));
            all.add(new SimulatedProblem(arms, 1, 10_007, 1, 0));
        }
        return all;
    }
}
