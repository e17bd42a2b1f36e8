package org.functionalbandits.io.internal.report;

import static org.functionalbandits.io.internal.report.Element.tag;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.functionalbandits.api.Interval;
import org.functionalbandits.io.internal.text.SafeText;

/** Points with an interval in each direction. Places are percentages, so it fits any width while its text keeps its size. */
final class ScatterPlot {
    /** The percentage of the height that a line of text takes, by the style sheet's sizes. */
    private static final double LINE = 5.5;

    private final Scale across;
    private final Axis bottom;
    private final Scale up;
    private final Element svg = tag("svg", "points").with("role", "img");
    private final List<Element> points = new ArrayList<>();
    private final List<Label> labels = new ArrayList<>();

    /** An estimate and its interval. */
    record Value(double estimate, Interval interval) {}

    /** The room that a label takes, were the page as narrow as a phone. */
    private record Label(double left, double right, double y) {
        boolean overlaps(Label other) {
            return left < other.right && other.left < right && Math.abs(y - other.y) < LINE;
        }
    }

    ScatterPlot(Scale across, Axis bottom, Scale up, Axis left) {
        this.across = across;
        this.bottom = bottom;
        this.up = up;
        bottom.ticks().forEach(tick -> svg.add(line("grid", tick.at(), 0, tick.at(), 100)));
        for (Axis.Tick tick : left.ticks()) {
            svg.add(line("grid", 0, 100 - tick.at(), 100, 100 - tick.at()))
                    .add(text("tick", 0, 100 - tick.at(), true, tick.label()));
        }
    }

    /** Draws a limit on the values across, and shades those that miss it. */
    void limit(double value, boolean atMost, String label) {
        double at = across.at(value);
        svg.add(tag("rect", "shade")
                        .with("x", Plot.percent(atMost ? at : 0))
                        .with("width", Plot.percent(atMost ? 100 - at : at))
                        .with("height", "100%"))
                .add(line("cut", at, 0, at, 100))
                .add(text("limit", at, -LINE / 2, at > 50, label));
    }

    /** Draws a point. Earlier ones lie on top, and keep their labels where there is no room for all. */
    void point(String kind, String name, Value horizontal, Value vertical) {
        double x = across.at(horizontal.estimate());
        double y = 100 - up.at(vertical.estimate());
        Element point = tag("g", kind)
                .add(tag("title").text(name))
                .add(line(
                        "whisker",
                        across.at(horizontal.interval().low()),
                        y,
                        across.at(horizontal.interval().high()),
                        y))
                .add(line(
                        "whisker",
                        x,
                        100 - up.at(vertical.interval().low()),
                        x,
                        100 - up.at(vertical.interval().high())))
                .add(tag("circle", "dot")
                        .with("cx", Plot.percent(x))
                        .with("cy", Plot.percent(y))
                        .with("r", "4.5"));
        double width = (SafeText.line(name).length() + 1) * Axis.CHARACTER;
        Stream.of(y - LINE / 2, y + LINE / 2)
                .flatMap(at -> Stream.of(new Label(x, x + width, at), new Label(x - width, x, at)))
                .filter(label -> label.left() >= 0
                        && label.right() <= 100
                        && labels.stream().noneMatch(label::overlaps))
                .findFirst()
                .ifPresent(label -> {
                    labels.add(label);
                    point.add(text("", x, label.y(), label.left() < x, name));
                });
        points.add(0, point);
    }

    /** Returns the figure, with what each direction shows. */
    Element element(String horizontal, String vertical) {
        return tag("figure")
                .add(tag("figcaption").text("↕ " + vertical))
                .add(tag("div")
                        .add(svg.with("aria-label", vertical + ", against " + horizontal)
                                .addAll(points))
                        .add(bottom.labels())
                        .add(tag("p").text(horizontal)));
    }

    private static Element line(String kind, double x1, double y1, double x2, double y2) {
        return tag("line", kind)
                .with("x1", Plot.percent(x1))
                .with("y1", Plot.percent(y1))
                .with("x2", Plot.percent(x2))
                .with("y2", Plot.percent(y2));
    }

    private static Element text(String kind, double x, double y, boolean toTheLeft, String text) {
        return tag("text", kind)
                .with("x", Plot.percent(x))
                .with("y", Plot.percent(y))
                .with("dx", toTheLeft ? "-7" : "7")
                .with("text-anchor", toTheLeft ? "end" : "start")
                .text(text);
    }
}
