package org.functionalbandits.internal.commands;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;

/** The lines of a long-lived process that are not blank, waiting to be taken. */
final class AnswerQueue implements PipeReader.Sink {
    /** The answer, and one more to show that the process prints too much. Any others are dropped. */
    private static final int MOST_WAITING = 2;

    private final BlockingQueue<OutputLine> waiting = new ArrayBlockingQueue<>(MOST_WAITING);
    private OutputLine current = new OutputLine();

    @Override
    public void accept(byte[] bytes, int count) {
        for (int i = 0; i < count; i++) {
            if (OutputLine.isBreak(bytes[i])) {
                end();
            } else {
                current.add(bytes[i]);
            }
        }
    }

    @Override
    public void end() {
        if (!current.isBlank() && waiting.offer(current)) {
            current = new OutputLine();
        }
        current.clear();
    }

    Optional<OutputLine> take(Duration patience) throws InterruptedException {
        return Optional.ofNullable(waiting.poll(patience.toNanos(), TimeUnit.NANOSECONDS));
    }
}
