package org.functionalbandits.internal.commands;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.functionalbandits.api.ArmContext;
import org.functionalbandits.api.Pull;
import org.functionalbandits.api.PullException;
import org.functionalbandits.api.Sample;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The questions to one long-lived process, and its answers. Not thread-safe. */
final class StreamProcess {
    private static final Logger LOG = LoggerFactory.getLogger(StreamProcess.class);
    private static final Duration BETWEEN_CHECKS = Duration.ofMillis(20);
    private static final Duration SUSPICIOUS_SILENCE = Duration.ofSeconds(10);
    private static final Duration TIME_TO_EXIT = Duration.ofSeconds(1);
    private static final String FLUSH = "make it flush its output after each line (in Python, print(x, flush=True))";

    private final CommandProcess command;
    private final AnswerQueue answers;
    private final ArmContext context;

    /** Writing blocks, and cannot be interrupted, once a process that does not read has let its pipe fill. */
    private final ExecutorService writer = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "bandit-questions");
        thread.setDaemon(true);
        return thread;
    });

    private boolean hasAnswered;

    StreamProcess(CommandProcess command, AnswerQueue answers, ArmContext context) {
        this.command = command;
        this.answers = answers;
        this.context = context;
    }

    Sample ask(Pull pull) throws PullException, InterruptedException {
        Optional<OutputLine> unasked = hasAnswered ? answers.take(Duration.ZERO) : Optional.empty();
        if (unasked.isPresent()) {
            throw command.failure(
                    "the command printed " + SampleParser.quote(unasked.get().text())
                            + " without being asked; answer each line with one line, and print all else on standard error");
        }
        String instance = pull.instance().map(name -> " " + name).orElse("");
        if (instance.contains("\n") || instance.contains("\r")) {
            throw new PullException(
                    "the instance has a line break, so it cannot be sent on one line; rename it, or use output:");
        }
        byte[] question = (pull.index() + " " + pull.seed() + instance + "\n").getBytes(StandardCharsets.UTF_8);
        writer.execute(() -> write(question));
        OutputLine answer = awaitAnswer();
        hasAnswered = true;
        try {
            return answer.parse(context.sampleType());
        } catch (PullException unreadable) {
            throw command.failure(String.valueOf(unreadable.getMessage()));
        }
    }

    private void write(byte[] question) {
        try {
            command.input().write(question);
            command.input().flush();
        } catch (IOException brokenPipe) {
            // The wait for the answer reports that the process has exited, with its status.
        }
    }

    private OutputLine awaitAnswer() throws PullException, InterruptedException {
        long start = System.nanoTime();
        boolean warned = false;
        while (true) {
            Optional<OutputLine> answer = answers.take(BETWEEN_CHECKS);
            if (answer.isPresent()) {
                return answer.get();
            }
            if (command.hasExited(Duration.ZERO)) {
                return lastAnswer();
            }
            Duration silence = Duration.ofNanos(System.nanoTime() - start);
            if (context.timeout().isPresent()
                    && silence.compareTo(context.timeout().get()) >= 0) {
                throw command.timedOut(context.timeout().get(), FLUSH + ", or raise setting `timeout`");
            }
            if (!hasAnswered && !warned && silence.compareTo(SUSPICIOUS_SILENCE) >= 0) {
                LOG.warn("Arm '{}' has not answered yet. If it should have, {}.", context.name(), FLUSH);
                warned = true;
            }
        }
    }

    private OutputLine lastAnswer() throws PullException, InterruptedException {
        command.finishReading();
        Optional<OutputLine> answer = answers.take(Duration.ZERO);
        if (answer.isEmpty()) {
            throw command.exited(" before it answered");
        }
        return answer.get();
    }

    /** Ends the process and all that it started. */
    void abandon() {
        command.end();
        closeInput();
    }

    /** Ends its input, and gives it a moment to exit by itself. */
    void finish() {
        closeInput();
        try {
            command.hasExited(TIME_TO_EXIT);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
    }

    private void closeInput() {
        writer.execute(command::closeInput);
        writer.shutdown();
    }
}
