package org.functionalbandits.io.internal.report;

import static org.functionalbandits.io.internal.report.Element.tag;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.functionalbandits.api.Direction;
import org.functionalbandits.api.Interval;
import org.functionalbandits.io.internal.OutputSettings;
import org.functionalbandits.io.internal.text.GroupChange;
import org.functionalbandits.io.internal.text.SafeText;
import org.functionalbandits.io.internal.text.Sentences;
import org.functionalbandits.io.internal.text.SideChanges;
import org.functionalbandits.io.internal.text.ValueFormat;
import org.functionalbandits.result.Change;
import org.functionalbandits.result.Margin;
import org.functionalbandits.result.Objective;
import org.functionalbandits.result.SuiteResult;

/** The page for a suite's changes, with a forest plot of the ratios. */
public final class SuiteReport {
    /** It keeps the page of a suite of thousands small enough to send by mail. */
    private static final int MOST_ROWS = 100;

    /** About half a screen of the rows that tell least. */
    private static final int UNKNOWN_SHOWN = 6;

    /** The seed of a comparison that is given none. */
    private static final long USUAL_SEED = 1;

    private final SideChanges side;
    private final OutputSettings settings;
    private final NameShortener names;
    private final Scale scale;

    private SuiteReport(SideChanges side, OutputSettings settings) {
        this.side = side;
        this.settings = settings;
        this.names =
                new NameShortener(side.groups().stream().map(GroupChange::name).toList());
        this.scale = scale(side);
    }

    /** Returns the page. */
    public static String of(SuiteResult suite, OutputSettings settings) {
        Page page = new Page("A comparison of benchmarks", SideChanges.summary(suite), suite.warnings(), settings);
        List<SideChanges> sides = SideChanges.of(suite);
        for (SideChanges side : sides) {
            SuiteReport report = new SuiteReport(side, settings);
            page.verdict(report.verdict(sides.size() > 1 ? side.summary().name() + ": " : ""));
            page.section(side.summary().name() + " against " + suite.baseline(), report.parts());
        }
        Objective objective = suite.groups().get(0).objective();
        page.fact("Compared by", objective.functional());
        page.fact("Benchmarks", ValueFormat.count(suite.groups().size()));
        page.fact("Tolerance", SideChanges.tolerance(suite).orElse("none"));
        return page.finish(SideChanges.method(suite), objective, USUAL_SEED);
    }

    private Element verdict(String whose) {
        boolean regressed = side.summary().worse() > 0;
        boolean safe = side.groups().stream()
                .noneMatch(group -> group.after().details().mayBeWorse());
        String answer = regressed
                ? "Worse: "
                        + Sentences.names(side.with(Change.WORSE).stream()
                                .map(GroupChange::name)
                                .toList()) + "."
                : safe
                        ? "Every benchmark is shown to be no worse."
                        : "No benchmark is shown to be worse, though some may be.";
        Element verdict = tag("div", "verdict " + (regressed ? "regressed" : safe ? "decided" : "undecided"))
                .add(tag("p").add(tag("strong").text(SafeText.cut(whose + answer, Page.LONGEST_ANSWER))));
        Stream.concat(side.overall().stream(), side.advice().stream().map(settings::spell))
                .forEach(line -> verdict.add(tag("p").text(line)));
        return verdict;
    }

    private List<Element> parts() {
        List<Element> parts = new ArrayList<>();
        parts.add(Page.note(
                "A dot is a benchmark's ratio to the baseline, which is the upright line, and its line is where the true ratio may lie."
                        + (side.suite().relativeTolerance() > 0 ? " The shaded band is the tolerance." : "")
                        + " An arrow means that a line goes on."));
        parts.addAll(names.note());
        List<GroupChange> unknown = side.with(Change.UNKNOWN);
        List<GroupChange> same = side.with(Change.SAME);
        int shown = unknown.size() <= 2 * UNKNOWN_SHOWN ? unknown.size() : UNKNOWN_SHOWN;
        List<GroupChange> open = new ArrayList<>();
        for (Change change : List.of(Change.WORSE, Change.BETTER)) {
            open.addAll(listed(side.with(change)));
        }
        open.addAll(unknown.subList(0, shown));
        if (!open.isEmpty()) {
            parts.add(chart(open));
        }
        fold(unknown.subList(shown, unknown.size()), " more that are unknown", parts);
        fold(same, same.size() == 1 ? " that is the same" : " that are the same", parts);
        if (Stream.of(Change.values())
                .anyMatch(change -> side.with(change).size() > MOST_ROWS + (change == Change.UNKNOWN ? shown : 0))) {
            parts.add(Page.note("This page holds " + MOST_ROWS
                    + " benchmarks of each kind. To see them all, repeat the command with "
                    + settings.spell("setting `all`, setting `csv` FILE or setting `json`.")));
        }
        side.notCompared(settings.all()).forEach(line -> parts.add(tag("p").text(line)));
        return parts;
    }

    private List<GroupChange> listed(List<GroupChange> groups) {
        return settings.all() ? groups : groups.subList(0, Math.min(groups.size(), MOST_ROWS));
    }

    private void fold(List<GroupChange> groups, String label, List<Element> parts) {
        if (!groups.isEmpty()) {
            parts.add(tag("details")
                    .add(tag("summary").text(ValueFormat.count(groups.size()) + label))
                    .add(chart(listed(groups))));
        }
    }

    private Element chart(List<GroupChange> groups) {
        List<Direction> directions = groups.stream()
                .map(group -> group.group().objective().direction())
                .distinct()
                .toList();
        Axis axis = Axis.ofRatios(scale);
        Chart chart = new Chart(
                "benchmark",
                directions.size() == 1
                        ? IntervalSection.whichWay(groups.get(0).group().objective(), scale)
                        : "ratio",
                axis,
                side.headings());
        for (GroupChange group : groups) {
            String change = Sentences.word(group.change());
            String badge = change
                    + (group.change() == Change.UNKNOWN
                                    && group.after().details().growthToSettle().isPresent()
                            ? ": needs " + group.toSettle()
                            : "");
            Element name = tag("span")
                    .add(names.of(group.name()))
                    .text(" ")
                    .add(tag("span", "badge").text(badge));
            chart.row(
                    change,
                    name,
                    group.figures(),
                    group.margin()
                            .filter(margin -> margin.ratioInterval().isPresent())
                            .map(margin -> plot(group, margin, axis)));
        }
        return chart.element();
    }

    private Plot plot(GroupChange group, Margin margin, Axis axis) {
        Plot plot = new Plot("low", axis, String.join(", ", group.figures().subList(2, 4)));
        double tolerance = side.suite().relativeTolerance();
        if (tolerance > 0) {
            plot.band(scale.at(1 - tolerance), scale.at(1 + tolerance));
        }
        return plot.upright("median", scale.at(1))
                .interval(
                        scale,
                        margin.ratioInterval().orElseThrow(),
                        margin.ratio().orElseThrow());
    }

    /** One scale serves all of a side's charts. Once ratios are far from 1, half and twice get equal room. */
    private static Scale scale(SideChanges side) {
        double tolerance = side.suite().relativeTolerance();
        List<Margin> margins =
                side.groups().stream().flatMap(group -> group.margin().stream()).toList();
        Scale scale = Scale.around(
                DoubleStream.concat(
                        DoubleStream.of(Math.max(0, 1 - tolerance), 1 + tolerance),
                        margins.stream().flatMapToDouble(margin -> margin.ratio().stream())),
                margins.stream()
                        .flatMap(margin -> margin.ratioInterval().stream())
                        .sorted(Comparator.comparingDouble(Interval::width))
                        .toList());
        return new Scale(scale.low(), scale.high(), scale.low() > 0 && scale.high() / scale.low() >= 4);
    }
}
