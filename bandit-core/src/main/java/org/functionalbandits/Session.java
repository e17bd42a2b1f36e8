package org.functionalbandits;

import java.util.List;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.Sample;
import org.functionalbandits.api.Samples;
import org.functionalbandits.internal.run.SessionRun;
import org.functionalbandits.result.Request;
import org.functionalbandits.result.Result;

/**
 * A run whose measurements you make: {@link #ask} what to measure, {@link #tell} the samples, and read the
 * {@link #result} at any time. Samples may come in any order, and unasked ones count toward the budget and enter the
 * result. Not thread-safe.
 */
public final class Session {
    private final SessionRun run;

    Session(SessionRun run) {
        this.run = run;
    }

    /** Returns what is still missing from the current batch; nothing once the run is over. Asking changes nothing. */
    public List<Request> ask() {
        return run.ask();
    }

    /** Returns whether the run is over. */
    public boolean isDone() {
        return ask().isEmpty();
    }

    /**
     * Takes an arm's next numbers.
     *
     * @throws InputException if the arm is unknown, or a number is NaN or out of range; none of them is taken then
     */
    public void tell(String arm, double... numbers) {
        run.tell(arm, Samples.ofNumbers(numbers));
    }

    /** Takes an arm's next sample, of any type. */
    public void tell(String arm, Sample sample) {
        run.tell(arm, null, sample);
    }

    /**
     * Takes an arm's sample on one of the session's instances, in any order. It counts once the arm has met those before it.
     *
     * @throws InputException if the instance is unknown, or the arm has met it as often as it may
     * @since 1.1
     */
    public void tell(String arm, String instance, Sample sample) {
        run.tell(arm, instance, sample);
    }

    /** Returns the result from all samples so far. Its verdict holds however often it is read. */
    public Result result() {
        return run.result();
    }
}
