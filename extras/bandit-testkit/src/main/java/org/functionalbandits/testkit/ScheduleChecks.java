package org.functionalbandits.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.functionalbandits.api.Arguments;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.Round;
import org.functionalbandits.api.Schedule;
import org.functionalbandits.api.ScheduleFactory;
import org.functionalbandits.testkit.SimulatedContest.SimulatedProblem;

/** What a schedule promises. */
final class ScheduleChecks {
    private static final int MOST_ARMS = 12;
    private static final int HEAD_START = 7;

    /** With this budget, every arm can have dozens of pulls. */
    private static final int AMPLE_BUDGET = 1000;

    /** A lead of this many standard deviations shows in a single pull. */
    private static final int CLEAR_LEAD = 12;

    private ScheduleChecks() {}

    static void keepsToItsBudget(ScheduleFactory factory) {
        forEachAccepted(factory, (problem, schedule) -> {
            long planned = schedule.rounds().orElse(List.of()).stream()
                    .mapToLong(round -> round.arms() * round.pullsEach())
                    .sum();
            CheckAbort.require(planned <= problem.pulls(), problem + ", its rounds() add up to " + planned + " pulls.");
            int calls = new SimulatedContest(problem).runToEnd(schedule).size();
            CheckAbort.require(
                    calls > 1 || problem.pulls() < AMPLE_BUDGET,
                    problem + ", it asked for no pull. If it cannot work so, throw an InputException from create().");
        });
    }

    /** The best arms stand first, in the middle and last in turn, so that no fixed order of pulls gets by. */
    static void findsClearWinners(ScheduleFactory factory) {
        forEachAccepted(factory, (problem, unused) -> {
            int worse = problem.arms() - problem.top();
            for (int first : problem.pulls() < AMPLE_BUDGET ? new int[0] : new int[] {0, worse / 2, worse}) {
                List<Integer> best =
                        IntStream.range(first, first + problem.top()).boxed().toList();
                SimulatedContest contest = new SimulatedContest(problem, arm -> best.contains(arm) ? CLEAR_LEAD : 0);
                contest.runToEnd(factory.create(ExampleArguments.of(factory.declaration()), problem));
                CheckAbort.require(
                        contest.selected().equals(best),
                        problem + ", it selected the arms " + contest.selected() + ", though " + best + " lead by "
                                + CLEAR_LEAD
                                + " standard deviations. Its pulls were " + Arrays.toString(contest.samples())
                                + ". Pull every arm, and keep those with the highest scores.");
            }
        });
    }

    static void followsItsRounds(ScheduleFactory factory) {
        List<SimulatedProblem> planned = new ArrayList<>();
        forEachAccepted(factory, (problem, schedule) -> {
            List<Round> rounds = schedule.rounds().orElse(null);
            if (rounds == null || problem.headStart() > 0) {
                return;
            }
            planned.add(problem);
            long[] promised = pullsByRounds(problem, rounds);
            SimulatedContest contest = new SimulatedContest(problem);
            contest.runToEnd(schedule);
            long[] made = contest.samples();
            Arrays.sort(made);
            CheckAbort.require(
                    Arrays.equals(made, promised),
                    problem + ", its rounds() give the arms " + Arrays.toString(promised) + " pulls, but it made "
                            + Arrays.toString(made) + ". A plan's error bounds would be wrong.");
        });
        if (planned.isEmpty()) {
            throw CheckAbort.skip("It gives no rounds in advance.");
        }
    }

    /** Returns each arm's pulls, in the order in which the arms go out. */
    private static long[] pullsByRounds(SimulatedProblem problem, List<Round> rounds) {
        long[] pulls = new long[problem.arms()];
        int out = 0;
        for (Round round : rounds) {
            CheckAbort.require(
                    round.arms() == problem.arms() - out,
                    problem + ", its rounds() have " + round + " when " + (problem.arms() - out) + " arms are in.");
            for (int arm = out; arm < pulls.length; arm++) {
                pulls[arm] += round.pullsEach();
            }
            out += round.eliminate();
        }
        return pulls;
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
