package org.functionalbandits.internal.commands;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.functionalbandits.api.PullException;
import org.jspecify.annotations.Nullable;

/** One start of a command. */
final class CommandProcess {
    private static final Duration TIME_FOR_PIPES_TO_END = Duration.ofMillis(50);
    private static final Duration TIME_FOR_KILLED_PIPES_TO_END = Duration.ofSeconds(2);
    private static final Duration TIME_FOR_A_LIKELY_INTERRUPT = Duration.ofSeconds(1);
    private static final Duration TIME_FOR_AN_UNLIKELY_INTERRUPT = Duration.ofMillis(30);

    /** The statuses after SIGHUP, SIGINT and SIGTERM, and after Ctrl-C on Windows. */
    private static final Set<Integer> STOPPED_FROM_OUTSIDE = Set.of(129, 130, 143, 0xC000013A);

    private final String subject;
    private final Process process;
    private final ProcessTree tree;
    private final ErrorTail errors = new ErrorTail();
    private final List<PipeReader> readers = new ArrayList<>();
    private long startNanos;

    /** Takes charge of a process. The subject is what messages call it, such as "the command". */
    CommandProcess(String subject, Process process, ProcessTree tree, long startNanos) {
        this.subject = subject;
        this.process = process;
        this.tree = tree;
        this.startNanos = startNanos;
    }

    /** Starts to read its pipes, and lets a gated shell go on to the command. */
    void begin(boolean gated, PipeReader.@Nullable Sink output) throws IOException {
        if (gated) {
            InputStream pipe = process.getErrorStream();
            for (int next = pipe.read(); next != Shell.READY && next >= 0; next = pipe.read()) {
                errors.accept(new byte[] {(byte) next}, 1);
            }
        }
        readers.add(PipeReader.start(process.getErrorStream(), errors));
        if (output != null) {
            readers.add(PipeReader.start(process.getInputStream(), output));
        }
        if (gated) {
            input().write('\n');
            startNanos = System.nanoTime();
            input().flush();
        }
    }

    OutputStream input() {
        return process.getOutputStream();
    }

    boolean hasExited(Duration patience) throws InterruptedException {
        return process.waitFor(patience.toNanos(), TimeUnit.NANOSECONDS);
    }

    /**
     * Waits for the command to exit with status 0, and returns the seconds that it took. A time-out or an interrupt ends
     * it, with all that it started.
     */
    double awaitSuccess(Optional<Duration> timeout) throws PullException, InterruptedException {
        try {
            if (timeout.isEmpty()) {
                process.waitFor();
            } else if (!hasExited(timeout.get())) {
                throw timedOut(timeout.get(), "raise setting `timeout` if it needs longer");
            }
            double seconds = (System.nanoTime() - startNanos) / 1e9;
            if (process.exitValue() != 0) {
                throw exited("");
            }
            return seconds;
        } catch (InterruptedException stopping) {
            end();
            throw stopping;
        } finally {
            closeInput();
        }
    }

    /** Reads the pipes of a command that has exited to their ends. If its children hold them open, they are killed. */
    void finishReading() throws InterruptedException {
        if (!pipesEnd(TIME_FOR_PIPES_TO_END)) {
            tree.kill();
            pipesEnd(TIME_FOR_KILLED_PIPES_TO_END);
        }
    }

    private boolean pipesEnd(Duration patience) throws InterruptedException {
        for (PipeReader reader : readers) {
            if (!reader.awaitEnd(patience)) {
                return false;
            }
        }
        return true;
    }

    /** Ends the command, and returns the failure to throw. */
    PullException timedOut(Duration timeout, String remedy) {
        // What it says while it is being ended is not why it hung.
        String errorTail = errorTail();
        end();
        String seconds =
                BigDecimal.valueOf(timeout.toNanos(), 9).stripTrailingZeros().toPlainString();
        return new PullException(subject + " timed out after " + seconds + " s; " + remedy + errorTail);
    }

    /** Returns the failure to throw for a command that has exited. */
    PullException exited(String circumstance) throws InterruptedException {
        finishReading();
        int status = process.exitValue();
        String meaning = switch (status) {
            case 126 -> ", so a file cannot be executed; check its permissions";
            case 127, 9009 -> ", so a program was not found; check its spelling and the PATH";
            case 137 -> ", so it was killed, perhaps for lack of memory";
            default -> "";
        };
        return failure(subject + " exited with status " + status + circumstance + meaning);
    }

    /**
     * Returns the failure to throw, unless the run is being stopped. Ctrl-C reaches the command directly, some time
     * before this thread is interrupted, and the command's death is then not the arm's fault.
     */
    PullException failure(String reason) throws InterruptedException {
        boolean signalled = !process.isAlive() && STOPPED_FROM_OUTSIDE.contains(process.exitValue());
        Thread.sleep((signalled ? TIME_FOR_A_LIKELY_INTERRUPT : TIME_FOR_AN_UNLIKELY_INTERRUPT).toMillis());
        return new PullException(reason + errorTail());
    }

    static void awaitLikelyInterrupt() throws InterruptedException {
        Thread.sleep(TIME_FOR_A_LIKELY_INTERRUPT.toMillis());
    }

    private String errorTail() {
        String text = errors.text();
        return text.isEmpty() ? "" : ". Its standard error ends: " + text;
    }

    /** Ends the command and all that it started. */
    void end() {
        tree.end();
    }

    void closeInput() {
        try {
            input().close();
        } catch (IOException brokenPipe) {
            // Nothing is left to read it.
        }
    }
}
