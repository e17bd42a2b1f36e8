package org.functionalbandits.result;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.functionalbandits.api.Round;

/**
 * What a schedule will do and what is guaranteed, worked out without pulling. A figure is empty where it does not
 * apply, and the notes say why.
 *
 * @param objective what the arms are compared by
 * @param schedule the schedule's spec
 * @param arms the number of arms, K
 * @param armRounds the paper's H: the sum over the rounds of the arms that are in
 * @param budget the budget that the rounds are for: the one given, or else the certified one
 * @param pulls how many of those pulls the rounds use
 * @param rounds the rounds; none if the schedule is not fixed or there is no budget
 * @param gap the gap from the best arm to the second best
 * @param maxGap the gap from the best arm to the worst
 * @param delta the error that the required budgets reach, and the chance that the high-probability regret is exceeded
 * @param bound the Q-bound in use
 * @param certified what is promised
 * @param published what the paper's main theorem says, which does not always hold
 * @param notes what is missing or does not apply, and what to do about it
 * @param warnings what else the user should know
 */
public record Plan(
        Objective objective,
        String schedule,
        int arms,
        OptionalLong armRounds,
        OptionalLong budget,
        OptionalLong pulls,
        List<Round> rounds,
        OptionalDouble gap,
        OptionalDouble maxGap,
        double delta,
        Optional<Basis> bound,
        Bounds certified,
        Bounds published,
        List<String> notes,
        List<String> warnings) {

    /**
     * The Q-bound that a plan rests on.
     *
     * @param spec its spec
     * @param assumptions what it assumes
     * @param finiteSample whether it holds at every sample size
     */
    public record Basis(String spec, String assumptions, boolean finiteSample) {}

    /**
     * One theorem's figures.
     *
     * @param error the most that the chance of a wrong answer can be
     * @param requiredBudget the budget that brings it down to delta
     * @param expectedRegret the most that the expected regret can be
     * @param highProbabilityRegret what the regret stays under with probability 1 − delta
     */
    public record Bounds(
            OptionalDouble error,
            OptionalLong requiredBudget,
            OptionalDouble expectedRegret,
            OptionalDouble highProbabilityRegret) {}
}
