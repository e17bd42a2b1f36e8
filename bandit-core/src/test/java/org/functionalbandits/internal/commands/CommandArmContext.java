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
record CommandArmContext(
        String name,
        SampleType sampleType,
        Map<String, String> grid,
        Optional<String> prepare,
        Optional<Duration> timeout)
        implements ArmContext {
    static CommandArmContext plain() {
        return new CommandArmContext("a", SampleType.NUMBER, Map.of(), Optional.empty(), Optional.empty());
    }

    CommandArmContext named(String other) {
        return new CommandArmContext(other, sampleType, grid, prepare, timeout);
    }

    CommandArmContext ofSymbols() {
        return new CommandArmContext(name, SampleType.SYMBOL, grid, prepare, timeout);
    }

    CommandArmContext with(String placeholder, String value) {
        return new CommandArmContext(name, sampleType, Map.of(placeholder, value), prepare, timeout);
    }

    CommandArmContext preparedBy(String command) {
        return new CommandArmContext(name, sampleType, grid, Optional.of(command), timeout);
    }

    CommandArmContext timingOutAfter(long milliseconds) {
        return new CommandArmContext(name, sampleType, grid, prepare, Optional.of(Duration.ofMillis(milliseconds)));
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
