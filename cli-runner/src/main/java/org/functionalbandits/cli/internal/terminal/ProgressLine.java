package org.functionalbandits.cli.internal.terminal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.functionalbandits.cli.internal.text.Figures;
import org.functionalbandits.cli.internal.text.Plain;
import org.functionalbandits.cli.internal.text.Sentences;
import org.functionalbandits.result.Progress;
import org.functionalbandits.result.Result;

/** Shows a run's progress on one line of a terminal, and tells a run with no end in sight how to get one. */
public final class ProgressLine implements Consumer<Progress>, AutoCloseable {
    private static final Duration REDRAW = Duration.ofMillis(100);
    private static final Duration FIRST_HINT = Duration.ofSeconds(1);
    private static final String CLEAR = "\r\u001b[K";
    private static final int WIDTH = 79;
    private static final int MOST_NAMED = 4;

    private final Terminal terminal;
    private final boolean uncapped;
    private Duration nextDraw = REDRAW;
    private Duration nextHint = FIRST_HINT;
    private boolean drawn;

    /** Creates the line of a run that may have neither a budget nor a time limit. */
    public ProgressLine(Terminal terminal, boolean uncapped) {
        this.terminal = terminal;
        this.uncapped = uncapped;
    }

    /** Returns whether it would ever print anything. */
    public boolean isWanted() {
        return uncapped || terminal.interactive();
    }

    @Override
    public void accept(Progress progress) {
        Duration elapsed = progress.elapsed();
        if (uncapped && elapsed.compareTo(nextHint) >= 0) {
            nextHint = elapsed.multipliedBy(2);
            hint(progress.result());
        }
        if (terminal.interactive() && elapsed.compareTo(nextDraw) >= 0) {
            nextDraw = elapsed.plus(REDRAW);
            terminal.err().print(CLEAR + Plain.cut(Plain.line(describe(progress)), WIDTH));
            terminal.err().flush();
            drawn = true;
        }
    }

    private void hint(Result result) {
        if (!result.isDecided()) {
            close();
            terminal.note(
                    "Not decided after " + Figures.count(result.pulls()) + " pulls, and equal arms never will be. "
                            + Sentences.toleranceFlag(result).orElse("A --tolerance")
                            + " would end it; Ctrl-C prints the result so far.");
        }
    }

    private static String describe(Progress progress) {
        List<String> parts = new ArrayList<>();
        OptionalLong budget = progress.budget();
        parts.add(Figures.count(progress.pulls())
                + (budget.isPresent() ? " of " + Figures.count(budget.getAsLong()) : "") + " pulls");
        parts.add(progress.timeLeft()
                .map(left -> Figures.clock(left) + " left")
                .orElse(Figures.clock(progress.elapsed())));
        progress.leader().ifPresent(leader -> parts.add(Plain.cut(leader, 20) + " leads"));
        List<String> in = progress.armsIn();
        parts.add(
                in.size() <= MOST_NAMED
                        ? "still in: " + String.join(", ", in)
                        : Figures.count(in.size()) + " arms still in");
        return String.join("; ", parts);
    }

    /** Wipes the line. */
    @Override
    public void close() {
        if (drawn) {
            terminal.err().print(CLEAR);
            terminal.err().flush();
            drawn = false;
        }
    }
}
