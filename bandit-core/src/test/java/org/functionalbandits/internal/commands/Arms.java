package org.functionalbandits.internal.commands;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.functionalbandits.api.Arm;
import org.functionalbandits.api.ArmContext;
import org.functionalbandits.api.ArmSource;
import org.functionalbandits.api.Pull;
import org.functionalbandits.api.PullException;
import org.functionalbandits.api.Sample;
import org.functionalbandits.api.SampleType;

/** Makes command arms through the SPI, as the core does. */
record Arms(
        String name,
        SampleType sampleType,
        Map<String, String> grid,
        Optional<String> prepare,
        Optional<Duration> timeout)
        implements ArmContext {
    static Arms plain() {
        return new Arms("a", SampleType.NUMBER, Map.of(), Optional.empty(), Optional.empty());
    }

    Arms named(String other) {
        return new Arms(other, sampleType, grid, prepare, timeout);
    }

    Arms ofSymbols() {
        return new Arms(name, SampleType.SYMBOL, grid, prepare, timeout);
    }

    Arms with(String placeholder, String value) {
        return new Arms(name, sampleType, Map.of(placeholder, value), prepare, timeout);
    }

    Arms preparedBy(String command) {
        return new Arms(name, sampleType, grid, Optional.of(command), timeout);
    }

    Arms timingOutAfter(long milliseconds) {
        return new Arms(name, sampleType, grid, prepare, Optional.of(Duration.ofMillis(milliseconds)));
    }

    Arm create(String spec) {
        String[] parts = spec.split(":", 2);
        ArmSource source = CommandSources.all().stream()
                .filter(candidate -> candidate.declaration().id().equals(parts[0]))
                .findFirst()
                .orElseThrow();
        return source.create(source.declaration().parse(parts[1]), this);
    }

    Sample pullOnce(String spec) throws PullException, InterruptedException {
        try (Arm arm = create(spec)) {
            return arm.pull(pull(3));
        }
    }

    static Pull pull(long index) {
        return new Request(index, (int) index + 100, new SplittableRandom(index));
    }

    private record Request(long index, int seed, RandomGenerator random) implements Pull {}
}
