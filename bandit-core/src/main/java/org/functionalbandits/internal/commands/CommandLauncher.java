package org.functionalbandits.internal.commands;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.functionalbandits.api.ArmContext;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.Pull;
import org.functionalbandits.api.PullException;
import org.jspecify.annotations.Nullable;

/** Starts one arm's command and its {@code prepare}, and on closing ends whatever they left running. Thread-safe. */
final class CommandLauncher implements AutoCloseable {
    private static final String INSTANCE = "instance";

    private final Shell shell = Shell.ofThisSystem();
    private final String arm;
    private final String command;
    private final Map<String, String> grid;
    private final Optional<String> prepare;
    private final Optional<Duration> timeout;

    /** The random part is in the name, so that a run within a run adds its mark to ours and does not replace it. */
    private final String mark = "BANDIT_MARK_" + UUID.randomUUID().toString().replace("-", "");

    private final AtomicLong starts = new AtomicLong();
    private final Set<ProcessHandle> shells = ConcurrentHashMap.newKeySet();
    private final Set<String> pipes = ConcurrentHashMap.newKeySet();

    CommandLauncher(String command, ArmContext context) {
        this(context.name(), command, context.grid(), context.prepare(), context.timeout());
        if (context.hasInstances() && grid.containsKey(INSTANCE)) {
            throw new InputException(
                    "Both setting `grid` and setting `instances` would fill {instance}. Give the grid's placeholder another name.");
        }
    }

    CommandLauncher(
            String arm,
            String command,
            Map<String, String> grid,
            Optional<String> prepare,
            Optional<Duration> timeout) {
        this.arm = arm;
        this.command = command;
        this.grid = grid;
        this.prepare = prepare;
        this.timeout = timeout;
        // A grid value that cannot stay text is refused before any pull.
        Stream.concat(Stream.of(command), prepare.stream()).forEach(text -> shell.fill(text, grid));
    }

    private ProcessBuilder builder(String text, Pull pull, Optional<String> instance, boolean keepsInput)
            throws PullException {
        Map<String, String> placeholders = new LinkedHashMap<>(grid);
        Map<String, String> variables = new HashMap<>(Map.of(
                "BANDIT_ARM",
                arm,
                "BANDIT_PULL",
                Long.toString(pull.index()),
                "BANDIT_SEED",
                Integer.toString(pull.seed())));
        instance.ifPresent(name -> {
            placeholders.put(INSTANCE, name);
            variables.put("BANDIT_INSTANCE", name);
        });
        try {
            return shell.builder(shell.fill(text, placeholders), variables, keepsInput);
        } catch (InputException notText) {
            throw new PullException(String.valueOf(notText.getMessage()), notText);
        }
    }

    /** Runs {@code prepare}, if there is one. What it leaves running, such as a server, stays until closing. */
    void prepare(Pull pull) throws PullException, InterruptedException {
        if (prepare.isPresent()) {
            start("the setting `prepare` command", builder(prepare.get(), pull, pull.instance(), false), null)
                    .awaitSuccess(timeout);
        }
    }

    /** Runs the command with its output thrown away, and returns the seconds that it took. */
    double time(Pull pull) throws PullException, InterruptedException {
        CommandProcess started = start("the command", builder(command, pull, pull.instance(), false), null);
        double seconds = started.awaitSuccess(timeout);
        started.finishReading();
        return seconds;
    }

    /** Starts the command for one pull, with nothing on its standard input. */
    CommandProcess start(Pull pull, PipeReader.Sink output) throws PullException, InterruptedException {
        return start("the command", builder(command, pull, pull.instance(), false), output);
    }

    /** Starts the command to answer this pull and those after it. */
    CommandProcess startForAll(Pull pull, PipeReader.Sink output) throws PullException, InterruptedException {
        return start("the command", builder(command, pull, Optional.empty(), true), output);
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

    @Override
    public void close() {
        if (starts.get() > 0) {
            new ProcessTree(List.copyOf(shells), mark + "=", pipes).end();
        }
    }
}
