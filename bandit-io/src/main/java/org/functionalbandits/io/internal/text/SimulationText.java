package org.functionalbandits.io.internal.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.functionalbandits.io.internal.OutputSettings;
import org.functionalbandits.result.RequirementResult;
import org.functionalbandits.result.Simulation;

/** Prints how each schedule fared. */
public final class SimulationText {
    /** So many schedules' names fit side by side in a terminal. */
    private static final int RANKS_SHOWN = 4;

    private SimulationText() {}

    /** Prints a simulation, with all of its arms or only the top of a long table. */
    public static void print(Simulation simulation, OutputSettings settings, TextPrinter out) {
        out.headline(Sentences.answer(simulation));
        ValueFormat figures = ValueFormat.separating(
                simulation.objective().unit(), simulation.truth().stream().mapToDouble(Simulation.Truth::value));
        List<Simulation.Performance> results = simulation.results().stream()
                .sorted(Comparator.comparingDouble(Simulation.Performance::errorRate))
                .toList();
        Optional<String> baseline = Sentences.baseline(simulation);
        AlignedTable schedules = new AlignedTable(
                "lrlrrrr",
                "schedule",
                "wrong",
                ValueFormat.level(simulation.objective().confidence()) + " interval",
                baseline.isPresent() ? "" : "regret",
                "pulls",
                "decided",
                "wrongly decided");
        for (Simulation.Performance result : results) {
            schedules.add(
                    result.schedule(),
                    ValueFormat.percent(result.errorRate()),
                    ValueFormat.percent(result.errorInterval().low()) + " to "
                            + ValueFormat.percent(result.errorInterval().high()),
                    baseline.isPresent() ? "" : new ValueFormat(figures.unit(), 3).value(result.meanRegret()),
                    ValueFormat.count(Math.round(result.meanPulls())),
                    ValueFormat.percent(result.decidedRate()),
                    ValueFormat.percent(result.wrongDecidedRate()));
        }
        out.table(schedules);
        printRanks(
                simulation,
                baseline.isPresent()
                        ? List.of()
                        : settings.all()
                                ? results
                                : results.stream().limit(RANKS_SHOWN).toList(),
                figures,
                settings,
                out);
        out.line("At most " + ValueFormat.count(simulation.budget()) + " pulls a run. Seed " + simulation.seed() + ".");
    }

    private static void printRanks(
            Simulation simulation,
            List<Simulation.Performance> results,
            ValueFormat figures,
            OutputSettings settings,
            TextPrinter out) {
        Optional<String> baseline = Sentences.baseline(simulation);
        List<RequirementResult> requirements =
                simulation.truth().get(0).details().requirements();
        out.line(baseline.map(name -> "A run is wrong if it calls an arm better than " + name
                        + ", worse or the same, and the truth is another:")
                .orElse("How often each arm was chosen, from the " + Sentences.superlative(simulation.objective())
                        + (requirements.isEmpty() ? ":" : " that meets the requirements:")));
        List<String> header = new ArrayList<>(List.of("arm", "true value", baseline.isPresent() ? "true change" : ""));
        requirements.forEach(limit -> header.add(limit.requirement().rule()));
        results.forEach(result -> header.add(result.schedule()));
        AlignedTable arms = new AlignedTable("lrl" + "r".repeat(header.size() - 3), header.toArray(String[]::new));
        int count = simulation.truth().size();
        int shown = settings.all() || count <= 12 ? count : 10;
        for (int rank = 0; rank < shown; rank++) {
            Simulation.Truth truth = simulation.truth().get(rank);
            List<String> cells = new ArrayList<>(
                    List.of(truth.name(), (truth.exact() ? "" : "about ") + figures.value(truth.value())));
            cells.add(truth.details().change().map(Sentences::word).orElse(baseline.isPresent() ? "baseline" : ""));
            truth.details().requirements().forEach(limit -> cells.add(new RequirementText(limit).cell()));
            for (Simulation.Performance result : results) {
                cells.add(ValueFormat.percent(result.rankRates().get(rank)));
            }
            arms.add(cells.toArray(String[]::new));
        }
        boolean whole = shown == count
                && (baseline.isPresent()
                        || results.size() == simulation.results().size());
        out.table(
                arms, whole ? "" : settings.spell("see every arm and schedule with setting `all` or setting `json`."));
    }
}
