package org.functionalbandits.io.internal.text;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.functionalbandits.api.Round;
import org.functionalbandits.io.internal.OutputSettings;
import org.functionalbandits.result.Plan;

/** Prints a plan: the guarantee, the rounds, and what it all assumes. */
public final class PlanText {
    private PlanText() {}

    /** Prints a plan, with all of its rounds or only the top of a long table. */
    public static void print(Plan plan, OutputSettings settings, TextPrinter out) {
        out.headline(headline(plan));
        out.gap();
        if (!plan.rounds().isEmpty()) {
            printRounds(plan.rounds(), settings, out);
        }
        if (plan.certified().error().isPresent()) {
            out.table(bounds(plan));
        }
        if (plan.certified().error().isPresent()) {
            Plan.Basis bound = plan.bound().orElseThrow();
            out.line("The guarantee assumes independent samples, a gap of at least "
                    + new ValueFormat(plan.objective().unit(), 3)
                            .value(plan.gap().orElseThrow())
                    + " behind the best arm, and that " + settings.spell(bound.assumptions()) + ".");
            out.line("It comes from the Q-bound " + bound.spec() + ", which "
                    + (bound.finiteSample() ? "holds at every sample size." : "rests on asymptotic constants."));
        }
        if (plan.published().error().isPresent()) {
            out.line("Rely on the certified figures: the paper's published bound does not hold for every schedule.");
        }
        plan.notes().stream().map(settings::spell).flatMap(String::lines).forEach(out::line);
    }

    /** Returns what the plan promises, in a sentence. */
    public static String headline(Plan plan) {
        String what = plan.schedule() + " on " + ValueFormat.count(plan.arms()) + " arms";
        if (plan.pulls().isEmpty()) {
            return "Nothing can be promised for " + what + " yet.";
        }
        double error = plan.certified().error().orElse(1);
        return what + " makes " + ValueFormat.count(plan.pulls().getAsLong()) + " pulls in "
                + ValueFormat.count(plan.rounds().size())
                + (plan.rounds().size() == 1 ? " round" : " rounds") + " (H = "
                + ValueFormat.count(plan.armRounds().orElseThrow()) + ")"
                + (error < 1
                        ? ", and is wrong with a chance of at most " + chance(error) + "."
                        : ", with no guarantee.");
    }

    private static void printRounds(List<Round> rounds, OutputSettings settings, TextPrinter out) {
        AlignedTable table = new AlignedTable("rrrrr", "round", "arms", "pulls each", "each so far", "eliminate");
        int shown = AlignedTable.shown(rounds.size(), settings.all());
        long soFar = 0;
        for (int i = 0; i < shown; i++) {
            Round round = rounds.get(i);
            soFar += round.pullsEach();
            table.add(LongStream.of(i + 1, round.arms(), round.pullsEach(), soFar, round.eliminate())
                    .mapToObj(ValueFormat::count)
                    .toArray(String[]::new));
        }
        out.table(
                table,
                shown == rounds.size()
                        ? ""
                        : "and " + ValueFormat.count(rounds.size() - shown)
                                + settings.spell(" more rounds. See them with setting `all` or setting `json`."));
    }

    private static AlignedTable bounds(Plan plan) {
        boolean published = plan.published().error().isPresent();
        AlignedTable table = new AlignedTable("lrr", "", "certified", published ? "published" : "");
        BiConsumer<String, Function<Plan.Bounds, String>> row = (label, figure) ->
                table.add(label, figure.apply(plan.certified()), published ? figure.apply(plan.published()) : "");
        ValueFormat figures = new ValueFormat(plan.objective().unit(), 3);
        row.accept(
                "chance of a wrong answer, at most",
                bounds -> chance(bounds.error().orElseThrow()));
        row.accept(
                "budget that brings it to " + ValueFormat.level(plan.delta()),
                bounds -> bounds.requiredBudget().isPresent()
                        ? ValueFormat.count(bounds.requiredBudget().getAsLong())
                        : "none");
        if (plan.maxGap().isPresent()) {
            row.accept(
                    "expected regret, at most",
                    bounds -> figures.value(bounds.expectedRegret().orElseThrow()));
            row.accept(
                    "regret in all but " + ValueFormat.level(plan.delta()) + " of runs, at most",
                    bounds -> figures.value(bounds.highProbabilityRegret().orElseThrow()));
        }
        return table;
    }

    private static String chance(double probability) {
        return probability == 0 ? "1e-300" : probability == 1 ? "1" : ValueFormat.number(probability, 3);
    }
}
