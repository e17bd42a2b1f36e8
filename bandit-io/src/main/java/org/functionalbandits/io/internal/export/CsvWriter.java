package org.functionalbandits.io.internal.export;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.functionalbandits.api.Interval;
import org.functionalbandits.io.internal.text.SafeText;
import org.functionalbandits.io.internal.text.Sentences;
import org.functionalbandits.result.ArmDetails;
import org.functionalbandits.result.ArmResult;
import org.functionalbandits.result.Plan;
import org.functionalbandits.result.Request;
import org.functionalbandits.result.RequirementResult;
import org.functionalbandits.result.Result;
import org.functionalbandits.result.Simulation;
import org.functionalbandits.result.SuiteResult;

/** Answers as RFC 4180 tables, in which no name can become a spreadsheet's formula. */
public final class CsvWriter {
    private static final Pattern FORMULA = Pattern.compile("\\s*[=+\\-@＝＋－＠]");
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;]|^\\s|\\s$");

    /** The headings of the cells that {@link #details} gives. */
    private static final List<String> DETAILS = List.of(
            "clusters",
            "effectivePulls",
            "difference",
            "differenceLow",
            "differenceHigh",
            "ratio",
            "ratioLow",
            "ratioHigh",
            "change");

    private static final List<Object> UNKNOWN = List.of("", "", "");

    private final StringBuilder text = new StringBuilder();

    private CsvWriter(Object... header) {
        row(header);
    }

    /** Returns a row for each arm, best first. */
    public static String of(Result result) {
        List<Object> header =
                new ArrayList<>(List.of("arm", "estimate", "low", "high", "pulls", "failed", "selected", "contender"));
        header.addAll(DETAILS);
        for (RequirementResult limit : result.arms().get(0).details().requirements()) {
            Stream.of("estimate", "low", "high", "met")
                    .forEach(part -> header.add(limit.requirement().rule() + " " + part));
        }
        CsvWriter csv = new CsvWriter(header.toArray());
        Set<String> selected = new HashSet<>(result.selected());
        Set<String> contenders = new HashSet<>(result.contenders());
        for (ArmResult arm : result.arms()) {
            List<Object> cells = new ArrayList<>(List.of(arm.name()));
            cells.addAll(bounded(arm.estimate(), arm.interval()));
            cells.addAll(
                    List.of(arm.pulls(), arm.failed(), selected.contains(arm.name()), contenders.contains(arm.name())));
            cells.addAll(details(arm.details()));
            for (RequirementResult limit : arm.details().requirements()) {
                cells.addAll(bounded(limit.estimate(), limit.interval()));
                cells.add(limit.met().map(Object::toString).orElse(""));
            }
            csv.row(cells.toArray());
        }
        return csv.text.toString();
    }

    private static List<Object> details(ArmDetails arm) {
        List<Object> cells = new ArrayList<>();
        cells.add(arm.clusters().isPresent() ? arm.clusters().getAsInt() : "");
        cells.add(arm.effectivePulls().orElse(Double.NaN));
        cells.addAll(arm.margin()
                .map(margin -> bounded(OptionalDouble.of(margin.difference()), margin.differenceInterval()))
                .orElse(UNKNOWN));
        cells.addAll(arm.margin()
                .flatMap(margin -> margin.ratioInterval().map(interval -> bounded(margin.ratio(), interval)))
                .orElse(UNKNOWN));
        cells.add(arm.change().map(Sentences::word).orElse(""));
        return cells;
    }

    private static List<Object> bounded(OptionalDouble estimate, Interval interval) {
        return estimate.isPresent() ? List.of(estimate.getAsDouble(), interval.low(), interval.high()) : UNKNOWN;
    }

    /** Returns a row for each side of each benchmark. */
    public static String of(SuiteResult suite) {
        List<Object> header =
                new ArrayList<>(List.of("group", "arm", "unit", "estimate", "low", "high", "pulls", "failed"));
        header.addAll(DETAILS);
        CsvWriter csv = new CsvWriter(header.toArray());
        for (SuiteResult.Group group : suite.groups()) {
            for (ArmResult arm : group.arms()) {
                List<Object> cells = new ArrayList<>(
                        List.of(group.name(), arm.name(), group.objective().unit()));
                cells.addAll(bounded(arm.estimate(), arm.interval()));
                cells.addAll(List.of(arm.pulls(), arm.failed()));
                cells.addAll(details(arm.details()));
                csv.row(cells.toArray());
            }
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

    /** Returns a row for each arm to measure or, with instances, for each measurement. */
    public static String of(List<Request> requests) {
        if (requests.stream().anyMatch(request -> !request.instances().isEmpty())) {
            CsvWriter csv = new CsvWriter("arm", "count", "instance");
            requests.forEach(request -> request.instances().forEach(instance -> csv.row(request.arm(), 1, instance)));
            return csv.text.toString();
        }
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
