package org.functionalbandits.result;

import java.util.List;
import org.functionalbandits.api.Interval;

/**
 * How schedules fare on arms whose true values are known.
 *
 * @param objective what the arms are compared by
 * @param truth the arms' true values, best first
 * @param results one entry for each schedule
 * @param budget the budget of each run, or the cap on runs that have none
 * @param seed the seed that repeats it
 * @param warnings what the user should know
 */
public record Simulation(
        Objective objective,
        List<Truth> truth,
        List<Performance> results,
        long budget,
        long seed,
        List<String> warnings) {

    /**
     * One arm's true value.
     *
     * @param name the arm
     * @param value its value
     * @param exact whether that comes from a closed form, quadrature or the whole of its data, not from a large sample
     * @param details the true values for its requirements, and its true change from a baseline; since 1.1
     */
    public record Truth(String name, double value, boolean exact, ArmDetails details) {
        /** Creates one with no details. */
        public Truth(String name, double value, boolean exact) {
            this(name, value, exact, NoDetails.INSTANCE);
        }
    }

    /**
     * One schedule's record.
     *
     * @param schedule its spec
     * @param runs the number of runs
     * @param errorRate the share of runs that left out an arm better than a selected one by more than the tolerance
     * @param errorInterval Wilson's interval for that share, at the confidence level
     * @param meanRegret how far the selected arms' true values fell short of the best ones', on average
     * @param meanPulls the pulls of a run, on average
     * @param rankRates how often each arm was selected, in the order of the truth
     * @param decidedRate the share of runs that ended decided
     * @param wrongDecidedRate the share of all runs that ended decided though an arm left out was not strictly worse
     */
    public record Performance(
            String schedule,
            long runs,
            double errorRate,
            Interval errorInterval,
            double meanRegret,
            double meanPulls,
            List<Double> rankRates,
            double decidedRate,
            double wrongDecidedRate) {}
}
