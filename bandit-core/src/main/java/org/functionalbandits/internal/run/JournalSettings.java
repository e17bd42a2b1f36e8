package org.functionalbandits.internal.run;

import com.google.common.base.Strings;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.functionalbandits.api.Direction;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.Parameter;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.api.Samples;
import org.functionalbandits.api.ScheduleFactory;
import org.functionalbandits.arm.OnFailure;
import org.functionalbandits.internal.arms.ArmSet;
import org.functionalbandits.internal.arms.Trials;
import org.functionalbandits.internal.journal.Journal;
import org.functionalbandits.internal.registry.ResolvedSpec;
import org.functionalbandits.internal.settings.ArmDefinition;
import org.functionalbandits.internal.settings.Experiment;
import org.functionalbandits.internal.settings.FunctionalSettings;
import org.functionalbandits.internal.settings.MetricSettings;
import org.functionalbandits.internal.settings.PullSettings;
import org.functionalbandits.internal.settings.RequirementRule;
import org.functionalbandits.internal.statistics.ResolvedFunctional;
import org.jspecify.annotations.Nullable;

/** What a journal records of its run, so that only the same run can resume it. The keys are those of experiment files. */
final class JournalSettings {
    private static final String BUDGET = "budget";
    private static final String SEED = "seed";

    private static final String ON_FAILURE = "on-failure";
    private static final String WORST_VALUE = "worst-value";

    /** A larger budget continues a run, and the others let it go on past what ended it. */
    private static final Set<String> MAY_CHANGE = Set.of(BUDGET, "spend", "timeout", ON_FAILURE, WORST_VALUE);

    private JournalSettings() {}

    /** Returns the seed that was given, or else the journal's, or else a new one. */
    static long seed(Experiment experiment, Journal journal) {
        return experiment.seed() == null && journal.settings().containsKey(SEED)
                ? number(journal, SEED)
                : experiment.seedOrNew();
    }

    /** Makes a journal ready for a run's pulls, or refuses one of another run. */
    static void begin(
            Journal journal, ArmSet arms, ResolvedSpec<ScheduleFactory> schedule, long seed, @Nullable String version) {
        checkBudget(arms.experiment(), journal);
        Map<String, String> settings = of(arms, schedule, seed, version);
        journal.begin(settings, MAY_CHANGE);
        if (arms.experiment().pulling().onFailure() != OnFailure.STOP) {
            // Whoever reads the journal must count its failed pulls as this run does.
            journal.change(Map.of(
                    ON_FAILURE,
                    settings.getOrDefault(ON_FAILURE, ""),
                    WORST_VALUE,
                    settings.getOrDefault(WORST_VALUE, "")));
        }
    }

    /** Returns how recorded failures count. A run that stops at failures records none, so earlier ones count as they did. */
    static OnFailure failurePolicy(Experiment experiment, @Nullable Journal journal) {
        OnFailure given = experiment.pulling().onFailure();
        return given == OnFailure.STOP
                        && journal != null
                        && "worst".equals(journal.settings().get(ON_FAILURE))
                ? OnFailure.WORST
                : given;
    }

    private static void checkBudget(Experiment experiment, Journal journal) {
        Long budget = experiment.limits().budget();
        if (budget != null && journal.settings().containsKey(BUDGET) && budget < number(journal, BUDGET)) {
            throw new InputException(
                    "The journal was begun with setting `budget` " + number(journal, BUDGET) + ", and it is now "
                            + budget + ". Give at least as much, or read what is there with 'bandit rank'.");
        }
    }

    private static long number(Journal journal, String key) {
        String text = journal.settings().get(key);
        try {
            return Long.parseLong(String.valueOf(text));
        } catch (NumberFormatException damaged) {
            throw new InputException("Line 1 of the journal is damaged: its " + key + " is '" + text + "'.", damaged);
        }
    }

    private static Map<String, String> of(
            ArmSet armSet, ResolvedSpec<ScheduleFactory> schedule, long seed, @Nullable String version) {
        Experiment experiment = armSet.experiment();
        ResolvedFunctional functional = armSet.functional();
        FunctionalSettings samples = functional.settings();
        PullSettings pulling = experiment.pulling();
        SampleType type = armSet.candidates().get(0).type();
        if (armSet.candidates().stream().anyMatch(arm -> arm.type() != type)) {
            throw new InputException(
                    "A journal holds one kind of sample, and these arms differ. Leave out setting `journal`.");
        }
        Map<String, @Nullable Object> settings = new LinkedHashMap<>();
        settings.put("by", functional.spec().arguments());
        settings.put("estimator", functional.estimatorFor(type).arguments());
        settings.put("costs", samples.costs());
        if (functional.isReversed()) {
            settings.put("direction", functional.direction() == Direction.LOWEST ? "minimize" : "maximize");
        }
        settings.put("unit", samples.unit());
        settings.put(
                "range",
                samples.range() == null
                        ? null
                        : samples.range().low() + "," + samples.range().high());
        settings.put("top", experiment.decision().top());
        settings.put("confidence", experiment.decision().confidence());
        double share = experiment.decision().relativeTolerance();
        settings.put(
                "tolerance",
                share > 0
                        ? BigDecimal.valueOf(share).movePointRight(2).toPlainString() + "%"
                        : experiment.decision().tolerance());
        settings.put("baseline", experiment.decision().baseline());
        MetricSettings metrics = experiment.metrics();
        settings.put("metric", metrics.ranked());
        settings.put("require", listOrNull(metrics.requirements().stream().map(RequirementRule::text), " and "));
        settings.put("cost-metrics", listOrNull(metrics.costs().stream().sorted(), ","));
        settings.put(
                "spend",
                Optional.ofNullable(experiment.limits().spend())
                        .map(spend -> spend.metric() + "=" + spend.limit())
                        .orElse(null));
        Trials trials = armSet.trials();
        if (trials.settings().paired()) {
            settings.put("paired", true);
            settings.put(
                    "instances",
                    trials.instances() == 0
                            ? null
                            : trials.instances() + ", checksum "
                                    + Integer.toHexString(trials.names().hashCode()));
            settings.put("repeats", trials.settings().repeats());
        }
        settings.put("version", version);
        settings.put("schedule", schedule.arguments().id());
        schedule.extension().declaration().parameters().stream()
                .map(Parameter::name)
                .filter(schedule.arguments()::has)
                .forEach(name ->
                        settings.put("schedule." + name, schedule.arguments().text(name)));
        settings.put("until-decided", experiment.limits().untilDecided());
        settings.put(BUDGET, experiment.limits().budget());
        settings.put(SEED, seed);
        settings.put("warmup", pulling.warmup());
        settings.put("prepare", pulling.prepare());
        settings.put(
                "timeout", pulling.timeout() == null ? null : pulling.timeout().toMillis() / 1000.0 + "s");
        settings.put(ON_FAILURE, pulling.onFailure().name().toLowerCase(Locale.ROOT));
        settings.put(WORST_VALUE, pulling.onFailure() == OnFailure.WORST ? functional.worstSample() : null);
        armSet.reference().ifPresent(reference -> {
            settings.put("reference", reference.name());
            settings.put("reference-pulls", experiment.referencePulls());
        });
        settings.put("sample-type", type.name());
        settings.put("arms", String.join(",", experiment.names()));
        armSet.all().forEach(arm -> settings.put("arm." + arm.name(), describe(arm.definition())));
        Map<String, String> texts = new LinkedHashMap<>();
        settings.forEach(
                (key, value) -> Optional.ofNullable(value).ifPresent(given -> texts.put(key, given.toString())));
        return texts;
    }

    private static @Nullable String listOrNull(Stream<String> items, String separator) {
        return Strings.emptyToNull(items.collect(Collectors.joining(separator)));
    }

    private static String describe(ArmDefinition definition) {
        if (definition instanceof ArmDefinition.Specified arm) {
            return arm.grid().isEmpty() ? arm.spec() : arm.spec() + " with " + arm.grid();
        }
        if (definition instanceof ArmDefinition.Data data) {
            return data.samples().size() + " rows, checksum "
                    + Integer.toHexString(31 * checksum(data.samples()) + Arrays.hashCode(data.counts()));
        }
        return "a Java function";
    }

    private static int checksum(Samples samples) {
        return samples.type().isPair()
                ? 31 * checksum(samples.first()) + checksum(samples.second())
                : Arrays.hashCode(samples.toArray());
    }
}
