package org.functionalbandits.internal.simulation;

import com.google.inject.Inject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.functionalbandits.api.Backend;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.Interval;
import org.functionalbandits.api.Parameter;
import org.functionalbandits.api.ScheduleFactory;
import org.functionalbandits.internal.backend.BackendConnector;
import org.functionalbandits.internal.registry.FunctionalRegistry;
import org.functionalbandits.internal.registry.InstalledExtension;
import org.functionalbandits.internal.registry.Registry;
import org.functionalbandits.internal.settings.ArmDefinition;
import org.functionalbandits.internal.settings.SettingValidator;
import org.functionalbandits.internal.settings.Experiment;
import org.functionalbandits.internal.settings.RunLimits;
import org.functionalbandits.internal.truth.TrueValues;
import org.functionalbandits.internal.verdict.Warnings;
import org.functionalbandits.result.Objective;
import org.functionalbandits.result.Simulation;

/** Compares schedules by simulation. */
public final class Simulator {
    private static final long CAP_PER_ARM = 10_000;
    private static final long LOWEST_CAP = 100_000;
    private static final int TASKS_PER_WORKER = 16;

    private final FunctionalRegistry catalog;
    private final BackendConnector backends;

    @Inject
    Simulator(FunctionalRegistry catalog, BackendConnector backends) {
        this.catalog = catalog;
        this.backends = backends;
    }

    /** Simulates the named schedules, or else all that can run with these settings. */
    public Simulation simulate(Experiment experiment, List<String> named, long runs) {
        SettingValidator.atLeast("--runs", runs, 1);
        long seed = experiment.seedOrNew();
        try (SimulatedRuns trials = new SimulatedRuns(catalog, experiment, seed)) {
            Warnings warnings = new Warnings();
            trials.measure().warnings().forEach(warnings::add);
            long cap = cap(experiment, warnings);
            List<String> schedules = named.isEmpty() ? installed(trials, warnings) : named;
            schedules.forEach(schedule -> trials.scheduling(schedule).newSchedule());
            TrueValues truth = new TrueValues(trials.lineup(), trials.measure());
            truth.warn(warnings);
            List<SimulationCounts> scores =
                    play(trials, new SimulationTask.Brief(experiment, seed, cap, truth.scores()), schedules, runs);
            Objective objective = trials.measure().objective();
            return new Simulation(
                    objective,
                    truth.toList(),
                    IntStream.range(0, schedules.size())
                            .mapToObj(i -> performance(schedules.get(i), scores.get(i), truth, objective))
                            .toList(),
                    cap,
                    seed,
                    warnings.toList());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The simulation was interrupted");
        }
    }

    private static long cap(Experiment experiment, Warnings warnings) {
        RunLimits limits = experiment.limits();
        if (limits.time() != null) {
            throw new InputException("A simulated run cannot end on the clock. Leave out the time limit.");
        }
        if (limits.budget() == null && !limits.untilDecided()) {
            throw new InputException("Nothing would end a simulated run. Give --budget 1000 or --until-decided.");
        }
        if (limits.budget() != null) {
            return limits.budget();
        }
        long cap = Math.max(LOWEST_CAP, CAP_PER_ARM * experiment.arms().size());
        warnings.add(String.format(
                Locale.ROOT,
                "Each run is capped at %,d pulls, and counts as undecided if it gets there. Set the cap with --budget.",
                cap));
        return cap;
    }

    private List<String> installed(SimulatedRuns trials, Warnings warnings) {
        Registry<ScheduleFactory> shelf = catalog.schedules();
        List<String> usable = new ArrayList<>();
        Map<String, InputException> refused = new LinkedHashMap<>();
        for (InstalledExtension<ScheduleFactory> schedule : shelf.items()) {
            if (schedule.extension().declaration().parameters().stream().noneMatch(Parameter::isRequired)) {
                String name = shelf.nameFor(schedule);
                try {
                    trials.scheduling(name).newSchedule();
                    usable.add(name);
                } catch (InputException refusal) {
                    refused.put(name, refusal);
                }
            }
        }
        if (usable.isEmpty()) {
            throw refused.values().stream()
                    .findFirst()
                    .orElse(new InputException("No schedule is installed. Put the schedules plugin back."));
        }
        if (trials.lineup().experiment().limits().budget() != null) {
            refused.forEach((name, refusal) -> warnings.add(name + " is left out. " + refusal.getMessage()));
        }
        return usable;
    }

    private List<SimulationCounts> play(SimulatedRuns trials, SimulationTask.Brief brief, List<String> schedules, long runs)
            throws InterruptedException {
        // The user's own functions need not be thread-safe unless they ask for threads.
        boolean parallel = trials.lineup().all().stream()
                .allMatch(arm -> arm.isModel() || arm.definition() instanceof ArmDefinition.Specified);
        try (Backend backend = backends.open(brief.experiment().pulling(), parallel)) {
            int parts = (int) Math.min(runs, (long) TASKS_PER_WORKER * backend.parallelism());
            List<SimulationTask> tasks = new ArrayList<>();
            List<SimulationCounts> scores = new ArrayList<>();
            for (String schedule : schedules) {
                scores.add(new SimulationCounts(trials.measure().arms()));
                for (long part = 0, first = 0; part < parts; part++) {
                    long size = (runs - first) / (parts - part);
                    tasks.add(new SimulationTask(trials, brief, schedule, first, size));
                    first += size;
                }
            }
            backend.run(tasks, (score, task) -> scores.get(task / parts).add(score));
            return scores;
        }
    }

    private static Simulation.Performance performance(
            String schedule, SimulationCounts score, TrueValues truth, Objective objective) {
        double runs = (double) score.runs;
        List<Double> rates = IntStream.range(0, score.chosen.length)
                .mapToObj(rank -> (double) score.chosen[truth.armAt(rank)] / runs)
                .toList();
        // Measured from the last of the best M, each of them that was missed and each other arm that was taken adds to
        // it.
        int cut = objective.top() - 1;
        double regret = 0;
        for (int rank = 0; rank < rates.size(); rank++) {
            double astray = rank <= cut ? 1 - rates.get(rank) : rates.get(rank);
            regret += astray == 0 ? 0 : astray * truth.gap(Math.min(rank, cut), Math.max(rank, cut));
        }
        return new Simulation.Performance(
                schedule,
                score.runs,
                (double) score.errors / runs,
                wilson((double) score.errors, runs, objective.confidence()),
                regret / objective.top(),
                (double) score.pulls / runs,
                rates,
                (double) score.decided / runs,
                (double) score.wronglyDecided / runs);
    }

    /** Commons Math's own Wilson interval takes only {@code int} counts. */
    private static Interval wilson(double errors, double runs, double confidence) {
        double squared = 2 * Math.pow(Erf.erfInv(confidence), 2);
        double centre = (errors + squared / 2) / (runs + squared);
        double half = Math.sqrt(squared * (errors * (runs - errors) / runs + squared / 4)) / (runs + squared);
        return new Interval(errors == 0 ? 0 : centre - half, errors == runs ? 1 : centre + half);
    }
}
