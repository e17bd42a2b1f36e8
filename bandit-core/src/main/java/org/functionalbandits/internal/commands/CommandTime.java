package org.functionalbandits.internal.commands;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.functionalbandits.api.Sample;
import org.functionalbandits.internal.settings.MetricSettings;

/** Gives the pulls of one command their metric {@code time}. Thread-safe. */
final class CommandTime {
    private final AtomicBoolean printed = new AtomicBoolean();

    /** Returns a sample with the seconds that the command took, unless it has printed a time of its own. */
    Sample addTo(Sample sample, double seconds) {
        Map<String, Double> metrics = new LinkedHashMap<>(sample.metrics());
        if (metrics.putIfAbsent(MetricSettings.TIME, seconds) != null) {
            printed.set(true);
        }
        return sample.withMetrics(metrics);
    }

    List<String> warnings() {
        return printed.get()
                ? List.of(
                        "The metric 'time' that the command prints is used in place of the measured one, and is taken to be in seconds. If it is not, give it another name.")
                : List.of();
    }
}
