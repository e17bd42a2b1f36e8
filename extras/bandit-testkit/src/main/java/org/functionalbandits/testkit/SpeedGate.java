package org.functionalbandits.testkit;

import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.LongSupplier;
import org.functionalbandits.Bandit;
import org.functionalbandits.Plugins;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.Interval;
import org.functionalbandits.api.Samples;
import org.functionalbandits.arm.Sampling;
import org.functionalbandits.io.Output;
import org.functionalbandits.result.ArmDetails;
import org.functionalbandits.result.Change;
import org.functionalbandits.result.Result;
import org.jspecify.annotations.Nullable;

/**
 * Fails a test when code has become slower. It works with any test framework.
 *
 * <pre>{@code
 * SpeedGate.baseline(() -> oldParser.parse(text))
 *         .candidate(() -> newParser.parse(text))
 *         .assertNotWorse("p99", 0.05);
 * }</pre>
 *
 * <p>Both are warmed up, and then timed in turns on this thread until the answer is clear. They share one JVM, so the answer is about
 * this compilation of them and this heap. Only separate JVMs show how much that differs from one start to the next, which is often
 * several percent, or who pays for garbage. For those, compare JMH's forks.
 *
 * <p>Each setter changes this object and returns it. Not thread-safe.
 *
 * @since 1.1
 */
public final class SpeedGate {
    private static final String BASELINE = "old code";
    private static final String CANDIDATE = "new code";

    /** The timings are ranked this often, each time with twice as many, and the looks share a risk of 5% evenly. */
    private static final int LOOKS = 5;

    private static final double CONFIDENCE_OF_A_LOOK = 0.99;

    /** This keeps the timings of quick code within 16 MB. */
    private static final int MOST_PAIRS = 1 << 20;

    /** Code that gives no result. The compiler may remove work that has no effect, so return its result where there is one. */
    @FunctionalInterface
    public interface Action {
        /** Does the work once. */
        void run() throws Exception;
    }

    private final Callable<?> baseline;
    private @Nullable Callable<?> candidate;
    private Duration warmup = Duration.ofSeconds(2);
    private Duration time = Duration.ofSeconds(20);
    private boolean strict;
    private LongSupplier clock = System::nanoTime;

    private SpeedGate(Callable<?> baseline) {
        this.baseline = Objects.requireNonNull(baseline, "baseline");
    }

    /** Names the code to measure against. Its result is consumed, so that the compiler cannot remove the work. */
    public static SpeedGate baseline(Callable<?> code) {
        return new SpeedGate(code);
    }

    /** Names the code to measure against. */
    public static SpeedGate baseline(Action code) {
        return baseline(returningNothing(code));
    }

    /** Names the code that must not be slower. Its result is consumed, so that the compiler cannot remove the work. */
    public SpeedGate candidate(Callable<?> code) {
        candidate = code;
        return this;
    }

    /** Names the code that must not be slower. */
    public SpeedGate candidate(Action code) {
        return candidate(returningNothing(code));
    }

    private static Callable<?> returningNothing(Action code) {
        return () -> {
            code.run();
            return code;
        };
    }

    /** Sets how long the two run in turns before they are timed; 2 seconds unless set. */
    public SpeedGate warmup(Duration length) {
        warmup = length;
        return this;
    }

    /** Sets the longest that they are timed for; 20 seconds unless set. A clear case takes a sixteenth of it. */
    public SpeedGate time(Duration limit) {
        time = limit;
        return this;
    }

    /** Also fails if the time runs out before the candidate is shown to be within the tolerance. */
    public SpeedGate strict() {
        strict = true;
        return this;
    }

    SpeedGate clock(LongSupplier nanoseconds) {
        clock = nanoseconds;
        return this;
    }

    /**
     * Times the two, and returns the result unless the candidate is shown to be worse by more than the tolerance. On a busy machine,
     * other programs make the tail, and the time may run out first. It then fails if the median pair of calls is shown to differ by that much, or if
     * it is {@link #strict}, and else passes with a warning on standard error.
     *
     * @param functional what to compare of the times, such as {@code p99}, {@code median} or {@code mean}
     * @param tolerance a share of the baseline's value, such as 0.05 for 5%
     * @throws AssertionError with the reason and the summary as its message
     * @throws InputException if a setting is wrong
     * @throws org.functionalbandits.result.RunException if either code throws
     */
    public Result assertNotWorse(String functional, double tolerance) {
        if (candidate == null) {
            throw new InputException("There is nothing to compare with the baseline. Call candidate(...) first.");
        }
        if (!(tolerance >= 0 && tolerance < 1)) {
            throw new InputException(
                    "The tolerance is " + tolerance + ". Give a share from 0 to under 1, such as 0.05 for 5%.");
        }
        if (time.isNegative() || time.isZero() || warmup.isNegative()) {
            throw new InputException("The time must be positive, and the warm-up at least 0.");
        }
        try (Plugins plugins = Plugins.load()) {
            // A misspelt functional should not cost a warm-up.
            Bandit.by(functional).plugins(plugins).sampleTypes();
            PairTimer timer = new PairTimer(baseline, candidate, clock);
            timer.warmUp(warmup);
            for (int halvings = LOOKS - 1; ; halvings--) {
                timer.measureUpTo(time.dividedBy(1L << halvings), MOST_PAIRS >> halvings);
                Result result = rank(timer, functional, tolerance, plugins);
                if (!candidateIn(result).mayBeWorse()) {
                    return result;
                }
                if (candidateIn(result).change().equals(Optional.of(Change.WORSE))) {
                    throw new AssertionError(describe(Output.of(result).text(), timer));
                }
                if (halvings == 0) {
                    judgeUndecided(result, timer, tolerance, plugins);
                    return result;
                }
            }
        }
    }

    /** Fails or warns, once the time has run out. */
    private void judgeUndecided(Result result, PairTimer timer, double tolerance, Plugins plugins) {
        String functional = result.objective().functional();
        String untold = "the time ran out before " + functional + " could be told.";
        String figures =
                describe("\nBy " + functional + " alone: " + Output.of(result).summary(), timer);
        Interval typical = medianRatio(timer, plugins);
        if (typical.low() > 1 + tolerance) {
            throw new AssertionError(String.format(
                    Locale.ROOT,
                    "SpeedGate fails: in the median pair of calls, %s takes at least %.2f times as long, though %s%s",
                    CANDIDATE,
                    Math.floor(100 * typical.low()) / 100,
                    untold,
                    figures));
        }
        String remedy = " Allow more time(...)"
                + (functional.equals("median") ? "." : ", or compare the median, which is told sooner.");
        if (strict) {
            throw new AssertionError("SpeedGate fails, since it is strict() and " + untold + remedy + figures);
        }
        System.err.println("SpeedGate passes" + caller() + ", but " + untold + remedy + figures);
    }

    private static String caller() {
        return StackWalker.getInstance()
                .walk(frames -> frames.filter(frame -> !frame.getClassName().equals(SpeedGate.class.getName()))
                        .findFirst())
                .map(frame -> " at " + frame.toStackTraceElement())
                .orElse("");
    }

    private static Result rank(PairTimer timer, String functional, double tolerance, Plugins plugins) {
        return Bandit.by(functional)
                .plugins(plugins)
                .costs()
                .unit("s")
                .arm(BASELINE, timer.baselineSeconds())
                .arm(CANDIDATE, timer.candidateSeconds())
                .baseline(BASELINE)
                .relativeTolerance(tolerance)
                .confidence(CONFIDENCE_OF_A_LOOK)
                .seed(1)
                .rank(Sampling.PAIRED);
    }

    /** Neither a pause nor a change in the machine's speed moves this much, since the two calls of a pair are neighbours. */
    private static Interval medianRatio(PairTimer timer, Plugins plugins) {
        Samples before = timer.baselineSeconds();
        Samples after = timer.candidateSeconds();
        double[] ratios = new double[before.size()];
        Arrays.setAll(ratios, i -> after.number(i) == before.number(i) ? 1 : after.number(i) / before.number(i));
        return Bandit.by("median")
                .plugins(plugins)
                .arm("ratio", Samples.ofNumbers(ratios))
                .confidence(CONFIDENCE_OF_A_LOOK)
                .seed(1)
                .rank()
                .best()
                .interval();
    }

    private static ArmDetails candidateIn(Result result) {
        return result.arms().stream()
                .filter(arm -> arm.name().equals(CANDIDATE))
                .findFirst()
                .orElseThrow()
                .details();
    }

    private static String describe(String answer, PairTimer timer) {
        String text = answer.stripTrailing();
        return timer.callsPerSample() == 1
                ? text
                : String.format(
                        Locale.ROOT,
                        "%s%nOne call is too quick to time, so each sample is the mean of %,d calls.",
                        text,
                        timer.callsPerSample());
    }
}
