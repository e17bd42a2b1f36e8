package org.functionalbandits.io.internal.report;

import static org.functionalbandits.io.internal.report.Element.tag;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.functionalbandits.io.internal.OutputSettings;
import org.functionalbandits.io.internal.text.AdviceText;
import org.functionalbandits.io.internal.text.ChangeText;
import org.functionalbandits.io.internal.text.FindingsText;
import org.functionalbandits.io.internal.text.SafeText;
import org.functionalbandits.io.internal.text.Sentences;
import org.functionalbandits.io.internal.text.ValueFormat;
import org.functionalbandits.io.internal.text.VerdictText;
import org.functionalbandits.result.Change;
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
        boolean hasBaseline = result.details().baseline().isPresent();
        verdict(result, settings).ifPresent(page::verdict);
        page.fact(
                hasBaseline ? "Better means" : "Best means",
                Sentences.superlative(result).replaceFirst("est ", hasBaseline ? "er " : "est "));
        page.fact("Arms compared", ValueFormat.count(result.arms().size()));
        page.fact(result.schedule().isPresent() ? "Pulls" : "Samples", ValueFormat.count(result.pulls()));
        result.details().spending().ifPresent(spending -> page.fact("Spent", Sentences.spent(spending)));
        page.fact("Guarantee", Sentences.word(result.guarantee()));

        ArmRows armRows = new ArmRows(result);
        if (hasBaseline || result.details().isPaired()) {
            page.section(
                    hasBaseline ? "What has changed" : "How far each arm is from the winner",
                    new MarginSection(result, armRows).parts());
        }
        page.section("How the arms compare", new IntervalSection(result, armRows).parts(settings));
        page.section("How the arms stand to the requirements", new RequirementSection(result, armRows).parts());
        page.section("What the samples look like", new SampleSection(result, armRows).parts());
        page.section("How the pulls were spent", new PullSection(result, armRows).parts());
        return page.finish(Sentences.provenance(result), result.objective(), result.seed());
    }

    private static Optional<Element> verdict(Result result, OutputSettings settings) {
        String verdict = VerdictText.of(result);
        if (verdict.isEmpty()) {
            return Optional.empty();
        }
        List<String> sentences = new ArrayList<>(FindingsText.of(result));
        AdviceText.of(result).map(settings::spell).ifPresent(sentences::add);
        return Optional.of(tag(
                        "div",
                        "verdict "
                                + (ChangeText.with(result, Change.WORSE).isEmpty()
                                        ? Sentences.word(result.verdict())
                                        : "regressed"))
                .add(tag("p").add(tag("strong").text(SafeText.cut(verdict, Page.LONGEST_ANSWER))))
                .addAll(sentences.stream()
                        .map(sentence -> tag("p").text(SafeText.cut(sentence, Page.LONGEST_ANSWER)))
                        .toList()));
    }
}
