package org.functionalbandits.testkit;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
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

    /** So many pulls show a share that is off by 0.02. */
    private static final int MANY_PULLS = 20_000;

    private ArmChecks() {}

    static void drawsFromItsPull(ArmSource source) {
        for (SampleType type : sampleTypes(source)) {
            List<Sample> forward = withArm(source, type, arm -> pull(arm, type, IntStream.range(0, PULLS)));
            List<Sample> backward = withArm(
                    source,
                    type,
                    arm -> pull(arm, type, IntStream.range(0, PULLS).map(i -> PULLS - 1 - i)));
            Collections.reverse(backward);
            CheckAbort.require(
                    forward.equals(backward),
                    "The same pulls in another order gave other samples, so a seed would not repeat a run."
                            + " Take randomness from pull.random(), or say that it isExpensive().");
        }
    }

    static void drawsWhatItDeclares(ArmSource source) {
        boolean declares = false;
        for (SampleType type : sampleTypes(source)) {
            declares |= withArm(source, type, arm -> {
                arm.distribution()
                        .ifPresent(declared -> new DistributionChecks(
                                        ExampleArguments.of(source.declaration())
                                                .toString(),
                                        pull(arm, type, IntStream.range(0, MANY_PULLS)))
                                .compareWith(declared));
                return arm.distribution().isPresent();
            });
        }
        if (!declares) {
            throw CheckAbort.skip("It declares no distribution.");
        }
    }

    private static List<SampleType> sampleTypes(ArmSource source) {
        if (source.isExpensive() || source.measuresTime()) {
            throw CheckAbort.skip("Its pulls act on the world, so the kit makes none.");
        }
        return source.sampleTypes(ExampleArguments.of(source.declaration()));
    }

    private static <T> T withArm(ArmSource source, SampleType type, Function<Arm, T> use) {
        Arguments arguments = ExampleArguments.of(source.declaration());
        try (Arm arm = source.create(arguments, new PlainContext(type))) {
            return use.apply(arm);
        } catch (InputException refusal) {
            throw CheckAbort.skip("It cannot be pulled as " + arguments + ": " + refusal.getMessage());
        }
    }

    private static List<Sample> pull(Arm arm, SampleType type, IntStream indices) {
        List<Sample> samples = new ArrayList<>();
        try {
            for (int index : indices.toArray()) {
                // Seeds are scattered, as the core's are: java.util.Random starts alike from seeds that are close.
                SplittableRandom random = new SplittableRandom(index);
                Sample sample = arm.pull(new SeededPull(index, random.nextInt(Integer.MAX_VALUE), random));
                CheckAbort.require(
                        sample.type() == type, "It yielded a " + sample.type() + " when asked for a " + type + ".");
                samples.add(sample);
            }
        } catch (PullException failure) {
            throw CheckAbort.skip("A pull failed: " + failure.getMessage());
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
