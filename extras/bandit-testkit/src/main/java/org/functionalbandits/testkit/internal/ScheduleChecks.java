package org.functionalbandits.testkit.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.functionalbandits.api.Arguments;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.Schedule;
import org.functionalbandits.api.ScheduleFactory;
import org.functionalbandits.testkit.internal.Rehearsal.Terms;

/** What a schedule promises. */
final class ScheduleChecks {
    private static final int MOST_ARMS = 12;
    private static final int HEAD_START = 7;

    private ScheduleChecks() {}

    static void keepsToItsBudget(ScheduleFactory factory) {
        forEachAccepted(factory, (terms, schedule) -> {
            long planned = schedule.rounds().orElse(List.of()).stream()
                    .mapToLong(round -> round.arms() * round.pullsEach())
                    .sum();
            Stop.require(planned <= terms.pulls(), terms + ", its rounds() add up to " + planned + " pulls.");
            int calls = new Rehearsal(terms).play(schedule).size();
            Stop.require(
                    calls > 1 || terms.pulls() < 1000,
                    terms + ", it asked for no pull. If it cannot work so, throw an InputException from create().");
        });
    }

    static void isDeterministic(ScheduleFactory factory) {
        forEachAccepted(factory, (terms, schedule) -> {
            Schedule twin = factory.create(Examples.of(factory.declaration()), terms);
            Stop.require(
                    new Rehearsal(terms).play(schedule).equals(new Rehearsal(terms).play(twin)),
                    terms + ", the same samples led to different pulls, so a run could not be resumed."
                            + " Create a new schedule for each run, and take randomness from contest.random().");
        });
    }

    private static void forEachAccepted(ScheduleFactory factory, BiConsumer<Terms, Schedule> trial) {
        Arguments arguments = Examples.of(factory.declaration());
        List<Terms> all = terms();
        List<String> refusals = new ArrayList<>();
        for (Terms terms : all) {
            try {
                trial.accept(terms, factory.create(arguments, terms));
            } catch (InputException refusal) {
                refusals.add(String.valueOf(refusal.getMessage()));
            }
        }
        if (refusals.size() == all.size()) {
            throw Stop.skip("It refused every run of 2 to " + MOST_ARMS + " arms: " + refusals.get(all.size() - 1));
        }
    }

    /** The budgets are primes or nearly too small, where rounding up overspends. */
    private static List<Terms> terms() {
        List<Terms> all = new ArrayList<>();
        for (int arms = 2; arms <= MOST_ARMS; arms++) {
            all.add(new Terms(arms, 1, 2L * arms + 1, 1, 0));
            all.add(new Terms(arms, 1, 211, 2, 0));
            all.add(new Terms(arms, (arms + 1) / 2, 1009, 1, 0));
            all.add(new Terms(arms, 1, 1009, 1, HEAD_START));
            all.add(new Terms(arms, 1, 10_007, 1, 0));
        }
        return all;
    }
}
