package org.functionalbandits.io.internal.report;

import static org.functionalbandits.io.internal.report.Element.tag;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.functionalbandits.io.internal.OutputSettings;
import org.functionalbandits.io.internal.text.RequirementText;
import org.functionalbandits.io.internal.text.Sentences;
import org.functionalbandits.io.internal.text.ValueFormat;
import org.functionalbandits.result.RequirementResult;
import org.functionalbandits.result.Simulation;

/** The page for a simulation: how often each schedule was wrong, and what it chose. */
public final class SimulationReport {
    /** Later ranks are seldom chosen, and are added up in one row. */
    private static final int RANKS_SHOWN = 6;

    private final Simulation simulation;
    private final List<Simulation.Performance> results;
    private final NameShortener names;

    private SimulationReport(Simulation simulation) {
        this.simulation = simulation;
        results = simulation.results().stream()
                .sorted(Comparator.comparingDouble(Simulation.Performance::errorRate))
                .toList();
        names = new NameShortener(Chart.listed(simulation.truth()).stream()
                .map(Simulation.Truth::name)
                .toList());
    }

    /** Returns the page. */
    public static String of(Simulation simulation, OutputSettings settings) {
        SimulationReport report = new SimulationReport(simulation);
        Page page = new Page("A simulation", Sentences.answer(simulation), simulation.warnings(), settings);
        page.fact("Best means", Sentences.superlative(simulation.objective()));
        page.fact("Arms compared", ValueFormat.count(simulation.truth().size()));
        page.fact("Most pulls in a run", ValueFormat.count(simulation.budget()));
        page.fact(
                "Runs of each schedule", ValueFormat.count(report.results.get(0).runs()));
        page.section("How often each schedule is wrong", report.errors());
        page.section("How often the verdict is decided", report.verdicts());
        if (Sentences.baseline(simulation).isEmpty()) {
            page.section("How often each arm was chosen", report.choices());
        }
        page.section("The arms' true values", report.truth(settings));
        return page.finish("Seed " + simulation.seed() + ".", simulation.objective(), simulation.seed());
    }

    private List<Element> errors() {
        Scale scale = Scale.linear(DoubleStream.concat(
                DoubleStream.of(0),
                results.stream().mapToDouble(result -> result.errorInterval().high())));
        Axis axis = Axis.ofShares(scale);
        Chart chart = new Chart(
                "schedule",
                "← lower is better",
                axis,
                List.of("wrong", ValueFormat.level(simulation.objective().confidence()) + " interval", "regret"));
        for (Simulation.Performance result : results) {
            String rate = ValueFormat.percent(result.errorRate());
            String interval = ValueFormat.percent(result.errorInterval().low()) + " to "
                    + ValueFormat.percent(result.errorInterval().high());
            chart.row(
                    kind(result),
                    tag("bdi").text(result.schedule()),
                    List.of(
                            rate,
                            interval,
                            new ValueFormat(simulation.objective().unit(), 3).value(result.meanRegret())),
                    Optional.of(new Plot("low", axis, rate + ", " + interval)
                            .interval(scale, result.errorInterval(), result.errorRate())));
        }
        return List.of(
                Page.note("A schedule is a way to spend a budget of measurements, or pulls, on the options, or arms. "
                        + whatIsWrong()),
                chart.element());
    }

    private String whatIsWrong() {
        if (Sentences.baseline(simulation).isPresent()) {
            return "A run is wrong if it calls an arm better than the baseline, worse or the same, and the truth is another.";
        }
        return "A run is wrong if it "
                + (requirements().isEmpty() ? "" : "chooses an arm that misses a requirement, or ")
                + "leaves out a better arm than one that it chose"
                + (simulation.objective().tolerance() > 0 ? ", by more than the tolerance" : "")
                + ". Regret is how far its choice falls short of the best, on average.";
    }

    private List<RequirementResult> requirements() {
        return simulation.truth().get(0).details().requirements();
    }

    private List<Element> verdicts() {
        Scale scale = new Scale(0, 1, false);
        Axis axis = Axis.ofShares(scale);
        Chart chart = new Chart("schedule", "runs decided", axis, List.of("decided", "wrongly decided", "mean pulls"));
        for (Simulation.Performance result : results) {
            String rate = ValueFormat.percent(result.decidedRate());
            chart.row(
                    kind(result),
                    tag("bdi").text(result.schedule()),
                    List.of(
                            rate,
                            ValueFormat.percent(result.wrongDecidedRate()),
                            ValueFormat.count(Math.round(result.meanPulls()))),
                    Optional.of(bar(axis, rate, scale.at(0), scale.at(result.decidedRate()))));
        }
        return List.of(
                Page.note("A run is decided if its own samples "
                        + (Sentences.baseline(simulation).isPresent()
                                ? "show every change"
                                : "rule out every other arm")
                        + ", with "
                        + ValueFormat.level(simulation.objective().confidence())
                        + " confidence. Both shares are of all runs."),
                chart.element());
    }

    private String kind(Simulation.Performance result) {
        return result.equals(results.get(0)) ? "chosen" : "";
    }

    private static Plot bar(Axis axis, String description, double from, double to) {
        return new Plot("thin", axis, description).draw("bars", new Plot.Outline().box(from, to, 100));
    }

    private List<Element> choices() {
        List<Element> parts = new ArrayList<>();
        int top = simulation.objective().top();
        parts.add(Page.note("The arms are in their true order, from the "
                + Sentences.superlative(simulation.objective())
                + (requirements().isEmpty() ? "." : " that meets the requirements.")
                + (top > 1
                        ? " Each run chooses " + top + ", so the shares add up to " + ValueFormat.count(100L * top)
                                + "%."
                        : "")));
        parts.addAll(names.note());
        parts.add(tag("div", "cards").addAll(results.stream().map(this::card).toList()));
        return parts;
    }

    private Element card(Simulation.Performance result) {
        List<Double> rates = result.rankRates();
        int room = Chart.listed(rates).size();
        int wanted = Math.min(room, Math.max(RANKS_SHOWN, simulation.objective().top() + 2));
        int shown = room == wanted + 1 ? room : wanted;
        Element list = tag("ol");
        for (int rank = 0; rank < shown; rank++) {
            Element name = tag("span")
                    .text((rank + 1) + ". ")
                    .add(names.of(simulation.truth().get(rank).name()));
            list.add(choice(rank < simulation.objective().top() ? "chosen" : "", name, rates.get(rank)));
        }
        if (shown < rates.size()) {
            double rest =
                    rates.stream().skip(shown).mapToDouble(Double::doubleValue).sum();
            list.add(choice("", tag("span").text("the other " + ValueFormat.count((long) rates.size() - shown)), rest));
        }
        return tag("div", "card").add(tag("h3").text(result.schedule())).add(list);
    }

    private static Element choice(String kind, Element name, double rate) {
        return tag("li", kind)
                .add(name)
                .add(tag("span").text(ValueFormat.percent(rate)))
                .add(bar(Axis.NONE, ValueFormat.percent(rate), 0, 100 * Math.min(1, rate))
                        .element());
    }

    private List<Element> truth(OutputSettings settings) {
        List<Element> parts = new ArrayList<>(Chart.folded(simulation.truth(), this::truthChart));
        parts.addAll(Chart.rest(simulation.truth(), settings.spell("setting `all` or setting `json`")));
        return parts;
    }

    private Chart truthChart(List<Simulation.Truth> arms) {
        String unit = simulation.objective().unit();
        ValueFormat figures =
                ValueFormat.separating(unit, simulation.truth().stream().mapToDouble(Simulation.Truth::value));
        Scale scale = Scale.linear(arms.stream().mapToDouble(Simulation.Truth::value));
        Axis axis = Axis.of(scale, unit);
        boolean hasBaseline = Sentences.baseline(simulation).isPresent();
        List<String> headings = new ArrayList<>(List.of(hasBaseline ? "true change" : "rank", "true value"));
        requirements().forEach(limit -> headings.add(limit.requirement().rule()));
        Chart chart = new Chart("arm", simulation.objective().functional(), axis, headings);
        for (Simulation.Truth arm : arms) {
            int rank = simulation.truth().indexOf(arm) + 1;
            String value = (arm.exact() ? "" : "about ") + figures.value(arm.value());
            List<String> cells = new ArrayList<>(List.of(
                    hasBaseline
                            ? arm.details().change().map(Sentences::word).orElse("baseline")
                            : ValueFormat.count(rank),
                    value));
            arm.details().requirements().stream()
                    .map(RequirementText::new)
                    .forEach(limit -> cells.add(limit.value() + ", " + limit.status()));
            boolean best = !hasBaseline
                    && rank <= simulation.objective().top()
                    && RequirementText.seemsToMeetAll(arm.details());
            chart.row(
                    best ? "chosen" : "",
                    names.of(arm.name()),
                    cells,
                    Double.isFinite(arm.value())
                            ? Optional.of(new Plot("low", axis, value).dot(scale.at(arm.value())))
                            : Optional.empty());
        }
        return chart;
    }
}
