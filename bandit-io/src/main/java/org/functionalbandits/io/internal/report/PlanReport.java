package org.functionalbandits.io.internal.report;

import static org.functionalbandits.io.internal.report.Element.tag;

import java.util.List;
import org.functionalbandits.io.internal.OutputSettings;
import org.functionalbandits.io.internal.text.PlanText;
import org.functionalbandits.result.Plan;

/** The page for a plan, which has nothing to draw: it holds the plan's text. */
public final class PlanReport {
    private PlanReport() {}

    /** Returns the page, given the plan as text. */
    public static String of(Plan plan, String text, OutputSettings settings) {
        Page page = new Page("A plan", PlanText.headline(plan), plan.warnings(), settings);
        Element lines = tag("pre");
        text.lines().skip(1).forEach(line -> lines.text(line).addAll(List.of(tag("span"))));
        page.section("The rounds and the guarantee", List.of(lines));
        return page.finish();
    }
}
