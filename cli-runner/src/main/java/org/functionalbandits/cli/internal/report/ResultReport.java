package org.functionalbandits.cli.internal.report;

import static org.functionalbandits.cli.internal.report.Element.tag;

import org.functionalbandits.cli.internal.text.Figures;
import org.functionalbandits.cli.internal.text.Sentences;
import org.functionalbandits.result.Result;

/** The page for the result of a run, of ranked data, or of the measurements so far. */
public final class ResultReport {
    private ResultReport() {}

    /** Returns the page. Distributions and the course of the pulls are there if the result was traced. */
    public static String of(Result result, Origin origin) {
        String kind = switch (result.ending()) {
            case NOT_YET -> "The result so far";
            case CANCELLED -> "The result of an interrupted run";
            default -> result.schedule().isPresent() ? "The result of a run" : "A ranking of the data";
        };
        Page page = new Page(kind, Sentences.answer(result), origin);
        Element verdict = tag("div", "verdict " + Sentences.word(result.verdict()))
                .add(tag("p").add(tag("strong").text(Sentences.verdict(result))));
        Sentences.advice(result).ifPresent(advice -> verdict.add(tag("p").text(advice)));
        if (result.isDecided() && result.objective().tolerance() == 0) {
            verdict.add(tag("p").text("The samples rule out every other arm."));
        }
        page.verdict(verdict);
        page.fact("Best means", Sentences.superlative(result.objective()));
        page.fact("Arms compared", Figures.count(result.arms().size()));
        page.fact(result.schedule().isPresent() ? "Pulls" : "Samples", Figures.count(result.pulls()));
        page.fact("Guarantee", Sentences.word(result.guarantee()));

        Standings standings = new Standings(result);
        page.section("How the arms compare", new IntervalSection(result, standings).parts());
        page.section("What the samples look like", new SampleSection(result, standings).parts());
        page.section("How the pulls were spent", new PullSection(result, standings).parts());
        return page.finish(Sentences.provenance(result), result.objective(), result.seed());
    }
}
