package org.functionalbandits.internal.commands;

import java.util.List;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.functionalbandits.api.Arm;
import org.functionalbandits.api.ArmContext;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.Pull;
import org.functionalbandits.api.PullException;
import org.functionalbandits.api.Sample;
import org.jspecify.annotations.Nullable;

/** Yields the answers of one long-lived process, one pull at a time. A failure ends it, and the next pull starts another. */
final class StreamArm implements Arm {
    private final CommandLauncher launcher;
    private final ArmContext context;
    private final CommandTime time = new CommandTime();
    private final Lock turn = new ReentrantLock(true);
    private volatile @Nullable StreamProcess process;

    StreamArm(String command, ArmContext context) {
        if (context.hasInstances() && command.contains("{instance}")) {
            throw new InputException(
                    "One process answers for every instance, so its command cannot hold {instance}. Read each from the line PULL SEED INSTANCE.");
        }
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
            current = new StreamProcess(launcher.startForAll(pull, answers), answers, context);
            process = current;
        }
        try {
            long start = System.nanoTime();
            Sample answer = current.ask(pull);
            return time.addTo(answer, (double) (System.nanoTime() - start) / 1e9);
        } catch (PullException | InterruptedException failed) {
            // A late answer would otherwise be taken for the next pull's.
            process = null;
            current.abandon();
            throw failed;
        }
    }

    @Override
    public List<String> warnings() {
        return time.warnings();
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
