package org.functionalbandits.io.internal.text;

import java.util.List;
import java.util.Optional;
import org.functionalbandits.result.ArmResult;
import org.functionalbandits.result.Margin;
import org.functionalbandits.result.Objective;
import org.functionalbandits.result.Result;

/**
 * How a table shows the margins of its arms: all as ratios, or all as differences.
 *
 * @param against the arm that they are measured from
 */
public record MarginColumn(Objective objective, String against, boolean ratios) {
    /** Returns the column of these arms of a result, if any has a margin. */
    public static Optional<MarginColumn> of(Result result, List<ArmResult> arms) {
        List<Margin> margins = arms.stream()
                .flatMap(arm -> arm.details().margin().stream())
                .filter(margin -> Double.isFinite(margin.difference()))
                .toList();
        Objective objective = result.objective();
        // A margin is read beside the tolerance, so it takes that form. Else only a unit shows that the values have a
        // true zero.
        boolean wanted = result.details().relativeTolerance() > 0
                || (objective.tolerance() == 0 && !objective.unit().isEmpty());
        boolean ratios = wanted && margins.stream().allMatch(margin -> new MarginText(objective, margin).hasRatio());
        return margins.stream().findFirst().map(margin -> new MarginColumn(objective, margin.against(), ratios));
    }

    /** Returns an arm's margin, or an empty text. */
    public String value(ArmResult arm) {
        return text(arm)
                .map(ratios ? MarginText::ratio : MarginText::difference)
                .orElse("");
    }

    /** Returns the interval of an arm's margin, or an empty text. */
    public String interval(ArmResult arm) {
        return text(arm)
                .map(ratios ? MarginText::ratioInterval : MarginText::differenceInterval)
                .orElse("");
    }

    /** Returns an arm's margin, if it has one that can be shown. */
    public Optional<Margin> margin(ArmResult arm) {
        return arm.details().margin().filter(margin -> Double.isFinite(margin.difference()));
    }

    private Optional<MarginText> text(ArmResult arm) {
        return margin(arm).map(margin -> new MarginText(objective, margin));
    }
}
