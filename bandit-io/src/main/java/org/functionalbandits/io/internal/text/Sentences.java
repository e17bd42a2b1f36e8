package org.functionalbandits.io.internal.text;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.functionalbandits.api.Direction;
import org.functionalbandits.result.ArmResult;
import org.functionalbandits.result.Objective;
import org.functionalbandits.result.Result;
import org.functionalbandits.result.ResultDetails;
import org.functionalbandits.result.Simulation;

/** A result in sentences, for the terminal and the report. Names in them are still the user's own text. */
public final class Sentences {
    /** More names than this would make the sentence too long to take in. */
    private static final int MOST_NAMED = 4;

    /** Sums of the same numbers in two orders differ by less than this share. */
    private static final double ROUNDING = 1e-9;

    private Sentences() {}

    /** Returns who is best, and whether the data can tell. */
    public static String headline(Result result) {
        return (answer(result) + " " + VerdictText.of(result)).stripTrailing();
    }

    /** Returns the headline, the margin, and what was passed over. */
    public static String summary(Result result) {
        return Stream.concat(Stream.of(headline(result)), FindingsText.of(result).stream())
                .collect(Collectors.joining(" "));
    }

    /** Returns who is best or, against a baseline, what has changed. */
    public static String answer(Result result) {
        if (result.arms().stream().allMatch(arm -> arm.estimate().isEmpty())) {
            return "No arm has enough samples for an estimate yet.";
        }
        if (result.details().baseline().isPresent()) {
            return ChangeText.answer(result, result.details().baseline().orElseThrow());
        }
        if (result.arms().size() == 1) {
            return singleArm(result, result.arms().get(0));
        }
        if (result.selected().isEmpty()) {
            return "No arm meets the requirements.";
        }
        String best = superlative(result) + (hasRequirements(result) ? " of the arms that meet the requirements" : "");
        return result.selected().size() == 1
                ? result.best().name() + " has the " + best + ": "
                        + ValueFormat.of(result).value(result.best().estimate().orElseThrow()) + "."
                : names(result.selected()) + " have the " + best + ".";
    }

    private static String singleArm(Result result, ArmResult arm) {
        ValueFormat figures = ValueFormat.of(result);
        double estimate = arm.estimate().orElseThrow();
        return "The " + measured(result) + " of " + arm.name() + " is " + figures.value(estimate) + " ("
                + ValueFormat.level(result.objective().confidence()) + " interval: "
                + figures.interval(arm.interval(), estimate) + ")."
                + (!hasRequirements(result)
                        ? ""
                        : result.selected().isEmpty()
                                ? " It does not meet the requirements."
                                : " It meets the requirements.");
    }

    /** Returns whether the arms had requirements to meet. */
    public static boolean hasRequirements(Result result) {
        return result.arms().stream()
                .anyMatch(arm -> !arm.details().requirements().isEmpty());
    }

    /** Returns whether the margins were taken on shared trials, and the arms' own values therefore say little. */
    static boolean isPairedRun(Result result) {
        return result.details().isPaired() && (result.schedule().isPresent() || hasUnevenTrials(result));
    }

    /** Returns whether any margin is not what the arms' own estimates give, because it is taken on fewer trials. */
    static boolean hasUnevenTrials(Result result) {
        Optional<ArmResult> against = result.arms().stream()
                .flatMap(arm -> arm.details().margin().stream())
                .findFirst()
                .map(margin -> result.arm(margin.against()));
        return against.isPresent() && result.arms().stream().anyMatch(arm -> isOnFewerTrials(arm, against.get()));
    }

    static boolean isOnFewerTrials(ArmResult arm, ArmResult against) {
        double own = arm.estimate().orElse(Double.NaN);
        double other = against.estimate().orElse(Double.NaN);
        return arm.details()
                .margin()
                .filter(margin ->
                        Math.abs(own - other - margin.difference()) > ROUNDING * (Math.abs(own) + Math.abs(other)))
                .isPresent();
    }

    /** Returns what wins, such as "lowest p99 latency". */
    public static String superlative(Result result) {
        return end(result.objective()) + measured(result);
    }

    /** Returns what wins, such as "lowest p99" or "lowest avar (tail=0.05)". */
    public static String superlative(Objective objective) {
        return end(objective) + measured(objective.functional(), Optional.empty());
    }

    private static String end(Objective objective) {
        return objective.direction() == Direction.HIGHEST ? "highest " : "lowest ";
    }

    /** Returns what the arms are compared by, such as "mean score". */
    public static String measured(Result result) {
        return measured(result.objective().functional(), result.details().metric());
    }

    static String measured(String functional, Optional<String> metric) {
        return functional.replaceFirst(":(.+)", " ($1)")
                + metric.map(name -> (functional.contains(":") ? " of " : " ") + name)
                        .orElse("");
    }

    /** Returns the tolerance, unless it is 0. */
    public static Optional<String> tolerance(Result result) {
        if (result.details().relativeTolerance() > 0) {
            return Optional.of(ValueFormat.level(result.details().relativeTolerance()));
        }
        Objective objective = result.objective();
        return objective.tolerance() > 0
                ? Optional.of(ValueFormat.exact(objective.unit(), objective.tolerance()))
                : Optional.empty();
    }

    /** Returns "pulls" or, for data that were only ranked, "samples". */
    public static String pullWord(Result result) {
        return result.schedule().isPresent() ? "pulls" : "samples";
    }

    /** Returns how much of a metric has been spent, such as "19.7 of 20 usd". */
    public static String spent(ResultDetails.Spending spending) {
        String unit = ValueFormat.unitOf(spending.metric());
        return new ValueFormat(unit, 3).value(spending.spent()) + " of " + ValueFormat.exact(unit, spending.limit())
                + (unit.isEmpty() ? " " : " of ") + spending.metric();
    }

    /** Returns what was spent, what the guarantee is, and the seed. */
    public static String provenance(Result result) {
        String pulls = result.schedule()
                .map(schedule -> ValueFormat.count(result.pulls())
                        + (result.details().isPaired() ? " paired" : "")
                        + (result.pulls() == 1 ? " pull by " : " pulls by ")
                        + schedule
                        + (result.warmups() > 0 ? ", after " + ValueFormat.count(result.warmups()) + " warm-ups" : ""))
                .orElse(ValueFormat.count(result.pulls()) + " samples");
        String ending = switch (result.ending()) {
            case DECIDED -> ", stopped once decided";
            case OUT_OF_TIME -> ", stopped on the clock";
            case OUT_OF_MEMORY -> ", stopped before memory ran out (JAVA_OPTS=-Xmx16g gives more)";
            case CANCELLED -> ", interrupted";
            case NOT_YET -> " so far";
            case FINISHED -> result.details().isOutOfInstances() ? ", stopped with no instance left" : "";
        };
        return pulls + ending + "."
                + result.details()
                        .spending()
                        .map(spending -> " Spent " + spent(spending) + ".")
                        .orElse("") + " The guarantee is " + word(result.guarantee()) + ". Seed " + result.seed() + ".";
    }

    /** Returns a constant's name as the JSON and the manual spell it. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static String namesOf(List<ArmResult> arms) {
        return names(arms.stream().map(ArmResult::name).toList());
    }

    /** Returns a few names, and how many more there are. */
    public static String names(List<String> names) {
        if (names.size() > MOST_NAMED) {
            return String.join(", ", names.subList(0, MOST_NAMED - 1)) + " and "
                    + ValueFormat.count(names.size() - MOST_NAMED + 1L) + " more";
        }
        String last = names.get(names.size() - 1);
        return names.size() == 1 ? last : String.join(", ", names.subList(0, names.size() - 1)) + " and " + last;
    }

    /** Returns which schedule erred least in a simulation. */
    public static String answer(Simulation simulation) {
        Simulation.Performance best = simulation.results().stream()
                .min(Comparator.comparingDouble(Simulation.Performance::errorRate))
                .orElseThrow();
        List<String> close = simulation.results().stream()
                .filter(other -> !other.equals(best)
                        && other.errorInterval().low() <= best.errorInterval().high())
                .map(Simulation.Performance::schedule)
                .toList();
        return best.schedule() + (simulation.results().size() > 1 ? " is wrong least often: in " : " is wrong in ")
                + ValueFormat.percent(best.errorRate()) + " of " + ValueFormat.count(best.runs()) + " runs."
                + (close.isEmpty() ? "" : " " + names(close) + " may be as good.");
    }

    /** Returns the baseline of a simulation, if it has one: the only arm with no change. */
    public static Optional<String> baseline(Simulation simulation) {
        List<String> unchanged = simulation.truth().stream()
                .filter(arm -> arm.details().change().isEmpty())
                .map(Simulation.Truth::name)
                .toList();
        return unchanged.size() == 1 && simulation.truth().size() > 1
                ? Optional.of(unchanged.get(0))
                : Optional.empty();
    }
}
