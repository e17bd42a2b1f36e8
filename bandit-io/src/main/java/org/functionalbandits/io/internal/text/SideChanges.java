package org.functionalbandits.io.internal.text;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.functionalbandits.api.Direction;
import org.functionalbandits.result.ArmResult;
import org.functionalbandits.result.Change;
import org.functionalbandits.result.Objective;
import org.functionalbandits.result.SuiteResult;

/** How one side of a suite differs from the baseline, in sorted lists and in sentences, for the terminal and the report. */
public record SideChanges(SuiteResult suite, SuiteResult.Summary summary, List<GroupChange> groups) {
    /** Beyond this, a forecast says only that the sides are all but equal. */
    private static final int MOST_GROWTH = 100;

    /** In characters: about as wide as the figures below it. */
    private static final int LONGEST_HEADING = 12;

    /** Returns one for each side but the baseline. */
    public static List<SideChanges> of(SuiteResult suite) {
        return suite.summary().stream()
                .map(side -> new SideChanges(
                        suite,
                        side,
                        suite.groups().stream()
                                .map(group ->
                                        new GroupChange(group, arm(group, suite.baseline()), arm(group, side.name())))
                                .toList()))
                .toList();
    }

    private static ArmResult arm(SuiteResult.Group group, String side) {
        return group.arms().stream()
                .filter(arm -> arm.name().equals(side))
                .findFirst()
                .orElseThrow();
    }

    /** Returns the measured benchmarks with this change: the largest first or, of unknown ones, those that may be worst. */
    public List<GroupChange> with(Change change) {
        Comparator<GroupChange> order = switch (change) {
            case BETTER -> Comparator.comparingDouble(GroupChange::harm);
            case UNKNOWN -> Comparator.comparingDouble(GroupChange::worstHarm).reversed();
            default -> Comparator.comparingDouble(GroupChange::harm).reversed();
        };
        return groups.stream()
                .filter(group -> group.change() == change && group.margin().isPresent())
                .sorted(order)
                .toList();
    }

    /** Returns the answer for every side. */
    public static String summary(SuiteResult suite) {
        return of(suite).stream().map(SideChanges::answer).collect(joining(" "));
    }

    /** Returns how many benchmarks got worse, and how many better. */
    public String answer() {
        String sides = summary.name() + " against " + suite.baseline() + ": ";
        if (groups.size() == 1) {
            GroupChange only = groups.get(0);
            return sides
                    + (only.change() == Change.UNKNOWN
                            ? "the change of " + only.name() + " is unknown."
                            : only.name() + " is " + (only.change() == Change.SAME ? "the " : "")
                                    + Sentences.word(only.change()) + ".");
        }
        return sides + ValueFormat.count(summary.worse()) + " of " + ValueFormat.count(groups.size())
                + " benchmarks worse" + counted(summary.better(), "better") + counted(summary.same(), "the same")
                + counted(summary.unknown(), "unknown") + ".";
    }

    private static String counted(int count, String change) {
        return count == 0 ? "" : ", " + ValueFormat.count(count) + " " + change;
    }

    /** Returns the geometric mean of the ratios, if there are several. */
    public Optional<String> overall() {
        long ratios = groups.stream()
                .filter(group -> group.margin()
                        .filter(margin -> margin.ratio().isPresent())
                        .isPresent())
                .count();
        return summary.ratio().stream()
                .filter(unused -> ratios > 1)
                .mapToObj(ratio -> "Geometric mean of " + ValueFormat.count(ratios) + " ratios: "
                        + MarginText.relative(ratio, ratio) + ", where " + goodEnd(summary.direction()) + " is better.")
                .findFirst();
    }

    private static String goodEnd(Direction direction) {
        return direction == Direction.LOWEST ? "lower" : "higher";
    }

    /** Returns how bad the unknown changes can be and what would settle them, with settings still to be spelled. */
    public List<String> advice() {
        List<GroupChange> unknown = with(Change.UNKNOWN);
        List<String> lines = new ArrayList<>();
        if (unknown.size() > 1) {
            double worst = unknown.get(0).worstHarm();
            lines.add((worst > 0 && worst < 1
                            ? "No unknown one is worse by more than " + ValueFormat.number(100 * worst, 2) + "%. "
                            : "")
                    + forecast(unknown));
        }
        if (!unknown.isEmpty() && tolerance(suite).isEmpty()) {
            lines.add("It takes a tolerance, such as setting `tolerance` 5%, to call a benchmark the same.");
        }
        return lines;
    }

    private static String forecast(List<GroupChange> unknown) {
        double[] growths = unknown.stream()
                .mapToDouble(group -> group.after().details().growthToSettle().orElse(Double.POSITIVE_INFINITY))
                .sorted()
                .toArray();
        double median = growths[(growths.length - 1) / 2];
        return Double.isFinite(median)
                ? "Half of the unknown ones should be settled by " + times(median) + "."
                : "How much more data would settle them cannot be told yet.";
    }

    static String times(double growth) {
        return (growth > MOST_GROWTH
                        ? "over " + MOST_GROWTH
                        : ValueFormat.number(Math.max(1.1, growth), 2).replaceFirst("\\.0$", ""))
                + "× the data";
    }

    /** Returns a line for each reason why benchmarks could not be compared. */
    public List<String> notCompared(boolean all) {
        Map<String, List<String>> names = new LinkedHashMap<>();
        for (GroupChange group : groups) {
            if (group.margin().isEmpty()) {
                String reason = group.after().pulls() == 0
                        ? "Not in " + summary.name()
                        : group.before().pulls() == 0 ? "Not in " + suite.baseline() : "Too few samples";
                names.computeIfAbsent(reason, unused -> new ArrayList<>()).add(group.name());
            }
        }
        return names.entrySet().stream()
                .map(entry -> entry.getKey() + ": "
                        + (all ? String.join(", ", entry.getValue()) : Sentences.names(entry.getValue())) + ".")
                .toList();
    }

    /** Returns the headings of {@link GroupChange#figures}. */
    public List<String> headings() {
        boolean fit = Math.max(suite.baseline().length(), summary.name().length()) <= LONGEST_HEADING;
        return List.of(fit ? suite.baseline() : "before", fit ? summary.name() : "after", "change", "interval");
    }

    /** Returns what was compared, and what the words promise. */
    public static String method(SuiteResult suite) {
        Objective objective = suite.groups().get(0).objective();
        boolean directionUnsaid = of(suite).get(0).overall().isEmpty()
                && suite.groups().stream().allMatch(group -> group.objective().direction() == objective.direction());

        return "Compared by " + objective.functional()
                + (directionUnsaid ? ", where " + goodEnd(objective.direction()) + " is better" : "")
                + tolerance(suite).map(", with a tolerance of "::concat).orElse("") + ", at "
                + ValueFormat.level(objective.confidence()) + " confidence"
                + (suite.intervalLevel() > objective.confidence() + 1e-9
                        ? "; to allow for their number, the intervals are at "
                                + ValueFormat.percent(suite.intervalLevel()) + "."
                        : ".");
    }

    /** Returns the tolerance as the user gave it, if there is one. */
    public static Optional<String> tolerance(SuiteResult suite) {
        if (suite.relativeTolerance() > 0) {
            return Optional.of(ValueFormat.level(suite.relativeTolerance()));
        }
        Objective objective = suite.groups().get(0).objective();
        return Optional.of(objective.tolerance())
                .filter(size -> size > 0)
                .map(new ValueFormat(objective.unit(), 3)::value);
    }
}
