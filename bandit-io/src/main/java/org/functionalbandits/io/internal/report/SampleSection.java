package org.functionalbandits.io.internal.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.api.Samples;
import org.functionalbandits.io.internal.text.ValueFormat;
import org.functionalbandits.result.ArmResult;
import org.functionalbandits.result.Result;

/** Each arm's distribution. Of vectors it shows the first coordinate, and of pairs the arm's own side, and says so. */
record SampleSection(Result result, ArmRows armRows) {
    /** So many bars can still be told apart on a phone. */
    private static final int MOST_SYMBOLS = 24;

    List<Element> parts() {
        List<ArmResult> arms = Chart.listed(result.arms()).stream()
                .filter(arm -> arm.trace().isPresent() && traced(arm).size() > 0)
                .toList();
        Map<Boolean, List<ArmResult>> bySymbols =
                arms.stream().collect(Collectors.partitioningBy(arm -> own(arm).type() == SampleType.SYMBOL));
        List<ArmResult> numbers = bySymbols.getOrDefault(false, List.of());
        List<ArmResult> symbols = bySymbols.getOrDefault(true, List.of());
        List<Element> parts = new ArrayList<>();
        if (!numbers.isEmpty()) {
            parts.add(Page.note("Taller bars are commoner values. " + marks()
                    + " An arrow stands for samples beyond the scale." + limits(numbers)));
            parts.addAll(Chart.folded(numbers, this::numberChart));
        }
        if (!symbols.isEmpty()) {
            parts.add(Page.note("Each bar is one symbol's share of the arm's samples, for its " + MOST_SYMBOLS
                    + " commonest at most. Bars in the same place need not be the same symbol." + limits(symbols)));
            parts.addAll(Chart.folded(symbols, this::symbolChart));
        }
        return parts;
    }

    private String marks() {
        return result.objective()
                .tail()
                .map(tail -> "The shaded tail, beyond the upright line, is the "
                        + (tail.low() > 0 ? "highest " : "lowest ")
                        + ValueFormat.level(BigDecimal.valueOf(tail.width())
                                .round(new MathContext(6))
                                .doubleValue())
                        + " of an arm's samples: the part that decides its "
                        + result.objective().functional() + ".")
                .orElse("The upright line is the median.");
    }

    /** Says what the drawings leave out. */
    private static String limits(List<ArmResult> arms) {
        StringBuilder text = new StringBuilder();
        if (arePairs(arms)) {
            text.append(" Each arm is drawn alone: this does not show how it varies with its target.");
        }
        if (arms.stream().anyMatch(arm -> own(arm).dimension() > 1)) {
            text.append(" The samples are vectors, and only their first coordinate is drawn.");
        }
        arms.stream()
                .filter(arm -> traced(arm).size() < arm.pulls() - arm.failed())
                .mapToInt(arm -> traced(arm).size())
                .max()
                .ifPresent(kept -> text.append(" Where an arm has more than " + ValueFormat.count(kept)
                        + " samples, this section describes that many of them."));
        return text.toString();
    }

    private Chart numberChart(List<ArmResult> arms) {
        String unit = result.objective().sampleUnit();
        List<Histogram> histograms = arms.stream()
                .map(arm -> new Histogram(own(arm), result.objective().tail()))
                .toList();
        boolean pairs = arePairs(arms);
        Scale shared = Histogram.scale(histograms);
        Axis axis = pairs ? Axis.NONE : Axis.of(shared, unit);
        Chart chart = new Chart(
                "arm",
                pairs ? "samples, each on its own scale" : "samples" + (shared.logarithmic() ? " (log scale)" : ""),
                axis,
                List.of("median", "values"));
        ValueFormat figures =
                new ValueFormat(unit, Math.max(3, ValueFormat.of(result).digits()));
        for (int i = 0; i < arms.size(); i++) {
            Histogram histogram = histograms.get(i);
            Scale scale = pairs ? Scale.linear(histogram.ends()) : shared;
            armRows.row(
                    chart,
                    arms.get(i),
                    List.of(histogram.median(figures), histogram.values(figures)),
                    Optional.of(histogram.draw(scale, axis, figures)));
        }
        return chart;
    }

    private Chart symbolChart(List<ArmResult> arms) {
        Chart chart = new Chart("arm", "shares, commonest first", Axis.NONE, List.of("symbols seen", "commonest"));
        List<double[]> shares = arms.stream().map(arm -> shares(own(arm))).toList();
        double tallest = shares.stream().mapToDouble(share -> share[0]).max().orElseThrow();
        int places = Math.min(
                MOST_SYMBOLS, shares.stream().mapToInt(share -> share.length).reduce(8, Math::max));
        for (int i = 0; i < arms.size(); i++) {
            double[] share = shares.get(i);
            Plot.Outline bars = new Plot.Outline();
            for (int place = 0; place < Math.min(places, share.length); place++) {
                bars.box(
                        100.0 * place / places, 100 * (place + 0.8) / places, Histogram.height(share[place] / tallest));
            }
            String description = "The commonest symbols: "
                    + DoubleStream.of(share)
                            .limit(5)
                            .mapToObj(ValueFormat::percent)
                            .collect(Collectors.joining(", "));
            armRows.row(
                    chart,
                    arms.get(i),
                    List.of(ValueFormat.count(share.length), ValueFormat.percent(share[0])),
                    Optional.of(new Plot("tall", Axis.NONE, description).draw("bars", bars)));
        }
        return chart;
    }

    /** Returns the symbols' shares, largest first. */
    private static double[] shares(Samples symbols) {
        return IntStream.range(0, symbols.size())
                .boxed()
                .collect(Collectors.groupingBy(symbols::symbol, Collectors.counting()))
                .values()
                .stream()
                .sorted(Comparator.reverseOrder())
                .mapToDouble(count -> (double) count / symbols.size())
                .toArray();
    }

    private static boolean arePairs(List<ArmResult> arms) {
        return traced(arms.get(0)).type().isPair();
    }

    private static Samples traced(ArmResult arm) {
        return arm.trace().orElseThrow().samples();
    }

    private static Samples own(ArmResult arm) {
        return traced(arm).type().isPair() ? traced(arm).first() : traced(arm);
    }
}
