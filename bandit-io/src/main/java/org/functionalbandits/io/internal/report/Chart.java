package org.functionalbandits.io.internal.report;

import static org.functionalbandits.io.internal.report.Element.tag;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.functionalbandits.io.internal.text.ValueFormat;

/** A table whose rows each have a name, figures and a drawing. On a phone the drawing goes under the figures. */
final class Chart {
    /** About one screen of rows. */
    private static final int SHOWN = 12;
    /** A few rows more are not worth a fold. */
    private static final int UNFOLDED = 20;

    /** It keeps a page under 250 kB, which is small enough to send by mail. */
    private static final int MOST_ROWS = 100;

    private final List<String> columns;
    private final Element head;
    private final List<Element> rows = new ArrayList<>();

    /** Starts a chart with the headings of the names, of the drawings and of the figures. */
    Chart(String names, String drawings, Axis axis, List<String> columns) {
        this.columns = columns;
        head = tag("tr").add(heading("name", names));
        columns.forEach(column -> head.add(heading("", column)));
        head.add(heading("plot", drawings).add(axis.labels()));
    }

    private static Element heading(String kind, String text) {
        return tag("th", kind).with("scope", "col").text(text);
    }

    void row(String kind, Element name, List<String> figures, Optional<Plot> plot) {
        Element row = tag("tr", kind).add(tag("th", "name").with("scope", "row").add(name));
        for (int i = 0; i < columns.size(); i++) {
            row.add(tag("td").with("data-label", columns.get(i)).text(figures.get(i)));
        }
        Element drawing = tag("td", "plot");
        plot.ifPresent(drawn -> drawing.add(drawn.element()));
        rows.add(row.add(drawing));
    }

    Element element() {
        return tag("table").add(tag("thead").add(head)).add(tag("tbody").addAll(rows));
    }

    /** Returns the arms that a page has room for. */
    static <T> List<T> listed(List<T> bestFirst) {
        return bestFirst.subList(0, Math.min(bestFirst.size(), MOST_ROWS));
    }

    /** Returns a chart of the top of a long list, and folds the next rows into a second one with a scale of its own. */
    static <T> List<Element> folded(List<T> bestFirst, Function<List<T>, Chart> chart) {
        List<T> listed = listed(bestFirst);
        if (listed.size() <= UNFOLDED) {
            return List.of(chart.apply(listed).element());
        }
        return List.of(
                chart.apply(listed.subList(0, SHOWN)).element(),
                tag("details")
                        .add(tag("summary").text("The next " + (listed.size() - SHOWN) + " arms"))
                        .add(chart.apply(listed.subList(SHOWN, listed.size())).element()));
    }

    /** Returns a note on how to see the arms that are left out, if any are. */
    static List<Element> rest(List<?> arms, String settings) {
        return arms.size() <= MOST_ROWS
                ? List.of()
                : List.of(Page.note("This page holds the best " + MOST_ROWS + " of " + ValueFormat.count(arms.size())
                        + " arms. To see them all, repeat the command with " + settings + "."));
    }
}
