package org.functionalbandits.io.internal.text;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.functionalbandits.api.Direction;
import org.functionalbandits.api.Interval;
import org.functionalbandits.result.ArmResult;
import org.functionalbandits.result.Change;
import org.functionalbandits.result.Margin;
import org.functionalbandits.result.SuiteResult.Group;

/** One benchmark of a suite, on the baseline and on one other side. */
public record GroupChange(Group group, ArmResult before, ArmResult after) {
    /** Returns the benchmark's name. */
    public String name() {
        return group.name();
    }

    /** Returns how it has changed. */
    public Change change() {
        return after.details().change().orElse(Change.UNKNOWN);
    }

    /** Returns its margin, if both sides have an estimate. */
    public Optional<Margin> margin() {
        return after.details().margin().filter(margin -> !Double.isNaN(margin.difference()));
    }

    /** Returns how far its estimate has moved, as a share of the baseline's, with the bad direction positive. */
    double harm() {
        return harm(margin().map(Margin::difference).orElse(0.0));
    }

    /** Returns the same of the bad end of its interval. */
    double worstHarm() {
        Optional<Interval> ratios = margin().flatMap(Margin::ratioInterval);
        if (ratios.isPresent()) {
            return group.objective().direction() == Direction.LOWEST
                    ? ratios.get().high() - 1
                    : 1 - ratios.get().low();
        }
        return margin().map(Margin::differenceInterval)
                .map(ends -> Math.max(harm(ends.low()), harm(ends.high())))
                .orElse(0.0);
    }

    private double harm(double difference) {
        double share =
                difference == 0 ? 0 : difference / Math.abs(before.estimate().orElse(1));
        return group.objective().direction() == Direction.LOWEST ? share : -share;
    }

    /** Returns both estimates, the change and its interval, as a table shows them. */
    public List<String> figures() {
        ValueFormat format = new ValueFormat(group.objective().unit(), 3);
        Optional<MarginText> text = margin().map(margin -> new MarginText(group.objective(), margin));
        boolean ratio = text.filter(MarginText::hasRatio).isPresent();
        return List.of(
                estimate(before, format),
                estimate(after, format),
                text.map(ratio ? MarginText::ratio : MarginText::difference).orElse(""),
                text.map(ratio ? MarginText::ratioInterval : MarginText::differenceInterval)
                        .orElse(""));
    }

    private static String estimate(ArmResult arm, ValueFormat format) {
        return arm.estimate().isPresent() ? format.value(arm.estimate().getAsDouble()) : "none";
    }

    /** Returns how much data would make its change known, such as "3× the data", or nothing if it is known. */
    public String toSettle() {
        if (change() != Change.UNKNOWN) {
            return "";
        }
        OptionalDouble growth = after.details().growthToSettle();
        return growth.isEmpty() ? "cannot tell" : SideChanges.times(growth.getAsDouble());
    }
}
