package org.functionalbandits.internal.simulation;

import com.google.inject.Inject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.functionalbandits.api.Backend;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.Interval;
import org.functionalbandits.api.Parameter;
import org.functionalbandits.api.ScheduleFactory;
import org.functionalbandits.internal.backend.BackendConnector;
import org.functionalbandits.internal.registry.InstalledExtension;
import org.functionalbandits.internal.registry.Registry;
import org.functionalbandits.internal.settings.ArmDefinition;
import org.functionalbandits.internal.settings.Experiment;
import org.functionalbandits.internal.settings.RunLimits;
import org.functionalbandits.internal.settings.SettingValidator;
import org.functionalbandits.internal.verdict.Warnings;
import org.functionalbandits.result.Objective;
import org.functionalbandits.result.Simulation;

/** Compares schedules by simulation. */
public final class Simulator {
    /** A round figure that lets a simulation of equal arms, which are never decided, end. */
    private static final long CAP_PER_ARM = 10_000;

    private static final long LOWEST_CAP = 100_000;

    /** Several tasks each, so that the workers finish at about the same time. */
    private static final int TASKS_PER_WORKER = 16;

    private final SimulatedRuns.Factory factory;
    private final Registry<ScheduleFactory> schedules;
    private final BackendConnector backends;

    @Inject
    Simulator(SimulatedRuns.Factory factory, Registry<ScheduleFactory> schedules, BackendConnector backends) {
        this.factory = factory;
        this.schedules = schedules;
        this.backends = backends;
    }

    /** Simulates the named schedules, or else all that can run with these settings. */
    public Simulation simulate(Experiment experiment, List<String> named, long runs) {
        SettingValidator.atLeast("runs", runs, 1);
        long seed = experiment.seedOrNew();
        try (SimulatedRuns simulated = factory.create(experiment, seed)) {
            Warnings warnings = new Warnings();
            simulated.estimators().warnings().forEach(warnings::add);
            long cap = cap(experiment, simulated.arms().trials().mostPullsEach(), warnings);
            List<String> specs = named.isEmpty() ? installed(simulated, warnings) : named;
            specs.forEach(simulated::engine);
            simulated.arms().trials().warnings().forEach(warnings::add);
            SimulatedTruth truth = new SimulatedTruth(simulated.arms(), simulated.estimators());
            truth.warn(warnings);
            List<SimulationCounts> totals =
                    runAll(simulated, new SimulationTask.Shared(experiment, seed, cap, truth.answer()), specs, runs);
            Objective objective = simulated.estimators().objective(experiment.decision());
            return new Simulation(
                    objective,
                    truth.toList(),
                    IntStream.range(0, specs.size())
                            .mapToObj(i -> performance(specs.get(i), totals.get(i), truth, objective))
                            .toList(),
                    cap,
                    seed,
                    warnings.toList());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The simulation was interrupted");
        }
    }

    private static long cap(Experiment experiment, OptionalLong mostPullsEach, Warnings warnings) {
        RunLimits limits = experiment.limits();
        if (limits.time() != null) {
            throw new InputException("A simulated run cannot end on the clock. Leave out the time limit.");
        }
        if (limits.spend() != null) {
            throw new InputException(
                    "A simulated run cannot end on what it has spent. Use setting `budget` in place of setting `spend`.");
        }
        if (limits.budget() == null && mostPullsEach.isPresent()) {
            return mostPullsEach.getAsLong() * experiment.arms().size();
        }
        if (limits.budget() == null && !limits.untilDecided()) {
            throw new InputException(
                    "Nothing would end a simulated run. Give setting `budget` 1000 or setting `untilDecided`.");
        }
        if (limits.budget() != null) {
            return limits.budget();
        }
        long cap = Math.max(LOWEST_CAP, CAP_PER_ARM * experiment.arms().size());
        warnings.add(String.format(
                Locale.ROOT,
                "Each run is capped at %,d pulls, and counts as undecided if it gets there. Set the cap with setting `budget`.",
                cap));
        return cap;
    }

    private List<String> installed(SimulatedRuns simulated, Warnings warnings) {

        List<String> usable = new ArrayList<>();
        Map<String, InputException> refused = new LinkedHashMap<>();
        for (InstalledExtension<ScheduleFactory> schedule : schedules.items()) {
            if (schedule.extension().declaration().parameters().stream().noneMatch(Parameter::isRequired)) {
                String name = schedules.nameFor(schedule);
                try {
                    simulated.engine(name);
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
        if (simulated.arms().experiment().limits().budget() != null) {
            refused.forEach((name, refusal) -> warnings.add(name + " is left out. " + refusal.getMessage()));
        }
        return usable;
    }

    private List<SimulationCounts> runAll(
            SimulatedRuns simulated, SimulationTask.Shared shared, List<String> specs, long runs)
            throws InterruptedException {
        // The user's own functions need not be thread-safe unless they ask for threads.
        boolean parallel = simulated.arms().all().stream()
                .allMatch(arm -> arm.isDrawn() || arm.definition() instanceof ArmDefinition.Specified);
        try (Backend backend = backends.open(shared.experiment().pulling(), parallel)) {
            int parts = (int) Math.min(runs, (long) TASKS_PER_WORKER * backend.parallelism());
            List<SimulationTask> tasks = new ArrayList<>();
            List<SimulationCounts> totals = new ArrayList<>();
            for (String schedule : specs) {
                totals.add(new SimulationCounts(simulated.estimators().arms()));
                for (long part = 0, first = 0; part < parts; part++) {
                    long size = (runs - first) / (parts - part);
                    tasks.add(new SimulationTask(simulated, shared, schedule, first, size));
                    first += size;
                }
            }
            backend.run(tasks, (counts, task) -> totals.get(task / parts).add(counts));
            return totals;
        }
    }

    private static Simulation.Performance performance(
            String schedule, SimulationCounts counts, SimulatedTruth truth, Objective objective) {
        double runs = (double) counts.runs;
        List<Double> rates = IntStream.range(0, counts.chosen.length)
                .mapToObj(rank -> (double) counts.chosen[truth.armAt(rank)] / runs)
                .toList();
        // Measured from the last of the best M, each of them that was missed and each other arm that was taken adds
        // to the regret.
        int cut = objective.top() - 1;
        double regret = 0;
        for (int rank = 0; rank < rates.size(); rank++) {
            double wrongShare = rank <= cut ? 1 - rates.get(rank) : rates.get(rank);
            regret += wrongShare == 0 ? 0 : wrongShare * truth.gap(Math.min(rank, cut), Math.max(rank, cut));
        }
        return new Simulation.Performance(
                schedule,
                counts.runs,
                (double) counts.errors / runs,
                wilson((double) counts.errors, runs, objective.confidence()),
                regret / objective.top(),
                (double) counts.pulls / runs,
                rates,
                (double) counts.decided / runs,
                (double) counts.wronglyDecided / runs);
    }

    /** Commons Math's own Wilson interval takes only {@code int} counts. */
    private static Interval wilson(double errors, double runs, double confidence) {
        double squared = 2 * Math.pow(Erf.erfInv(confidence), 2);
        double centre = (errors + squared / 2) / (runs + squared);
        double half = Math.sqrt(squared * (errors * (runs - errors) / runs + squared / 4)) / (runs + squared);
        return new Interval(errors == 0 ? 0 : centre - half, errors == runs ? 1 : centre + half);
    }
}
