package org.functionalbandits.internal.planning;

import com.google.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.LongFunction;
import org.functionalbandits.api.BoundFactory;
import org.functionalbandits.api.Context;
import org.functionalbandits.api.Declaration;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.Parameter;
import org.functionalbandits.api.QBound;
import org.functionalbandits.api.Round;
import org.functionalbandits.api.ScheduleFactory;
import org.functionalbandits.internal.arms.ArmSetFactory;
import org.functionalbandits.internal.engine.ScheduleProblem;
import org.functionalbandits.internal.registry.FunctionalRegistry;
import org.functionalbandits.internal.registry.InstalledExtension;
import org.functionalbandits.internal.registry.Registry;
import org.functionalbandits.internal.registry.ResolvedSpec;
import org.functionalbandits.internal.settings.DecisionSettings;
import org.functionalbandits.internal.settings.Experiment;
import org.functionalbandits.result.Objective;
import org.functionalbandits.result.Plan;

/** Writes plans. */
public final class Planner {
    private static final String DEFAULT_SCHEDULE = "batch-halving";
    private static final String SIMULATE = " 'bandit simulate' measures the error instead.";

    /** A budget so large that every schedule takes it, to see the shape of its rounds. */
    private static final long AMPLE = 1L << 50;

    private static final Plan.Bounds NONE = new Plan.Bounds(
            OptionalDouble.empty(), OptionalLong.empty(), OptionalDouble.empty(), OptionalDouble.empty());

    private final FunctionalRegistry functionals;
    private final ArmSetFactory armSets;
    private final Registry<ScheduleFactory> schedules;

    private record Chosen(Plan.Basis basis, QBound bound) {}

    @Inject
    Planner(FunctionalRegistry functionals, ArmSetFactory armSets, Registry<ScheduleFactory> schedules) {
        this.functionals = functionals;
        this.armSets = armSets;
        this.schedules = schedules;
    }

    /** Plans the experiment. */
    public Plan plan(Experiment experiment, PlanSettings asked) {
        PlanInputs inputs = PlanInputs.of(functionals, armSets, experiment, asked);
        Objective objective = inputs.functional().objective(List.of(inputs.context()), experiment.decision());
        ResolvedSpec<ScheduleFactory> schedule = schedules.resolve(experiment.scheduleOr(DEFAULT_SCHEDULE));
        LongFunction<ScheduleProblem> problemFor = budget -> new ScheduleProblem(
                schedule, inputs.arms(), inputs.minimumSamples(), objective.tail(), experiment.decision(), budget);
        LongFunction<List<Round>> roundsFor = budget -> schedule.installed()
                .call(problemFor.apply(budget).newSchedule()::rounds)
                .orElse(List.of());
        List<Round> shape = roundsFor.apply(AMPLE);
        List<String> notes = new ArrayList<>();
        if (!experiment.metrics().requirements().isEmpty()) {
            notes.add(
                    "These bounds do not cover requirements: they are for the best arm of all, whether or not it meets them."
                            + SIMULATE);
        }
        if (experiment.decision().baseline() != null || experiment.sampling().paired()) {
            notes.add(
                    "These bounds are for finding the best of independent arms, so they do not cover pairs or a baseline."
                            + SIMULATE);
        }
        Optional<Chosen> chosen = applies(shape, inputs, experiment.decision(), notes)
                ? chooseBound(inputs, asked, notes)
                : Optional.empty();
        Optional<ErrorBounds> bounds = chosen.filter(bound -> inputs.gap().orElse(0) > 0)
                .map(bound -> new ErrorBounds(bound.bound, inputs.gap().orElseThrow()));
        OptionalLong required = bounds.map(both -> both.certifiedBudget(orNone(roundsFor), asked.delta()))
                .orElse(OptionalLong.empty());
        OptionalLong budget = experiment.limits().budget() == null
                ? required
                : experiment.limits().pulls();
        List<Round> rounds = budget.isPresent() ? roundsFor.apply(budget.getAsLong()) : List.of();
        Plan.Bounds certified = NONE;
        Plan.Bounds published = NONE;
        if (bounds.isPresent() && !rounds.isEmpty()) {
            certified = figures(bounds.get().certified(rounds), required, inputs, asked);
            if (ErrorBounds.isBatchElimination(shape, AMPLE)) {
                published = figures(
                        bounds.get().published(rounds, budget.orElseThrow()),
                        bounds.get().publishedBudget(shape, asked.delta()),
                        inputs,
                        asked);
            } else {
                notes.add("The paper's theorem covers only Batch Elimination, so there is no published bound here.");
            }
            if (certified.error().orElseThrow() >= 1) {
                notes.add("At this budget the certified bound is 1, which promises nothing." + SIMULATE);
            }
            if (inputs.maxGap().isEmpty()) {
                notes.add("The regret bounds need setting `maxGap`, the gap from the best arm to the worst.");
            }
        }
        if (bounds.isPresent() && required.isEmpty()) {
            notes.add("No budget brings this bound down to " + asked.delta() + "." + SIMULATE);
        }
        if (budget.isEmpty() && !shape.isEmpty()) {
            notes.add("Give setting `budget` to see the rounds.");
        }
        return new Plan(
                objective,
                problemFor.apply(AMPLE).spec(),
                inputs.arms(),
                shape.isEmpty() ? OptionalLong.empty() : OptionalLong.of(ErrorBounds.armRounds(shape)),
                budget,
                rounds.isEmpty()
                        ? OptionalLong.empty()
                        : OptionalLong.of(rounds.stream()
                                .mapToLong(round -> round.arms() * round.pullsEach())
                                .sum()),
                List.copyOf(rounds),
                inputs.gap(),
                inputs.maxGap(),
                asked.delta(),
                chosen.map(Chosen::basis),
                certified,
                published,
                List.copyOf(notes),
                inputs.warnings());
    }

    private static LongFunction<List<Round>> orNone(LongFunction<List<Round>> roundsFor) {
        return budget -> {
            try {
                return roundsFor.apply(budget);
            } catch (InputException tooSmall) {
                return List.of();
            }
        };
    }

    private static boolean applies(
            List<Round> shape, PlanInputs inputs, DecisionSettings decision, List<String> notes) {
        if (shape.isEmpty()) {
            notes.add("This schedule gives no rounds in advance, so no bound applies." + SIMULATE);
            return false;
        }
        if (decision.top() > 1) {
            notes.add("The error bounds are for choosing one arm, so none applies with setting `top`." + SIMULATE);
            return false;
        }
        if (decision.tolerance() + decision.relativeTolerance() > 0) {
            notes.add("The bounds are on missing the very best arm, whatever the setting `tolerance`.");
        }
        if (inputs.gap().isEmpty()) {
            notes.add("The error bounds need setting `gap`, the gap from the best arm to the second best.");
        } else if (inputs.gap().getAsDouble() == 0) {
            notes.add("The best arms tie, so no bound applies." + SIMULATE);
        }
        return true;
    }

    /** Returns the bound that the user named, or else the first that needs nothing more. */
    private Optional<Chosen> chooseBound(PlanInputs inputs, PlanSettings asked, List<String> notes) {
        Context context = inputs.context();
        Registry<BoundFactory> registry = functionals.bounds(
                context.functional().id(), context.estimator().id());
        if (asked.bound() != null) {
            return Optional.of(create(registry.resolve(asked.bound()), context));
        }
        List<String> needs = new ArrayList<>();
        for (InstalledExtension<BoundFactory> bound : registry.items()) {
            Declaration declaration = bound.extension().declaration();
            if (declaration.parameters().stream().anyMatch(Parameter::isRequired)) {
                needs.add("Setting `bound` " + declaration.example() + ", with your own constants: "
                        + declaration.help() + ".");
                continue;
            }
            try {
                return Optional.of(create(new ResolvedSpec<>(bound, declaration.parse("")), context));
            } catch (InputException lack) {
                needs.add(lack.getMessage());
            }
        }
        notes.add(
                needs.isEmpty()
                        ? "No Q-bound is installed for " + context.functional().id() + " by "
                                + context.estimator().id() + ", so no error bound applies." + SIMULATE
                        : "No error bound applies yet." + SIMULATE + " For a bound, do one of these:\n  "
                                + String.join("\n  ", needs));
        return Optional.empty();
    }

    private static Chosen create(ResolvedSpec<BoundFactory> spec, Context context) {
        InstalledExtension<BoundFactory> installed = spec.installed();
        return installed.call(() -> {
            QBound bound = spec.extension().create(spec.arguments(), context);
            return new Chosen(
                    new Plan.Basis(spec.arguments().toString(), bound.assumptions(), bound.isFiniteSample()),
                    QBound.of(
                            "",
                            false,
                            (samples, deviation) -> installed.call(() -> bound.probability(samples, deviation))));
        });
    }

    private static Plan.Bounds figures(double error, OptionalLong required, PlanInputs inputs, PlanSettings asked) {
        return new Plan.Bounds(
                OptionalDouble.of(error),
                required,
                inputs.maxGap().stream().map(gap -> gap * error).findFirst(),
                inputs.maxGap().stream()
                        .map(gap -> gap * Math.min(1, error / asked.delta()))
                        .findFirst());
    }
}
