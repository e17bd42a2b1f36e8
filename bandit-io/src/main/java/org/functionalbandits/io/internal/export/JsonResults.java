package org.functionalbandits.io.internal.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.functionalbandits.Plugins;
import org.functionalbandits.api.Declaration;
import org.functionalbandits.api.Extension;
import org.functionalbandits.io.internal.text.ExtensionKind;
import org.functionalbandits.result.ArmDetails;
import org.functionalbandits.result.ArmResult;
import org.functionalbandits.result.InstalledPlugin;
import org.functionalbandits.result.Margin;
import org.functionalbandits.result.Objective;
import org.functionalbandits.result.Plan;
import org.functionalbandits.result.Request;
import org.functionalbandits.result.RequirementResult;
import org.functionalbandits.result.Result;
import org.functionalbandits.result.ResultDetails;
import org.functionalbandits.result.Simulation;
import org.functionalbandits.result.SuiteResult;

/** The JSON of each command. These names are a contract: add to them, and never change one. */
public final class JsonResults {
    private JsonResults() {}

    /** Returns the JSON of {@code run} and {@code rank}. */
    public static JsonObject of(Result result) {
        ResultDetails details = result.details();
        return new JsonObject()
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
                .put("metric", details.metric())
                .put("baseline", details.baseline())
                .put("relativeTolerance", details.relativeTolerance())
                .put("paired", details.isPaired())
                .put("outOfInstances", details.isOutOfInstances())
                .put("nearest", details.nearest())
                .put("spent", details.spending().map(ResultDetails.Spending::spent))
                .put("warnings", result.warnings())
                .put("arms", each(result.arms(), JsonResults::of));
    }

    /** Returns the JSON of one arm. */
    static JsonObject of(ArmResult arm) {
        ArmDetails details = arm.details();
        Optional<Margin> margin = details.margin();
        return new JsonObject()
                .put("name", arm.name())
                .put("estimate", arm.estimate())
                .put("interval", arm.estimate().isPresent() ? arm.interval() : null)
                .put("pulls", arm.pulls())
                .put("failed", arm.failed())
                .put("clusters", details.clusters())
                .put("effectivePulls", details.effectivePulls())
                .put("difference", margin.map(Margin::difference))
                .put("differenceInterval", margin.map(Margin::differenceInterval))
                .put("ratio", margin.map(Margin::ratio))
                .put("ratioInterval", margin.flatMap(Margin::ratioInterval))
                .put("change", details.change())
                .put("requirements", each(details.requirements(), JsonResults::of));
    }

    private static JsonObject of(RequirementResult result) {
        return new JsonObject()
                .put("rule", result.requirement().rule())
                .put("estimate", result.estimate())
                .put("interval", result.estimate().isPresent() ? result.interval() : null)
                .put("met", result.met());
    }

    private static JsonObject of(Request request) {
        JsonObject json = new JsonObject().put("arm", request.arm()).put("count", request.count());
        return request.instances().isEmpty() ? json : json.put("instances", request.instances());
    }

    /** Returns the JSON of {@code next}. */
    public static JsonObject of(List<Request> requests, Result soFar) {
        JsonObject json = new JsonObject().put("done", requests.isEmpty()).put("pull", each(requests, JsonResults::of));
        return requests.isEmpty()
                ? json.putAll(of(soFar))
                : json.put("pulls", soFar.pulls()).put("warnings", soFar.warnings());
    }

    /** Returns the JSON of {@code plan}. */
    public static JsonObject of(Plan plan, UnaryOperator<String> spelling) {
        Function<Function<Plan.Bounds, Object>, JsonObject> both = figure -> new JsonObject()
                .put("certified", figure.apply(plan.certified()))
                .put("published", figure.apply(plan.published()));
        return new JsonObject()
                .put("H", plan.armRounds())
                .put("pulls", plan.pulls())
                .put(
                        "rounds",
                        each(
                                plan.rounds(),
                                round -> new JsonObject()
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
                                .map(bound -> new JsonObject()
                                        .put("spec", bound.spec())
                                        .put("assumptions", spelling.apply(bound.assumptions()))
                                        .put("finiteSample", bound.finiteSample())))
                .putAll(of(plan.objective()))
                .put("schedule", plan.schedule())
                .put("budget", plan.budget())
                .put("gap", plan.gap())
                .put("maxGap", plan.maxGap())
                .put("delta", plan.delta())
                .put("notes", plan.notes().stream().map(spelling).toList())
                .put("warnings", plan.warnings());
    }

    /** Returns the JSON of {@code simulate}. */
    public static JsonObject of(Simulation simulation) {
        return new JsonObject()
                .put(
                        "truth",
                        each(
                                simulation.truth(),
                                truth -> new JsonObject()
                                        .put("name", truth.name())
                                        .put("value", truth.value())
                                        .put("exact", truth.exact())
                                        .put("change", truth.details().change())
                                        .put(
                                                "requirements",
                                                each(truth.details().requirements(), JsonResults::of))))
                .put(
                        "results",
                        each(
                                simulation.results(),
                                result -> new JsonObject()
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
    public static JsonObject of(Plugins plugins, UnaryOperator<String> spelling) {
        return new JsonObject()
                .put("plugins", each(plugins.installed(), plugin -> plugin(plugin, spelling)))
                .put(
                        "problems",
                        each(
                                plugins.problems(),
                                problem -> new JsonObject()
                                        .put("source", problem.source())
                                        .put("message", spelling.apply(problem.message()))));
    }

    private static JsonObject plugin(InstalledPlugin plugin, UnaryOperator<String> spelling) {
        JsonObject provides = new JsonObject();
        List<JsonObject> declarations = new ArrayList<>();
        for (ExtensionKind kind : ExtensionKind.values()) {
            provides.put(
                    kind.key(),
                    kind.of(plugin).stream()
                            .map(extension -> extension.declaration().id())
                            .distinct()
                            .toList());
            kind.of(plugin).forEach(extension -> declarations.add(declaration(kind, extension, spelling)));
        }
        return new JsonObject()
                .put("name", plugin.name())
                .put("version", plugin.version())
                .put("source", plugin.source())
                .put("provides", provides)
                .put("declarations", declarations);
    }

    private static JsonObject declaration(ExtensionKind kind, Extension extension, UnaryOperator<String> spelling) {
        Declaration declaration = extension.declaration();
        return new JsonObject()
                .put("kind", kind.key())
                .put("id", declaration.id())
                .put("functional", ExtensionKind.functionalOf(extension))
                .put("aliases", declaration.aliases())
                .put("help", spelling.apply(declaration.help()))
                .put(
                        "parameters",
                        each(
                                declaration.parameters(),
                                parameter -> new JsonObject()
                                        .put("name", parameter.name())
                                        .put("help", spelling.apply(parameter.help()))
                                        .put("allowed", parameter.allowed())
                                        .put("required", parameter.isRequired())
                                        .put("default", parameter.defaultValue())));
    }

    private static JsonObject of(Objective objective) {
        return new JsonObject()
                .put("by", objective.functional())
                .put("estimator", objective.estimator())
                .put("direction", objective.direction())
                .put("unit", objective.unit().isEmpty() ? null : objective.unit())
                .put("top", objective.top())
                .put("confidence", objective.confidence())
                .put("tolerance", objective.tolerance());
    }

    private static <T> List<JsonObject> each(List<T> items, Function<T, JsonObject> object) {
        return items.stream().map(object).toList();
    }

    /** Returns the JSON of {@code compare}. */
    public static JsonObject of(SuiteResult suite) {
        Objective objective = suite.groups().get(0).objective();
        return new JsonObject()
                .put("baseline", suite.baseline())
                .put("by", objective.functional())
                .put("estimator", objective.estimator())
                .put("confidence", objective.confidence())
                .put("intervalLevel", suite.intervalLevel())
                .put("tolerance", objective.tolerance())
                .put("relativeTolerance", suite.relativeTolerance())
                .put("warnings", suite.warnings())
                .put(
                        "summary",
                        each(
                                suite.summary(),
                                side -> new JsonObject()
                                        .put("name", side.name())
                                        .put("ratio", side.ratio())
                                        .put("direction", side.direction())
                                        .put("better", side.better())
                                        .put("worse", side.worse())
                                        .put("same", side.same())
                                        .put("unknown", side.unknown())))
                .put(
                        "groups",
                        each(
                                suite.groups(),
                                group -> new JsonObject()
                                        .put("name", group.name())
                                        .put("unit", group.objective().unit())
                                        .put("direction", group.objective().direction())
                                        .put(
                                                "arms",
                                                each(
                                                        group.arms(),
                                                        arm -> of(arm).put(
                                                                        "growthToSettle",
                                                                        arm.details()
                                                                                .growthToSettle())))));
    }
}
