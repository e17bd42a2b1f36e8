package org.functionalbandits.internal.commands;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.functionalbandits.api.ArmContext;
import org.functionalbandits.api.Pull;
import org.functionalbandits.api.PullException;
import org.jspecify.annotations.Nullable;

/** Starts one arm's command and its {@code prepare}, and on closing ends whatever they left running. Thread-safe. */
final class CommandLauncher implements AutoCloseable {
    private final Shell shell = Shell.ofThisSystem();
    private final String arm;
    private final Shell.Script command;
    private final Optional<Shell.Script> prepare;
    private final Optional<Duration> timeout;

    /** The random part is in the name, so that a run within a run adds its mark to ours and does not replace it. */
    private final String mark = "BANDIT_MARK_" + UUID.randomUUID().toString().replace("-", "");

    private final AtomicLong starts = new AtomicLong();
    private final Set<ProcessHandle> shells = ConcurrentHashMap.newKeySet();
    private final Set<String> pipes = ConcurrentHashMap.newKeySet();

    CommandLauncher(String command, ArmContext context) {
        this(context.name(), command, context.grid(), context.prepare(), context.timeout());
    }

    CommandLauncher(
            String arm,
            String command,
            Map<String, String> grid,
            Optional<String> prepare,
            Optional<Duration> timeout) {
        this.arm = arm;
        this.command = shell.fill(command, grid);
        this.prepare = prepare.map(text -> shell.fill(text, grid));
        this.timeout = timeout;
    }

    /** Runs {@code prepare}, if there is one. What it leaves running, such as a server, stays until closing. */
    void prepare(Pull pull) throws PullException, InterruptedException {
        if (prepare.isPresent()) {
            start("the setting `prepare` command", shell.builder(prepare.get(), variables(pull), false), null)
                    .awaitSuccess(timeout);
        }
    }

    /** Runs the command with its output thrown away, and returns the seconds that it took. */
    double time(Map<String, String> variables) throws PullException, InterruptedException {
        CommandProcess started = start("the command", shell.builder(command, variables, false), null);
        double seconds = started.awaitSuccess(timeout);
        started.finishReading();
        return seconds;
    }

    /** Starts the command. Its standard input is empty, unless {@code keepsInput}. */
    CommandProcess start(Pull pull, boolean keepsInput, PipeReader.Sink output)
            throws PullException, InterruptedException {
        return start("the command", shell.builder(command, variables(pull), keepsInput), output);
    }

    private CommandProcess start(String subject, ProcessBuilder builder, PipeReader.@Nullable Sink output)
            throws PullException, InterruptedException {
        if (Thread.interrupted()) {
            throw new InterruptedException();
        }
        // The full stop keeps a search for start 1 from finding start 10.
        String number = starts.incrementAndGet() + ".";
        builder.environment().put(mark, number);
        builder.redirectOutput(output == null ? Redirect.DISCARD : Redirect.PIPE);
        long startNanos = System.nanoTime();
        Process process;
        try {
            process = builder.start();
        } catch (IOException refused) {
            // Ctrl-C can also hit the JDK's helper that starts the shell.
            CommandProcess.awaitLikelyInterrupt();
            throw new PullException(subject + " could not be started: " + refused.getMessage(), refused);
        }
        ProcessHandle root = process.toHandle();
        shells.removeIf(earlier -> !earlier.isAlive());
        shells.add(root);
        Set<String> pipe = ProcessSearch.inputPipe(root).map(Set::of).orElse(Set.of());
        pipes.addAll(pipe);
        CommandProcess started = new CommandProcess(
                subject, process, new ProcessTree(List.of(root), mark + "=" + number, pipe), startNanos);
        try {
            started.begin(shell.isGated(), output);
        } catch (IOException diedAtTheGate) {
            started.end();
            throw started.failure(subject + " could not be started, because its shell died");
        }
        return started;
    }

    Map<String, String> variables(Pull pull) {
        return Map.of(
                "BANDIT_ARM", arm,
                "BANDIT_PULL", Long.toString(pull.index()),
                "BANDIT_SEED", Integer.toString(pull.seed()));
    }

    @Override
    public void close() {
        if (starts.get() > 0) {
            new ProcessTree(List.copyOf(shells), mark + "=", pipes).end();
        }
    }
}
