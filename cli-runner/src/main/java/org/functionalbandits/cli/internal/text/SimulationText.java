package org.functionalbandits.cli.internal.text;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.functionalbandits.result.Simulation;

/** Prints how each schedule fared. */
public final class SimulationText {
    private static final int RANKS_SHOWN = 4;

    private SimulationText() {}

    /** Prints a simulation, with all of its arms or only the top of a long table. */
    public static void print(Simulation simulation, boolean all, PrintWriter out) {
        out.println(Plain.line(Sentences.answer(simulation)));
        out.println();
        Figures figures = Figures.separating(
                simulation.objective().unit(), simulation.truth().stream().mapToDouble(Simulation.Truth::value));
        List<Simulation.Performance> results = simulation.results().stream()
                .sorted(Comparator.comparingDouble(Simulation.Performance::errorRate))
                .toList();
        Table schedules = new Table(
                "lrlrrrr",
                "schedule",
                "wrong",
                Figures.level(simulation.objective().confidence()) + " interval",
                "regret",
                "pulls",
                "decided",
                "wrongly decided");
        for (Simulation.Performance result : results) {
            schedules.add(
                    result.schedule(),
                    Figures.percent(result.errorRate()),
                    Figures.percent(result.errorInterval().low()) + " to "
                            + Figures.percent(result.errorInterval().high()),
                    new Figures(figures.unit(), 3).value(result.meanRegret()),
                    Figures.count(Math.round(result.meanPulls())),
                    Figures.percent(result.decidedRate()),
                    Figures.percent(result.wrongDecidedRate()));
        }
        schedules.print(out);
        out.println();
        printRanks(
                simulation, all ? results : results.stream().limit(RANKS_SHOWN).toList(), figures, all, out);
        out.println();
        out.println("At most " + Figures.count(simulation.budget()) + " pulls a run. Seed " + simulation.seed() + ".");
    }

    private static void printRanks(
            Simulation simulation,
            List<Simulation.Performance> results,
            Figures figures,
            boolean all,
            PrintWriter out) {
        out.println(Plain.line(
                "How often each arm was chosen, from the " + Sentences.superlative(simulation.objective()) + ":"));
        out.println();
        Table arms = new Table(
                "lr" + "r".repeat(results.size()),
                Stream.concat(Stream.of("arm", "true value"), results.stream().map(Simulation.Performance::schedule))
                        .toArray(String[]::new));
        int count = simulation.truth().size();
        int shown = all || count <= 12 ? count : 10;
        for (int rank = 0; rank < shown; rank++) {
            Simulation.Truth truth = simulation.truth().get(rank);
            List<String> cells = new ArrayList<>(
                    List.of(truth.name(), (truth.exact() ? "" : "about ") + figures.value(truth.value())));
            for (Simulation.Performance result : results) {
                cells.add(Figures.percent(result.rankRates().get(rank)));
            }
            arms.add(cells.toArray(String[]::new));
        }
        arms.print(out);
        if (shown < count || results.size() < simulation.results().size()) {
            out.println("  … see every arm and schedule with --all or --json.");
        }
    }
}
