package org.functionalbandits.schedules;

import java.util.List;
import java.util.function.BiFunction;
import org.functionalbandits.api.Arguments;
import org.functionalbandits.api.BanditPlugin;
import org.functionalbandits.api.Declaration;
import org.functionalbandits.api.Parameter;
import org.functionalbandits.api.Problem;
import org.functionalbandits.api.ScheduleFactory;

/** Provides the adaptive schedule and the fixed ones. */
public final class SchedulesPlugin implements BanditPlugin {
    /** Creates the plugin, for {@link java.util.ServiceLoader}. */
    public SchedulesPlugin() {}

    @Override
    public List<ScheduleFactory> schedules() {
        return List.of(
                ScheduleFactory.of(
                        Declaration.of(
                                "adaptive",
                                "Spends each batch on the arms whose order is most in doubt",
                                Parameter.integer("batches", "how many batches follow the even start")
                                        .atLeast(1)
                                        .withDefault("100")),
                        (arguments, problem) -> new AdaptiveSchedule(problem, arguments.integer("batches"))),
                fixed(
                        Declaration.of(
                                "batch",
                                "Batch Elimination (Tran-Thanh and Yu): equal pulls each round, then the worst go out",
                                Parameter.integers("eliminate", "how many arms go out in each round")
                                        .atLeast(0)
                                        .withExample("5/3/1")),
                        RoundSizes::listed,
                        BatchElimination::equalRounds),
                fixed(
                        Declaration.of(
                                "batch-halving", "Batch Elimination in which half of the arms go out each round"),
                        (arguments, problem) -> RoundSizes.halving(problem),
                        BatchElimination::equalRounds),
                fixed(
                        Declaration.of("batch-single", "Batch Elimination in which one arm goes out each round"),
                        (arguments, problem) -> RoundSizes.oneByOne(problem),
                        BatchElimination::equalRounds),
                fixed(
                        Declaration.of("uniform", "The same number of pulls for every arm, in one round"),
                        (arguments, problem) -> RoundSizes.atOnce(problem),
                        BatchElimination::equalRounds),
                fixed(
                        Declaration.of(
                                "successive-rejects",
                                "One arm out a round, with longer rounds at the end (Audibert, Bubeck and Munos)"),
                        (arguments, problem) -> RoundSizes.oneByOne(problem),
                        BudgetDivision::successiveRejects),
                fixed(
                        Declaration.of(
                                "sequential-halving",
                                "Half of the arms out a round, each round costing the same (Karnin, Koren and Somekh)"),
                        (arguments, problem) -> RoundSizes.halving(problem),
                        BudgetDivision::sequentialHalving),
                fixed(
                        Declaration.of("h1-rejects", "One arm out a round, saving pulls for the last few arms"),
                        (arguments, problem) -> RoundSizes.oneByOne(problem),
                        BudgetDivision::h1Rejects));
    }

    private static ScheduleFactory fixed(
            Declaration declaration, BiFunction<Arguments, Problem, int[]> roundSizes, BudgetDivision rule) {
        return ScheduleFactory.of(declaration, (arguments, problem) -> {
            int[] sizes = roundSizes.apply(arguments, problem);
            return new BatchElimination(sizes, BudgetLimits.checkedTotals(declaration.id(), rule, sizes, problem));
        });
    }
}
