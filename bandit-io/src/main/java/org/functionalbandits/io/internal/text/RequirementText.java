package org.functionalbandits.io.internal.text;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.functionalbandits.api.Interval;
import org.functionalbandits.result.ArmDetails;
import org.functionalbandits.result.Requirement;
import org.functionalbandits.result.RequirementResult;

/** Says how an arm stands to one requirement. */
public record RequirementText(RequirementResult result) {
    /** Returns what is limited, such as "p90 latency". */
    public String subject() {
        return Sentences.measured(limit().functional(), limit().metric());
    }

    /** Returns the arm's value, with enough digits to tell it from the limit. */
    public String value() {
        return result.estimate().isPresent()
                ? figures().value(shown(result.estimate().getAsDouble()))
                : "none";
    }

    /** Returns the interval of that value. */
    public String interval() {
        Interval bounds = new Interval(
                shown(result.interval().low()), shown(result.interval().high()));
        return result.estimate().isPresent()
                ? figures().interval(bounds, shown(result.estimate().getAsDouble()))
                : "";
    }

    /** Returns the limit, with no more digits than it has. */
    public String limitValue() {
        return ValueFormat.exact(unit(), shown(limit().limit()));
    }

    /** Returns "met", "missed", or what the estimate suggests with a question mark. */
    public String status() {
        return result.met()
                .map(met -> met ? "met" : "missed")
                .orElse(result.estimate().isEmpty() ? "unknown" : result.estimateMeets() ? "met?" : "missed?");
    }

    /** Returns the value and its status, padded so that the values of a column line up. */
    String cell() {
        String status = result.estimate().isPresent() ? status() : "";
        return value() + " " + status + " ".repeat("missed?".length() - status.length());
    }

    /** Returns whether the user gave the limit as a percentage of values that are shares. */
    public boolean isShare() {
        return limit().unit().isEmpty() && limit().rule().endsWith("%");
    }

    /** Returns a clause such as "its p90 latency is 306 ms, over 200 ms". */
    String clause() {
        if (result.estimate().isEmpty()) {
            return "it has too few samples for its " + subject();
        }
        String side = result.estimateMeets()
                ? (limit().atMost() ? "within " : "at least ")
                : (limit().atMost() ? "over " : "under ");
        return "its " + subject() + " is " + value() + ", " + side + limitValue();
    }

    /** Returns the clauses of the requirements that an arm is shown to miss or, failing those, that its estimates miss. */
    static String misses(ArmDetails arm) {
        boolean shown = isShownToMiss(arm);
        return arm.requirements().stream()
                .filter(requirement -> !(shown ? requirement.met().orElse(true) : requirement.estimateMeets()))
                .map(requirement -> new RequirementText(requirement).clause())
                .collect(Collectors.joining(", and "));
    }

    /** Returns the rules that an arm is shown neither to meet nor to miss. */
    static List<String> inDoubt(ArmDetails arm) {
        return arm.requirements().stream()
                .filter(requirement -> requirement.met().isEmpty())
                .map(requirement -> requirement.requirement().rule())
                .toList();
    }

    /** Returns whether an arm's estimates meet every requirement. */
    public static boolean seemsToMeetAll(ArmDetails arm) {
        return arm.requirements().stream().allMatch(RequirementResult::estimateMeets);
    }

    /** Returns whether an arm is shown to miss a requirement. */
    static boolean isShownToMiss(ArmDetails arm) {
        return arm.requirements().stream()
                .anyMatch(requirement -> !requirement.met().orElse(true));
    }

    private Requirement limit() {
        return result.requirement();
    }

    private String unit() {
        return isShare() ? "%" : limit().unit();
    }

    private double shown(double value) {
        return isShare() && Double.isFinite(value)
                ? BigDecimal.valueOf(value).movePointRight(2).doubleValue()
                : value;
    }

    private ValueFormat figures() {
        double estimate = result.estimate().orElse(Double.NaN);
        // One digit less than tells two arms apart still shows on which side of the limit the value lies.
        int digits = ValueFormat.separating(unit(), DoubleStream.of(estimate, limit().limit()))
                .digits();
        return new ValueFormat(unit(), Math.max(3, digits - 1));
    }
}
