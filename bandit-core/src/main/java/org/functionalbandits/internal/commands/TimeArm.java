package org.functionalbandits.internal.commands;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.functionalbandits.api.Arm;
import org.functionalbandits.api.ArmContext;
import org.functionalbandits.api.Pull;
import org.functionalbandits.api.PullException;
import org.functionalbandits.api.Sample;
import org.functionalbandits.internal.settings.MetricSettings;

/** Yields the seconds, by the wall clock, that a command takes. */
final class TimeArm implements Arm {
    private final CommandLauncher launcher;
    private final ShellStartTime shellStart;

    /** Logarithms, so that a few slow pulls do not hide that most are too quick. */
    private final DoubleSummaryStatistics logSeconds = new DoubleSummaryStatistics();

    TimeArm(String command, ArmContext context, ShellStartTime shellStart) {
        this.launcher = new CommandLauncher(command, context);
        this.shellStart = shellStart;
    }

    @Override
    public Sample pull(Pull pull) throws PullException, InterruptedException {
        launcher.prepare(pull);
        double seconds = launcher.time(pull);
        if (pull.index() >= 0) {
            synchronized (this) {
                logSeconds.accept(Math.log(seconds));
            }
        }
        return Sample.ofNumber(seconds).withMetrics(Map.of(MetricSettings.TIME, seconds));
    }

    @Override
    public synchronized List<String> warnings() {
        return logSeconds.getCount() == 0
                ? List.of()
                : shellStart.warning(Math.exp(logSeconds.getAverage())).stream().toList();
    }

    @Override
    public void close() {
        launcher.close();
    }
}
