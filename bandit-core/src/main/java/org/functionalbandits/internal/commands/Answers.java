package org.functionalbandits.internal.commands;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;

/** The lines of a long-lived process that are not blank, waiting to be taken. */
final class Answers implements Drain.Sink {
    /** The answer, and one more to show that the process prints too much. Any others are dropped. */
    private static final int MOST_WAITING = 2;

    private final BlockingQueue<Line> waiting = new ArrayBlockingQueue<>(MOST_WAITING);
    private Line current = new Line();

    @Override
    public void accept(byte[] bytes, int count) {
        for (int i = 0; i < count; i++) {
            if (Line.isBreak(bytes[i])) {
                end();
            } else {
                current.add(bytes[i]);
            }
        }
    }

    @Override
    public void end() {
        if (!current.isBlank() && waiting.offer(current)) {
            current = new Line();
        }
        current.clear();
    }

    Optional<Line> take(Duration patience) throws InterruptedException {
        return Optional.ofNullable(waiting.poll(patience.toNanos(), TimeUnit.NANOSECONDS));
    }
}
