package org.functionalbandits.cli.internal.text;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.functionalbandits.result.ArmResult;
import org.functionalbandits.result.Request;
import org.functionalbandits.result.Result;

/** Prints the answer, then the evidence, then what to do next. */
public final class ResultText {
    private static final int LONGEST_NAME = 56;

    private ResultText() {}

    /** Prints a result, with all of its arms or only the top of a long table. */
    public static void print(Result result, boolean all, PrintWriter out) {
        out.println(Plain.line(Sentences.answer(result) + " " + Sentences.verdict(result)));
        out.println();
        List<ArmResult> shown =
                result.arms().subList(0, Table.shown(result.arms().size(), all));
        table(result, shown, all).print(out);
        if (shown.size() < result.arms().size()) {
            out.println("  … and " + Figures.count(result.arms().size() - shown.size())
                    + " more arms. See them with --all, --csv FILE or --json.");
        }
        out.println();
        Sentences.advice(result).ifPresent(out::println);
        out.println(Plain.line(Sentences.provenance(result)));
    }

    private static Table table(Result result, List<ArmResult> shown, boolean wholeNames) {
        Figures figures = Figures.of(result);
        IntervalBars bars = new IntervalBars(shown);
        boolean failures = shown.stream().anyMatch(arm -> arm.failed() > 0);
        Table table = new Table(
                "lrlrrl",
                "arm",
                result.objective().functional().split(":", -1)[0],
                Figures.level(result.objective().confidence()) + " interval",
                result.schedule().isPresent() ? "pulls" : "samples",
                failures ? "failed" : "");
        for (ArmResult arm : shown) {
            boolean known = arm.estimate().isPresent();
            table.add(
                    wholeNames ? arm.name() : Plain.cut(arm.name(), LONGEST_NAME),
                    known ? figures.value(arm.estimate().orElseThrow()) : "none",
                    known ? figures.interval(arm.interval(), arm.estimate().orElseThrow()) : "",
                    Figures.count(arm.pulls()),
                    failures ? Figures.count(arm.failed()) : "",
                    bars.draw(arm));
        }
        return table;
    }

    /** Prints what to measure next, and where the samples go. */
    public static void print(List<Request> requests, Result soFar, String file, PrintWriter out) {
        out.println("Measure "
                + Figures.count(requests.stream().mapToLong(Request::count).sum()) + " more:");
        out.println();
        Table table = new Table("lrr", "arm", "measure", "have");
        Map<String, Long> have = soFar.arms().stream().collect(Collectors.toMap(ArmResult::name, ArmResult::pulls));
        for (Request request : requests) {
            table.add(
                    request.arm(), Figures.count(request.count()), Figures.count(have.getOrDefault(request.arm(), 0L)));
        }
        table.print(out);
        out.println();
        if (soFar.pulls() > 0) {
            out.println(Plain.line("So far: " + Sentences.answer(soFar) + " " + Sentences.verdict(soFar)));
        }
        out.println(Plain.line("Add a row to " + file + " for each measurement"
                + (soFar.pulls() > 0 ? "" : ", under the header arm,value") + ", and ask again."));
    }
}
