package org.functionalbandits.io.internal.report;

import static org.functionalbandits.io.internal.report.Element.tag;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.functionalbandits.io.internal.text.RequirementText;
import org.functionalbandits.io.internal.text.Sentences;
import org.functionalbandits.result.ArmResult;
import org.functionalbandits.result.Result;

/** How the verdict left each arm, and how its row shows that: in words, and as a class for the style. */
final class ArmRows {
    private final Set<String> selected;
    private final Set<String> contenders;
    private final NameShortener names;

    private final boolean byChanges;
    private final boolean single;

    ArmRows(Result result) {
        byChanges = result.details().baseline().isPresent();
        single = result.arms().size() == 1;
        selected = Set.copyOf(result.selected());
        contenders = Set.copyOf(result.contenders());
        names = new NameShortener(
                Chart.listed(result.arms()).stream().map(ArmResult::name).toList());
    }

    NameShortener names() {
        return names;
    }

    String of(ArmResult arm) {
        if (byChanges) {
            return arm.details().change().map(Sentences::word).orElse("baseline");
        }
        if (selected.contains(arm.name())) {
            return "chosen";
        }
        return contenders.contains(arm.name()) ? "contender" : "out";
    }

    /** Adds an arm's row to a chart. */
    void row(Chart chart, ArmResult arm, List<String> figures, Optional<Plot> plot) {
        Element name = tag("span").add(names.of(arm.name()));
        if (!of(arm).equals("out") && !single) {
            name.text(" ").add(tag("span", "badge").text(of(arm)));
        } else if (arm.estimate().isPresent() && !RequirementText.seemsToMeetAll(arm.details())) {
            name.text(" ").add(tag("span", "badge").text("misses a limit"));
        }
        chart.row(of(arm), name, figures, plot);
    }
}
