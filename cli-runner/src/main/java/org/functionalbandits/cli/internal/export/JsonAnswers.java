package org.functionalbandits.cli.internal.export;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.functionalbandits.Plugins;
import org.functionalbandits.api.Declaration;
import org.functionalbandits.api.Extension;
import org.functionalbandits.cli.internal.command.FlagSpelling;
import org.functionalbandits.cli.internal.text.Inventory;
import org.functionalbandits.result.InstalledPlugin;
import org.functionalbandits.result.Objective;
import org.functionalbandits.result.Plan;
import org.functionalbandits.result.Request;
import org.functionalbandits.result.Result;
import org.functionalbandits.result.Simulation;

/** The JSON of each command. These names are a contract: add to them, and never change one. */
public final class JsonAnswers {
    private JsonAnswers() {}

    /** Returns the JSON of {@code run} and {@code rank}. */
    public static Json of(Result result) {
        return new Json()
                .put("selected", result.selected())
                .put("verdict", result.verdict())
                .put("guarantee", result.guarantee())
                .put("contenders", result.contenders())
                .put("pulls", result.pulls())
                .put("warmups", result.warmups())
                .put("seed", result.seed())
                .putAll(of(result.objective()))
                .put("schedule", result.schedule())
                .put("ending", result.ending())
                .put("pullsToDecide", result.pullsToDecide())
                .put("toleranceToDecide", result.toleranceToDecide())
                .put("warnings", result.warnings())
                .put(
                        "arms",
                        each(
                                result.arms(),
                                arm -> new Json()
                                        .put("name", arm.name())
                                        .put("estimate", arm.estimate())
                                        .put("interval", arm.estimate().isPresent() ? arm.interval() : null)
                                        .put("pulls", arm.pulls())
                                        .put("failed", arm.failed())));
    }

    /** Returns the JSON of {@code next}. */
    public static Json of(List<Request> requests, Result soFar) {
        Json json = new Json()
                .put("done", requests.isEmpty())
                .put(
                        "pull",
                        each(
                                requests,
                                request -> new Json().put("arm", request.arm()).put("count", request.count())));
        return requests.isEmpty()
                ? json.putAll(of(soFar))
                : json.put("pulls", soFar.pulls()).put("warnings", soFar.warnings());
    }

    /** Returns the JSON of {@code plan}. */
    public static Json of(Plan plan) {
        Function<Function<Plan.Bounds, Object>, Json> both = figure -> new Json()
                .put("certified", figure.apply(plan.certified()))
                .put("published", figure.apply(plan.published()));
        return new Json()
                .put("H", plan.armRounds())
                .put("pulls", plan.pulls())
                .put(
                        "rounds",
                        each(
                                plan.rounds(),
                                round -> new Json()
                                        .put("arms", round.arms())
                                        .put("pullsEach", round.pullsEach())
                                        .put("eliminate", round.eliminate())))
                .put("errorBound", both.apply(Plan.Bounds::error))
                .put("requiredBudget", both.apply(Plan.Bounds::requiredBudget))
                .put("expectedRegret", both.apply(Plan.Bounds::expectedRegret))
                .put("highProbabilityRegret", both.apply(Plan.Bounds::highProbabilityRegret))
                .put(
                        "bound",
                        plan.bound()
                                .map(bound -> new Json()
                                        .put("spec", bound.spec())
                                        .put("assumptions", FlagSpelling.of(bound.assumptions()))
                                        .put("finiteSample", bound.finiteSample())))
                .putAll(of(plan.objective()))
                .put("schedule", plan.schedule())
                .put("budget", plan.budget())
                .put("gap", plan.gap())
                .put("maxGap", plan.maxGap())
                .put("delta", plan.delta())
                .put("notes", plan.notes().stream().map(FlagSpelling::of).toList())
                .put("warnings", plan.warnings());
    }

    /** Returns the JSON of {@code simulate}. */
    public static Json of(Simulation simulation) {
        return new Json()
                .put(
                        "truth",
                        each(
                                simulation.truth(),
                                truth -> new Json()
                                        .put("name", truth.name())
                                        .put("value", truth.value())
                                        .put("exact", truth.exact())))
                .put(
                        "results",
                        each(
                                simulation.results(),
                                result -> new Json()
                                        .put("schedule", result.schedule())
                                        .put("runs", result.runs())
                                        .put("errorRate", result.errorRate())
                                        .put("errorInterval", result.errorInterval())
                                        .put("meanRegret", result.meanRegret())
                                        .put("meanPulls", result.meanPulls())
                                        .put("rankRates", result.rankRates())
                                        .put("decidedRate", result.decidedRate())
                                        .put("wrongDecidedRate", result.wrongDecidedRate())))
                .putAll(of(simulation.objective()))
                .put("budget", simulation.budget())
                .put("seed", simulation.seed())
                .put("warnings", simulation.warnings());
    }

    /** Returns the JSON of {@code plugins}. */
    public static Json of(Plugins plugins) {
        return new Json()
                .put("plugins", each(plugins.installed(), JsonAnswers::plugin))
                .put(
                        "problems",
                        each(
                                plugins.problems(),
                                problem -> new Json()
                                        .put("source", problem.source())
                                        .put("message", FlagSpelling.of(problem.message()))));
    }

    private static Json plugin(InstalledPlugin plugin) {
        Json provides = new Json();
        List<Json> declarations = new ArrayList<>();
        for (Inventory kind : Inventory.values()) {
            provides.put(
                    kind.key(),
                    kind.of(plugin).stream()
                            .map(extension -> extension.declaration().id())
                            .distinct()
                            .toList());
            kind.of(plugin).forEach(extension -> declarations.add(declaration(kind, extension)));
        }
        return new Json()
                .put("name", plugin.name())
                .put("version", plugin.version())
                .put("source", plugin.source())
                .put("provides", provides)
                .put("declarations", declarations);
    }

    private static Json declaration(Inventory kind, Extension extension) {
        Declaration declaration = extension.declaration();
        return new Json()
                .put("kind", kind.key())
                .put("id", declaration.id())
                .put("functional", Inventory.functionalOf(extension))
                .put("aliases", declaration.aliases())
                .put("help", FlagSpelling.of(declaration.help()))
                .put(
                        "parameters",
                        each(
                                declaration.parameters(),
                                parameter -> new Json()
                                        .put("name", parameter.name())
                                        .put("help", FlagSpelling.of(parameter.help()))
                                        .put("allowed", parameter.allowed())
                                        .put("required", parameter.isRequired())
                                        .put("default", parameter.defaultValue())));
    }

    private static Json of(Objective objective) {
        return new Json()
                .put("by", objective.functional())
                .put("estimator", objective.estimator())
                .put("direction", objective.direction())
                .put("unit", objective.unit().isEmpty() ? null : objective.unit())
                .put("top", objective.top())
                .put("confidence", objective.confidence())
                .put("tolerance", objective.tolerance());
    }

    private static <T> List<Json> each(List<T> items, Function<T, Json> object) {
        return items.stream().map(object).toList();
    }
}
