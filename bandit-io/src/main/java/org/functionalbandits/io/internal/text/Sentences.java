package org.functionalbandits.io.internal.text;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.functionalbandits.api.Direction;
import org.functionalbandits.result.Objective;
import org.functionalbandits.result.Request;
import org.functionalbandits.result.Result;
import org.functionalbandits.result.Simulation;

/** A result in sentences, for the terminal and the report. Names in them are still the user's own text. */
public final class Sentences {
    /** More names than this would make the sentence too long to take in. */
    private static final int MOST_NAMED = 4;

    private Sentences() {}

    /** Returns who is best, and whether the data can tell. */
    public static String summary(Result result) {
        return answer(result) + " " + verdict(result);
    }

    /** Returns how much to measure next, with no full stop. */
    public static String measure(List<Request> requests) {
        return "Measure "
                + ValueFormat.count(requests.stream().mapToLong(Request::count).sum()) + " more";
    }

    /** Returns who is best, by how much. */
    public static String answer(Result result) {
        if (result.selected().isEmpty()) {
            return "No arm has enough samples for an estimate yet.";
        }
        String superlative = superlative(result.objective());
        return result.selected().size() == 1
                ? result.best().name() + " has the " + superlative + ": "
                        + ValueFormat.of(result).value(result.best().estimate().orElseThrow()) + "."
                : names(result.selected()) + " have the " + superlative + ".";
    }

    /** Returns what wins, such as "lowest p99" or "lowest avar (tail=0.05)". */
    public static String superlative(Objective objective) {
        return (objective.direction() == Direction.HIGHEST ? "highest " : "lowest ")
                + objective.functional().replaceFirst(":(.+)", " ($1)");
    }

    /** Returns whether the data can tell, and who stands in the way. */
    public static String verdict(Result result) {
        Objective objective = result.objective();
        String level = ValueFormat.level(objective.confidence());
        String tolerance = new ValueFormat(objective.unit(), 3).value(objective.tolerance());
        if (result.isDecided()) {
            return "Decided at " + level
                    + (objective.tolerance() > 0 ? ": no other arm is better by " + tolerance + "." : ".");
        }
        List<String> rivals = result.contenders()
                .subList(result.selected().size(), result.contenders().size());
        if (rivals.isEmpty() || result.selected().isEmpty()) {
            return "Not decided" + (result.selected().isEmpty() ? "." : ": no arm is left to compare with.");
        }
        return "Not decided at " + level + ": " + names(rivals)
                + (objective.tolerance() > 0 ? " may be better by " + tolerance + "." : " may be as good.");
    }

    /** Returns what would settle an undecided verdict. */
    public static Optional<String> advice(Result result) {
        if (result.isDecided()
                || result.contenders().size() == result.selected().size()) {
            return Optional.empty();
        }
        String noun = result.schedule().isPresent() ? "pulls" : "samples";
        String more = result.pullsToDecide().isPresent()
                ? "About " + ValueFormat.count(result.pullsToDecide().getAsLong()) + " more " + noun
                        + " should settle it, if the gaps are as they seem"
                : isTie(result)
                        ? "The best arms tie so far, and more " + noun + " may never part them"
                        : "It takes more " + noun + ", though how many cannot be told yet";
        return Optional.of(more
                + toleranceSetting(result)
                        .map(setting -> "; " + setting + " would settle it now.")
                        .orElse("."));
    }

    private static boolean isTie(Result result) {
        int chosen = result.selected().size();
        return chosen > 0
                && result.arms()
                        .get(chosen - 1)
                        .estimate()
                        .equals(result.arms().get(chosen).estimate());
    }

    /** Returns the setting that would make the result decided as it stands. */
    public static Optional<String> toleranceSetting(Result result) {
        return result.toleranceToDecide().stream()
                .mapToObj(tolerance -> "setting `tolerance` "
                        + new ValueFormat(result.objective().unit(), 2).typed(tolerance))
                .findFirst();
    }

    /** Returns what was spent, what the guarantee is, and the seed. */
    public static String provenance(Result result) {
        String spent = result.schedule()
                .map(schedule -> ValueFormat.count(result.pulls())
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
            case FINISHED -> "";
        };
        return spent + ending + ". The guarantee is " + word(result.guarantee()) + ". Seed " + result.seed() + ".";
    }

    /** Returns a constant's name as the JSON and the manual spell it. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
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
}
