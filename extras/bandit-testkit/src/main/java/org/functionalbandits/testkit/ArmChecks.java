package org.functionalbandits.testkit;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.functionalbandits.api.Arguments;
import org.functionalbandits.api.Arm;
import org.functionalbandits.api.ArmContext;
import org.functionalbandits.api.ArmSource;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.Pull;
import org.functionalbandits.api.PullException;
import org.functionalbandits.api.Sample;
import org.functionalbandits.api.SampleType;

/** What a kind of arm promises. */
final class ArmChecks {
    private static final int PULLS = 50;

    private ArmChecks() {}

    static void drawsFromItsPull(ArmSource source) {
        if (source.isExpensive() || source.measuresTime()) {
            throw CheckAbort.skip("Its pulls act on the world, so the kit makes none.");
        }
        Arguments arguments = ExampleArguments.of(source.declaration());
        for (SampleType type : source.sampleTypes(arguments)) {
            List<Sample> forward = pull(source, arguments, type, false);
            List<Sample> backward = pull(source, arguments, type, true);
            Collections.reverse(backward);
            CheckAbort.require(
                    forward.equals(backward),
                    "The same pulls in another order gave other samples, so a seed would not repeat a run."
                            + " Take randomness from pull.random(), or say that it isExpensive().");
        }
    }

    private static List<Sample> pull(ArmSource source, Arguments arguments, SampleType type, boolean backward) {
        List<Sample> samples = new ArrayList<>();
        try (Arm arm = source.create(arguments, new PlainContext(type))) {
            for (int i = 0; i < PULLS; i++) {
                int index = backward ? PULLS - 1 - i : i;
                Sample sample = arm.pull(new SeededPull(index, index, new SplittableRandom(index)));
                CheckAbort.require(
                        sample.type() == type, "It yielded a " + sample.type() + " when asked for a " + type + ".");
                samples.add(sample);
            }
        } catch (InputException | PullException refusal) {
            throw CheckAbort.skip("It cannot be pulled as " + arguments + ": " + refusal.getMessage());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw CheckAbort.failure("A pull was interrupted.");
        }
        return samples;
    }

    private record SeededPull(long index, int seed, RandomGenerator random) implements Pull {}

    private record PlainContext(SampleType sampleType) implements ArmContext {
        @Override
        public String name() {
            return "checked";
        }

        @Override
        public Map<String, String> grid() {
            return Map.of();
        }

        @Override
        public Optional<String> prepare() {
            return Optional.empty();
        }

        @Override
        public Optional<Duration> timeout() {
            return Optional.empty();
        }
    }
}
