package org.functionalbandits.internal.commands;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.functionalbandits.api.Arm;
import org.functionalbandits.api.ArmContext;
import org.functionalbandits.api.Pull;
import org.functionalbandits.api.PullException;
import org.functionalbandits.api.Sample;
import org.jspecify.annotations.Nullable;

/** Yields the answers of one long-lived process, one pull at a time. A failure ends it, and the next pull starts another. */
final class StreamArm implements Arm {
    private final CommandLauncher launcher;
    private final ArmContext context;
    private final Lock turn = new ReentrantLock(true);
    private volatile @Nullable StreamProcess process;

    StreamArm(String command, ArmContext context) {
        this.launcher = new CommandLauncher(command, context);
        this.context = context;
    }

    @Override
    public Sample pull(Pull pull) throws PullException, InterruptedException {
        turn.lockInterruptibly();
        try {
            launcher.prepare(pull);
            return ask(pull);
        } finally {
            turn.unlock();
        }
    }

    private Sample ask(Pull pull) throws PullException, InterruptedException {
        StreamProcess current = process;
        if (current == null) {
            AnswerQueue answers = new AnswerQueue();
            current = new StreamProcess(launcher.start(pull, true, answers), answers, context);
            process = current;
        }
        try {
            return current.ask(pull);
        } catch (PullException | InterruptedException failed) {
            // A late answer would otherwise be taken for the next pull's.
            process = null;
            current.abandon();
            throw failed;
        }
    }

    @Override
    public void close() {
        StreamProcess last = process;
        process = null;
        if (last != null) {
            last.finish();
        }
        launcher.close();
    }
}
