package org.functionalbandits.io.internal.export;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.functionalbandits.io.internal.text.SafeText;
import org.functionalbandits.result.ArmResult;
import org.functionalbandits.result.Plan;
import org.functionalbandits.result.Request;
import org.functionalbandits.result.Result;
import org.functionalbandits.result.Simulation;

/** Answers as RFC 4180 tables, in which no name can become a spreadsheet's formula. */
public final class CsvWriter {
    private static final Pattern FORMULA = Pattern.compile("\\s*[=+\\-@＝＋－＠]");
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;]|^\\s|\\s$");

    private final StringBuilder text = new StringBuilder();

    private CsvWriter(Object... header) {
        row(header);
    }

    /** Returns a row for each arm, best first. */
    public static String of(Result result) {
        CsvWriter csv = new CsvWriter("arm", "estimate", "low", "high", "pulls", "failed", "selected", "contender");
        Set<String> selected = new HashSet<>(result.selected());
        Set<String> contenders = new HashSet<>(result.contenders());
        for (ArmResult arm : result.arms()) {
            boolean known = arm.estimate().isPresent();
            csv.row(
                    arm.name(),
                    arm.estimate().orElse(Double.NaN),
                    known ? arm.interval().low() : Double.NaN,
                    known ? arm.interval().high() : Double.NaN,
                    arm.pulls(),
                    arm.failed(),
                    selected.contains(arm.name()),
                    contenders.contains(arm.name()));
        }
        return csv.text.toString();
    }

    /** Returns a row for each schedule. */
    public static String of(Simulation simulation) {
        CsvWriter csv = new CsvWriter(
                "schedule",
                "runs",
                "errorRate",
                "errorLow",
                "errorHigh",
                "meanRegret",
                "meanPulls",
                "decidedRate",
                "wrongDecidedRate");
        for (Simulation.Performance result : simulation.results()) {
            csv.row(
                    result.schedule(),
                    result.runs(),
                    result.errorRate(),
                    result.errorInterval().low(),
                    result.errorInterval().high(),
                    result.meanRegret(),
                    result.meanPulls(),
                    result.decidedRate(),
                    result.wrongDecidedRate());
        }
        return csv.text.toString();
    }

    /** Returns a row for each round. */
    public static String of(Plan plan) {
        CsvWriter csv = new CsvWriter("arms", "pullsEach", "eliminate");
        plan.rounds().forEach(round -> csv.row(round.arms(), round.pullsEach(), round.eliminate()));
        return csv.text.toString();
    }

    /** Returns a row for each arm to measure. */
    public static String of(List<Request> requests) {
        CsvWriter csv = new CsvWriter("arm", "count");
        requests.forEach(request -> csv.row(request.arm(), request.count()));
        return csv.text.toString();
    }

    private void row(Object... cells) {
        text.append(Stream.of(cells).map(CsvWriter::cell).collect(Collectors.joining(",", "", "\r\n")));
    }

    private static String cell(Object value) {
        if (!(value instanceof String name)) {
            return value instanceof Double number && number.isNaN() ? "" : value.toString();
        }
        String safe = (FORMULA.matcher(name).lookingAt() ? "'" : "") + SafeText.line(name);
        return NEEDS_QUOTES.matcher(safe).find() ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
    }
}
