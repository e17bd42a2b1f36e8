package org.functionalbandits.io.internal.report;

import static org.functionalbandits.io.internal.report.Element.tag;

import org.functionalbandits.io.internal.OutputSettings;
import org.functionalbandits.io.internal.text.Sentences;
import org.functionalbandits.io.internal.text.ValueFormat;
import org.functionalbandits.result.Result;

/** The page for the result of a run, of ranked data, or of the measurements so far. */
public final class ResultReport {
    private ResultReport() {}

    /** Returns the page. Distributions and the course of the pulls are there if the result was traced. */
    public static String of(Result result, OutputSettings settings) {
        String kind = switch (result.ending()) {
            case NOT_YET -> "The result so far";
            case CANCELLED -> "The result of an interrupted run";
            default -> result.schedule().isPresent() ? "The result of a run" : "A ranking of the data";
        };
        Page page = new Page(kind, Sentences.answer(result), result.warnings(), settings);
        Element verdict = tag("div", "verdict " + Sentences.word(result.verdict()))
                .add(tag("p").add(tag("strong").text(Sentences.verdict(result))));
        Sentences.advice(result).map(settings::spell).ifPresent(advice -> verdict.add(tag("p").text(advice)));
        if (result.isDecided() && result.objective().tolerance() == 0) {
            verdict.add(tag("p").text("The samples rule out every other arm."));
        }
        page.verdict(verdict);
        page.fact("Best means", Sentences.superlative(result.objective()));
        page.fact("Arms compared", ValueFormat.count(result.arms().size()));
        page.fact(result.schedule().isPresent() ? "Pulls" : "Samples", ValueFormat.count(result.pulls()));
        page.fact("Guarantee", Sentences.word(result.guarantee()));

        ArmRows armRows = new ArmRows(result);
        page.section("How the arms compare", new IntervalSection(result, armRows).parts(settings));
        page.section("What the samples look like", new SampleSection(result, armRows).parts());
        page.section("How the pulls were spent", new PullSection(result, armRows).parts());
        return page.finish(Sentences.provenance(result), result.objective(), result.seed());
    }
}
