package org.functionalbandits.io.internal.report;

import static org.functionalbandits.io.internal.report.Element.tag;

import java.math.BigDecimal;
import org.functionalbandits.api.Interval;

/** The drawing in one row of a chart. Places are percentages, so it fits any width while its marks keep their size. */
final class Plot {
    private final Element svg;

    /** Starts a drawing with the axis's grid. The description is for those who cannot see it. */
    Plot(String kind, Axis axis, String description) {
        svg = tag("svg", kind).with("role", "img").add(tag("title").text(description));
        if (!axis.ticks().isEmpty()) {
            Outline grid = new Outline();
            axis.ticks().forEach(tick -> grid.upright(tick.at(), -1000, 1000));
            draw("grid", grid);
        }
    }

    /** Draws an outline, stretched to the plot. */
    Plot draw(String kind, Outline outline) {
        if (!outline.path.isEmpty()) {
            svg.add(tag("svg")
                    .with("viewBox", "0 0 100 100")
                    .with("preserveAspectRatio", "none")
                    .add(tag("path", kind).with("d", outline.path.toString())));
        }
        return this;
    }

    /** Draws an estimate and its interval. An arrow marks an end that is off the scale. */
    Plot interval(Scale scale, Interval interval, double estimate) {
        Outline line = new Outline().from(scale.at(interval.low()), 50).to(scale.at(interval.high()), 50);
        for (double end : new double[] {interval.low(), interval.high()}) {
            if (scale.holds(end)) {
                line.upright(scale.at(end), 32, 68);
            } else {
                arrow(scale.at(end));
            }
        }
        draw("whisker", line);
        return scale.holds(estimate) ? dot(scale.at(estimate)) : this;
    }

    /** Draws an upright line of a kind, such as a limit. */
    Plot upright(String kind, double at) {
        return draw(kind, new Outline().upright(at, -1000, 1000));
    }

    /** Shades the values between two places. */
    Plot band(double from, double to) {
        return draw("band", new Outline().box(from, to, 100));
    }

    Plot dot(double at) {
        svg.add(tag("circle", "dot").with("cx", percent(at)).with("cy", "50%").with("r", "4.5"));
        return this;
    }

    /** Draws an arrow that points out of the nearer side. */
    Plot arrow(double at) {
        return mark("arrow", at, at < 50 ? "M0 0l8-4.5v9z" : "M0 0l-8-4.5v9z");
    }

    Plot cross(double at) {
        return mark("cross", at, "M-4-4l8 8m0-8l-8 8");
    }

    private Plot mark(String kind, double at, String path) {
        svg.add(tag("svg")
                .with("x", percent(at))
                .with("y", "50%")
                .add(tag("path", kind).with("d", path)));
        return this;
    }

    Element element() {
        return svg;
    }

    static String percent(double at) {
        return number(at) + "%";
    }

    private static String number(double at) {
        return BigDecimal.valueOf(Math.round(at * 10), 1).stripTrailingZeros().toPlainString();
    }

    /** Lines and boxes in a square of 100 by 100, with heights from the bottom. */
    static final class Outline {
        private final StringBuilder path = new StringBuilder();

        Outline from(double x, double height) {
            path.append('M').append(number(x)).append(' ').append(number(100 - height));
            return this;
        }

        Outline to(double x, double height) {
            path.append('L').append(number(x)).append(' ').append(number(100 - height));
            return this;
        }

        Outline upright(double x, double bottom, double top) {
            return from(x, bottom).to(x, top);
        }

        Outline box(double left, double right, double height) {
            from(left, 0)
                    .path
                    .append('V')
                    .append(number(100 - height))
                    .append('H')
                    .append(number(right))
                    .append("V100");
            return this;
        }
    }
}
