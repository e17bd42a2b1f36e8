package org.functionalbandits.cli.internal.terminal;

import java.time.Duration;
import java.util.function.Consumer;
import org.functionalbandits.io.ConsoleText;
import org.functionalbandits.result.Progress;
import org.functionalbandits.result.Result;

/** Shows a run's progress on one line of a terminal, and tells a run with no end in sight how to get one. */
public final class ProgressLine implements Consumer<Progress>, AutoCloseable {
    private static final Duration REDRAW = Duration.ofMillis(100);
    private static final Duration FIRST_HINT = Duration.ofSeconds(1);
    private static final String CLEAR = "\r\u001b[K";
    private static final int WIDTH = 79;

    private final Terminal terminal;
    private final boolean uncapped;
    private final boolean detailed;
    private Duration nextDraw = REDRAW;
    private Duration nextHint = FIRST_HINT;
    private boolean drawn;
    private String announcement = "";

    /**
     * Creates the line of a run.
     *
     * @param uncapped whether only a verdict can end the run
     * @param detailed whether it has a baseline or a spending limit to report on
     */
    public ProgressLine(Terminal terminal, boolean uncapped, boolean detailed) {
        this.detailed = detailed;
        this.terminal = terminal;
        this.uncapped = uncapped;
    }

    /** Has a line printed once the run has lasted long enough for someone to wonder. */
    public void announce(String line) {
        announcement = line;
    }

    /** Returns whether it would ever print anything. */
    public boolean isWanted() {
        return uncapped || terminal.interactive();
    }

    @Override
    public void accept(Progress progress) {
        Duration elapsed = progress.elapsed();
        if (!announcement.isEmpty() && elapsed.compareTo(FIRST_HINT) >= 0) {
            close();
            terminal.note(announcement);
            announcement = "";
        }
        if (uncapped && elapsed.compareTo(nextHint) >= 0) {
            nextHint = elapsed.multipliedBy(2);
            hint(progress.result());
        }
        if (terminal.interactive() && elapsed.compareTo(nextDraw) >= 0) {
            nextDraw = elapsed.plus(REDRAW);
            terminal.err().print(CLEAR + ConsoleText.progress(progress, detailed, WIDTH));
            terminal.err().flush();
            drawn = true;
        }
    }

    private void hint(Result result) {
        if (!result.isDecided()) {
            close();
            terminal.note(ConsoleText.undecided(result) + "; Ctrl-C prints the result so far.");
        }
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
