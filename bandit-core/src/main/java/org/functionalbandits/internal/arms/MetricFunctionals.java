package org.functionalbandits.internal.arms;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.functionalbandits.api.InputException;
import org.functionalbandits.arm.ArmData;
import org.functionalbandits.internal.registry.FunctionalRegistry;
import org.functionalbandits.internal.settings.ArmDefinition;
import org.functionalbandits.internal.settings.Experiment;
import org.functionalbandits.internal.settings.FunctionalSettings;
import org.functionalbandits.internal.settings.MetricSettings;
import org.functionalbandits.internal.settings.RequirementRule;
import org.functionalbandits.internal.settings.TimeUnits;
import org.functionalbandits.internal.statistics.ResolvedFunctional;
import org.jspecify.annotations.Nullable;

/** Looks up what is measured of the ranked metric and of each limited one, with all that is known of their units and directions. */
final class MetricFunctionals {
    /** A requirement's rule, and the functional that it limits. */
    record Limited(RequirementRule rule, ResolvedFunctional functional) {}

    private final FunctionalRegistry functionals;
    private final Experiment experiment;
    private final ResolvedFunctional ranked;

    /** Takes whether any arm's samples are times. */
    MetricFunctionals(FunctionalRegistry functionals, Experiment experiment, boolean timed) {
        this.functionals = functionals;
        this.experiment = experiment;
        String metric = experiment.metrics().ranked();
        FunctionalSettings given = experiment.functional();
        this.ranked = new ResolvedFunctional(
                functionals, timed && metric == null ? given.timed() : described(given, metric, data().toList()));
    }

    ResolvedFunctional ranked() {
        return ranked;
    }

    List<Limited> limited() {
        return experiment.metrics().requirements().stream().map(this::resolve).toList();
    }

    private Limited resolve(RequirementRule rule) {
        FunctionalSettings of = ranked.settings();
        String metric = rule.metric();
        FunctionalSettings settings = metric == null || experiment.metrics().isRanked(metric)
                ? new FunctionalSettings(rule.functional(), null, of.costs(), null, of.range(), of.unit())
                : described(
                        new FunctionalSettings(
                                rule.functional(), null, metric.equals(MetricSettings.TIME), null, null, ""),
                        metric,
                        data().map(data -> data.metrics().get(metric))
                                .filter(Objects::nonNull)
                                .toList());
        try {
            ResolvedFunctional functional = new ResolvedFunctional(functionals, settings);
            if (functional.needsReference()
                    && !(ranked.needsReference() && experiment.metrics().isRanked(metric))) {
                throw new InputException(
                        "A divergence can be limited only where the ranked metric has a reference. Choose another functional.");
            }
            return new Limited(rule, functional);
        } catch (InputException refusal) {
            boolean mayBeMetric = metric == null && !functionals.has(rule.functional());
            throw new InputException(
                    "Setting `require` '" + rule.text() + "': " + refusal.getMessage()
                            + (mayBeMetric
                                    ? "\nIf it is a metric, say what of it to limit, as in mean(" + rule.functional()
                                            + ")."
                                    : ""),
                    refusal);
        }
    }

    private Stream<ArmData> data() {
        return experiment.arms().stream()
                .flatMap(arm ->
                        arm instanceof ArmDefinition.Data data && data.samples().size() > 0
                                ? Stream.of(data.data())
                                : Stream.empty());
    }

    /** Adds what the data and the metric's name say to what the user has. */
    private FunctionalSettings described(FunctionalSettings given, @Nullable String metric, List<ArmData> data) {
        if (MetricSettings.TIME.equals(metric) && data.isEmpty()) {
            return given.timed();
        }
        List<String> units = data.stream()
                .map(ArmData::unit)
                .filter(unit -> !unit.isEmpty())
                .distinct()
                .toList();
        if (units.size() > 1) {
            throw new InputException("The arms' samples are in different units: " + String.join(" and ", units)
                    + ". Convert them to one.");
        }
        String unit = !given.unit().isEmpty()
                ? given.unit()
                : !units.isEmpty()
                        ? units.get(0)
                        : Optional.ofNullable(metric)
                                .flatMap(TimeUnits::inName)
                                .map(TimeUnits::symbol)
                                .orElse("");
        boolean costs = given.costs()
                || (metric != null && experiment.metrics().costs().contains(metric))
                || data.stream().anyMatch(ArmData::isCosts);
        return new FunctionalSettings(given.spec(), given.estimator(), costs, given.direction(), given.range(), unit);
    }
}
