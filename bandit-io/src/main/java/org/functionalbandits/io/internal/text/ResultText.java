package org.functionalbandits.io.internal.text;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.functionalbandits.io.internal.OutputSettings;
import org.functionalbandits.result.ArmResult;
import org.functionalbandits.result.Request;
import org.functionalbandits.result.Result;

/** Prints the answer, then the evidence, then what to do next. */
public final class ResultText {
    /** In characters: it keeps a row with its figures and its bar within a wide terminal. */
    private static final int LONGEST_NAME = 56;

    private ResultText() {}

    /** Prints a result, with all of its arms or only the top of a long table. */
    public static void print(Result result, OutputSettings settings, TextPrinter out) {
        out.headline(Sentences.summary(result));
        List<ArmResult> shown =
                result.arms().subList(0, AlignedTable.shown(result.arms().size(), settings.all()));
        int hidden = result.arms().size() - shown.size();
        out.table(
                table(result, shown, settings.all(), !out.isMarkdown()),
                hidden == 0
                        ? ""
                        : "and " + ValueFormat.count(hidden)
                                + settings.spell(
                                        " more arms. See them with setting `all`, setting `csv` FILE or setting `json`."));
        Sentences.advice(result).map(settings::spell).ifPresent(out::line);
        out.line(Sentences.provenance(result));
    }

    private static AlignedTable table(Result result, List<ArmResult> shown, boolean wholeNames, boolean drawn) {
        ValueFormat figures = ValueFormat.of(result);
        IntervalBars bars = new IntervalBars(shown);
        boolean failures = shown.stream().anyMatch(arm -> arm.failed() > 0);
        AlignedTable table = new AlignedTable(
                "lrlrrl",
                "arm",
                result.objective().functional().split(":", -1)[0],
                ValueFormat.level(result.objective().confidence()) + " interval",
                result.schedule().isPresent() ? "pulls" : "samples",
                failures ? "failed" : "");
        for (ArmResult arm : shown) {
            boolean known = arm.estimate().isPresent();
            table.add(
                    wholeNames ? arm.name() : SafeText.cut(arm.name(), LONGEST_NAME),
                    known ? figures.value(arm.estimate().orElseThrow()) : "none",
                    known ? figures.interval(arm.interval(), arm.estimate().orElseThrow()) : "",
                    ValueFormat.count(arm.pulls()),
                    failures ? ValueFormat.count(arm.failed()) : "",
                    drawn ? bars.draw(arm) : "");
        }
        return table;
    }

    /** Prints what to measure next, and where the samples go. */
    public static void print(List<Request> requests, Result soFar, String file, TextPrinter out) {
        out.headline(Sentences.measure(requests) + ":");
        AlignedTable table = new AlignedTable("lrr", "arm", "measure", "have");
        Map<String, Long> have = soFar.arms().stream().collect(Collectors.toMap(ArmResult::name, ArmResult::pulls));
        for (Request request : requests) {
            table.add(
                    request.arm(),
                    ValueFormat.count(request.count()),
                    ValueFormat.count(have.getOrDefault(request.arm(), 0L)));
        }
        out.table(table);
        if (soFar.pulls() > 0) {
            out.line("So far: " + Sentences.summary(soFar));
        }
        out.line("Add a row to " + file + " for each measurement"
                + (soFar.pulls() > 0 ? "" : ", under the header arm,value") + ", and ask again.");
    }
}
