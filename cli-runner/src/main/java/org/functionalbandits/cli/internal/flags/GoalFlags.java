package org.functionalbandits.cli.internal.flags;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.functionalbandits.Bandit;
import org.functionalbandits.Plugins;
import org.functionalbandits.api.InputException;
import org.functionalbandits.io.Units;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The flags that say what the arms are compared by, and what counts as an answer. */
public final class GoalFlags {
    private static final Pattern WITH_UNIT = Pattern.compile("(.*[\\d.])\\s*([nuµμm]?s)");

    @Option(
            names = "--by",
            paramLabel = "SPEC",
            description = "What to compare by, such as p99 or avar:tail=0.05. Default: mean.")
    private String by = "mean";

    @Option(
            names = "--estimator",
            paramLabel = "SPEC",
            description = "How to estimate it. Default: the functional's own choice.")
    private @Nullable String estimator;

    @Option(names = "--costs", description = "The samples are costs, not rewards.")
    private boolean costs;

    @Option(names = "--minimize", description = "The lowest value wins, whatever the functional.")
    private boolean minimize;

    @Option(names = "--maximize", description = "The highest value wins, whatever the functional.")
    private boolean maximize;

    @Option(names = "--top", paramLabel = "M", description = "Choose the best M arms.")
    private @Nullable Integer top;

    @Option(names = "--confidence", paramLabel = "C", description = "The verdict's level. Default: 0.95.")
    private @Nullable Double confidence;

    @Option(
            names = "--tolerance",
            paramLabel = "E",
            description = "Arms within E of the best count as best. Times may have a unit, as in 3ms.")
    private @Nullable String tolerance;

    @Option(names = "--range", paramLabel = "LOW,HIGH", description = "Every sample lies in this range.")
    private List<String> range = new ArrayList<>();

    @Option(names = "--reference", paramLabel = "ARM", description = "The arm that a divergence is measured from.")
    private @Nullable String reference;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of all randomness.")
    private @Nullable Long seed;

    /** Returns a bandit with these settings, but for the tolerance and the reference, which depend on the arms. */
    public Bandit newBandit(Plugins plugins) {
        if (minimize && maximize) {
            throw new InputException("--minimize and --maximize contradict each other. Keep one.");
        }
        Bandit bandit =
                (minimize ? Bandit.minimizing(by) : maximize ? Bandit.maximizing(by) : Bandit.by(by)).plugins(plugins);
        Optional.ofNullable(estimator).ifPresent(bandit::estimator);
        Optional.ofNullable(top).ifPresent(bandit::top);
        Optional.ofNullable(confidence).ifPresent(bandit::confidence);
        Optional.ofNullable(seed).ifPresent(bandit::seed);
        if (!range.isEmpty()) {
            String[] ends = String.join(",", range).split(",", -1);
            if (ends.length != 2) {
                throw new InputException(
                        "--range is '" + String.join(",", range) + "'. Give two numbers, as in --range 0,1.");
            }
            bandit.range(
                    number("--range", ends[0]).doubleValue(),
                    number("--range", ends[1]).doubleValue());
        }
        return costs ? bandit.costs() : bandit;
    }

    /** Returns the reference's name as the user typed it. */
    public Optional<String> reference() {
        return Optional.ofNullable(reference);
    }

    /** Returns whether the user gave a seed. */
    public boolean hasSeed() {
        return seed != null;
    }

    /** Sets the tolerance, given the unit of the samples. */
    public void applyTolerance(Bandit bandit, String unit) {
        if (tolerance == null) {
            return;
        }
        Matcher timed = WITH_UNIT.matcher(tolerance.strip());
        if (!timed.matches()) {
            bandit.tolerance(number("--tolerance", tolerance).doubleValue());
            return;
        }
        bandit.tolerance(Units.convert(number("--tolerance", timed.group(1)), timed.group(2), unit)
                .orElseThrow(() -> new InputException("--tolerance is " + tolerance
                        + ", but the samples are not known to be times. Give a plain number, in their own unit."))
                .doubleValue());
    }

    private static BigDecimal number(String flag, String text) {
        try {
            return Values.number(text);
        } catch (TypeConversionException notANumber) {
            throw new InputException(flag + ": " + notANumber.getMessage(), notANumber);
        }
    }
}
