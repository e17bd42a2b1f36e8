package org.functionalbandits.internal.settings;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.functionalbandits.api.InputException;
import org.jspecify.annotations.Nullable;

/**
 * A requirement as the user wrote it.
 *
 * @param metric the name in brackets, if there is one
 * @param unit what follows the limit: nothing, {@code %} or a unit of time
 */
public record RequirementRule(
        String text, String functional, @Nullable String metric, boolean atMost, BigDecimal limit, String unit)
        implements Serializable {
    private static final Pattern LIMIT =
            Pattern.compile("([+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d{1,3})?)\\s*(.*)", Pattern.DOTALL);
    private static final Pattern RELATION = Pattern.compile("<=|>=|≤|≥");

    /** Reads a rule such as {@code p99(latency)<=200ms}. */
    public static RequirementRule parse(String text) {
        Matcher relation = RELATION.matcher(text);
        if (!relation.find()) {
            Matcher other = Pattern.compile("=?[<>]|(?<=\\))\\s*=|==").matcher(text);
            throw unreadable(text, other.find() ? other.start() : text.length(), "it needs <= or >= and a limit");
        }
        String left = text.substring(0, relation.start()).stripTrailing();
        int open = left.indexOf('(');
        if (open >= 0 ? !left.endsWith(")") : left.contains(")")) {
            throw unreadable(text, open >= 0 ? left.length() : left.indexOf(')'), "the metric's brackets do not match");
        }
        String functional = (open < 0 ? left : left.substring(0, open)).strip();
        if (functional.isEmpty()) {
            throw unreadable(text, 0, "it must start with a functional, such as mean or p99");
        }
        String metric =
                open < 0 ? null : left.substring(open + 1, left.length() - 1).strip();
        if (metric != null && metric.isEmpty()) {
            throw unreadable(text, open + 1, "the brackets name no metric");
        }
        String right = text.substring(relation.end()).stripLeading();
        int limitAt = text.length() - right.length();
        Matcher limit = LIMIT.matcher(right.strip());
        if (!limit.matches() || Double.isInfinite(Double.parseDouble(limit.group(1)))) {
            throw unreadable(text, limitAt, "the limit must be a finite number");
        }
        String unit = limit.group(2);
        if (!unit.isEmpty() && !unit.equals("%") && TimeUnits.named(unit).isEmpty()) {
            throw unreadable(
                    text,
                    limitAt + limit.start(2),
                    "only % or a unit of time (ns, us, ms, s, min, h) may follow the limit, and a rule has one limit");
        }
        return new RequirementRule(
                text.strip(),
                functional,
                metric,
                "<=≤".contains(relation.group()),
                new BigDecimal(limit.group(1)),
                unit);
    }

    private static InputException unreadable(String text, int at, String cause) {
        String place =
                at >= text.length() ? "at its end" : "at '" + text.substring(at) + "' (character " + (at + 1) + ")";
        return new InputException("Cannot read setting `require` '" + text + "' " + place + ": " + cause
                + ". Write it as in 'p99(latency)<=200'.");
    }

    /** Returns the limit in the unit of the values that it is compared with, which may be empty. */
    public double limitIn(String valueUnit) {
        if (unit.isEmpty() || unit.equals(valueUnit)) {
            return limit.doubleValue();
        }
        Optional<TimeUnits> own = TimeUnits.named(unit);
        Optional<TimeUnits> values = TimeUnits.of(valueUnit);
        if (own.isPresent() && values.isPresent()) {
            return own.get().to(values.get(), limit).doubleValue();
        }
        if (own.isEmpty() && values.isEmpty()) {
            return limit.movePointLeft(2).doubleValue();
        }
        throw new InputException("Setting `require` '" + text + "' has a limit in " + unit + ", but "
                + (valueUnit.isEmpty()
                        ? "the unit of the values is not known, or the functional does not say that it keeps it"
                        : "the values are in " + valueUnit)
                + ". Give the limit as a plain number, in the values' own unit.");
    }
}
