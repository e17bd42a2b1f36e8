package org.functionalbandits.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.functionalbandits.api.Arguments;
import org.functionalbandits.api.Context;
import org.functionalbandits.api.Direction;
import org.functionalbandits.api.Distribution;
import org.functionalbandits.api.Estimator;
import org.functionalbandits.api.EstimatorFactory;
import org.functionalbandits.api.Functional;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.Interval;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.api.Samples;

/**
 * One simulated run of an estimator, and the context that the estimator is created with.
 *
 * @param size about how many samples the arm will have, and the size of the reference
 * @param seed what the samples and the reference are drawn from
 */
record EstimatorCase(
        Functional subject, EstimatorFactory factory, SampleGenerator generator, boolean costs, int size, long seed)
        implements Context {
    private static final int USUAL_SIZE = 200;

    /**
     * Runs a check in each case that the estimator takes. It may refuse some, as it would a user's; if it refuses
     * all, the check is skipped.
     */
    static void forEach(Functional subject, EstimatorFactory factory, Consumer<EstimatorCase> body) {
        List<String> refusals = new ArrayList<>();
        boolean accepted = false;
        for (SampleType type : factory.sampleTypes().stream().sorted().toList()) {
            for (SampleGenerator generator : SampleGenerator.of(type)) {
                // Only numbers can be costs.
                for (boolean costs : type == SampleType.NUMBER ? List.of(false, true) : List.of(false)) {
                    EstimatorCase tried = new EstimatorCase(subject, factory, generator, costs, USUAL_SIZE, 0);
                    try {
                        if (!(generator.repeats() && tried.create().needsDistinctSamples())) {
                            body.accept(tried);
                            accepted = true;
                        }
                    } catch (InputException refusal) {
                        refusals.add(String.valueOf(refusal.getMessage()));
                    }
                }
            }
        }
        CheckAbort.require(accepted || !refusals.isEmpty(), "It takes no type of sample.");
        if (!accepted) {
            throw CheckAbort.skip("It refused every setting that the kit has: " + refusals.get(0));
        }
    }

    Estimator create() {
        return Objects.requireNonNull(factory.create(this), "the estimator is null");
    }

    /** Returns this case with at least so many samples: more, if the estimator needs them. */
    EstimatorCase sized(int wanted) {
        return new EstimatorCase(subject, factory, generator, costs, Math.max(wanted, create().minimumSamples()), seed);
    }

    /** Returns independent repetitions of this case. */
    List<EstimatorCase> repeated(int times) {
        return IntStream.range(0, times)
                .mapToObj(i -> new EstimatorCase(subject, factory, generator, costs, size, (long) size * 1000 + i))
                .toList();
    }

    Samples draw() {
        return generator.draw(size, seed);
    }

    double estimate() {
        return estimateOf(create(), draw());
    }

    double estimateOf(Estimator estimator, Samples samples) {
        double estimate = estimator.estimate(samples);
        if (Double.isNaN(estimate)) {
            throw CheckAbort.failure("It gave NaN for " + samples.size() + " samples of " + this
                    + ", which would fail a run. Return a number or an infinity, or raise minimumSamples().");
        }
        return estimate;
    }

    OptionalDouble exactValue() {
        return generator
                .distribution()
                .map(known -> subject.exactValue(this, known))
                .orElse(OptionalDouble.empty());
    }

    @Override
    public Arguments functional() {
        return subject.normalize(ExampleArguments.of(subject.declaration()));
    }

    @Override
    public Arguments estimator() {
        return ExampleArguments.of(factory.declaration());
    }

    @Override
    public SampleType sampleType() {
        return generator.type();
    }

    @Override
    public Direction direction() {
        return subject.direction(costs);
    }

    @Override
    public Optional<Interval> range() {
        return sampleType() == SampleType.NUMBER ? Optional.of(new Interval(0, 1)) : Optional.empty();
    }

    @Override
    public Optional<Samples> reference() {
        return subject.needsReference() ? Optional.of(generator.reference().draw(size, ~seed)) : Optional.empty();
    }

    @Override
    public Optional<Distribution> referenceDistribution() {
        return subject.needsReference() ? generator.reference().distribution() : Optional.empty();
    }

    @Override
    public String toString() {
        return generator.description() + (costs ? " (as costs)" : "");
    }
}
