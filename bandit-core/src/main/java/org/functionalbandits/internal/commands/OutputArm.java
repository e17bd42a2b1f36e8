package org.functionalbandits.internal.commands;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.functionalbandits.api.Arm;
import org.functionalbandits.api.ArmContext;
import org.functionalbandits.api.Pull;
import org.functionalbandits.api.PullException;
import org.functionalbandits.api.Sample;
import org.functionalbandits.api.SampleType;

/** Yields the last line that a command prints. */
final class OutputArm implements Arm {
    private final CommandLauncher launcher;
    private final SampleType type;
    private final CommandTime time = new CommandTime();
    private final Optional<Duration> timeout;

    OutputArm(String command, ArmContext context) {
        this.launcher = new CommandLauncher(command, context);
        this.type = context.sampleType();
        this.timeout = context.timeout();
    }

    @Override
    public Sample pull(Pull pull) throws PullException, InterruptedException {
        launcher.prepare(pull);
        LastLine output = new LastLine();
        CommandProcess started = launcher.start(pull, output);
        double seconds = started.awaitSuccess(timeout);
        started.finishReading();
        try {
            return time.addTo(output.parse(type), seconds);
        } catch (PullException unreadable) {
            throw started.failure(String.valueOf(unreadable.getMessage()));
        }
    }

    @Override
    public List<String> warnings() {
        return time.warnings();
    }

    @Override
    public void close() {
        launcher.close();
    }
}
