package org.functionalbandits.internal.commands;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.functionalbandits.api.PullException;
import org.functionalbandits.internal.sampling.PullRandom;

/** What it costs on this machine to start a shell that does nothing. Measured once, when first needed. Thread-safe. */
final class ShellStartTime {
    private static final int TRIALS = 7;

    /** Below this multiple of the cost, over a fifth of a time is not the command's own work. */
    private static final int FEWEST_MULTIPLES = 5;

    private double seconds = Double.NaN;

    /** Returns the warning for a command that typically takes so many seconds, if it needs one. */
    synchronized Optional<String> warning(double typicalSeconds) {
        if (Double.isNaN(seconds)) {
            seconds = measure();
        }
        if (Double.isNaN(seconds) || typicalSeconds >= FEWEST_MULTIPLES * seconds) {
            return Optional.empty();
        }
        return Optional.of(String.format(
                Locale.ROOT,
                "The command is too quick to time well: starting a shell alone takes %.1f ms here. Repeat the work"
                        + " inside the command, or let it time itself and use output: or stream:.",
                seconds * 1e3));
    }

    /** Takes the least of the trials, since other work on the machine can only add to one. NaN if there is none. */
    private static double measure() {
        String nothing = Shell.ofThisSystem().isGated() ? "/bin/sh -c :" : "rem";
        try (CommandLauncher launcher =
                new CommandLauncher("", nothing, Map.of(), Optional.empty(), Optional.empty())) {
            double least = Double.POSITIVE_INFINITY;
            for (int trial = 0; trial < TRIALS; trial++) {
                least = Math.min(least, launcher.time(new PullRandom(0, trial)));
            }
            return least;
        } catch (PullException noShell) {
            return Double.NaN;
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            return Double.NaN;
        }
    }
}
