package org.functionalbandits.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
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

    /** The error of so many samples is a twentieth of that of a bound's largest run. Other types than numbers cost more. */
    private static final int LONG_RUN = 160_000;

    /** An exact value may be off by this share, if it comes from quadrature. */
    private static final double ROUNDING = 1e-9;

    /**
     * Runs a check in each case that the estimator takes. It may refuse some, as it would a user's; if it refuses
     * all, the check is skipped.
     */
    static void forEach(
            Functional subject,
            EstimatorFactory factory,
            Function<SampleType, List<SampleGenerator>> generators,
            Consumer<EstimatorCase> body) {
        List<String> refusals = new ArrayList<>();
        boolean accepted = false;
        for (SampleType type : factory.sampleTypes().stream().sorted().toList()) {
            for (SampleGenerator generator : generators.apply(type)) {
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
                .mapToObj(i -> new EstimatorCase(subject, factory, generator, costs, size, (long) size * 100_000 + i))
                .toList();
    }

    EstimatorCase drawingFrom(SampleGenerator other) {
        return new EstimatorCase(subject, factory, other, costs, size, seed);
    }

    /** Returns the estimates of independent repetitions. They share one estimator, unless each has its own reference. */
    double[] estimates(int runs) {
        Estimator shared = create();
        return repeated(runs).stream()
                .mapToDouble(run -> run.estimateOf(subject.needsReference() ? run.create() : shared, run.draw()))
                .toArray();
    }

    /** Returns bounds on the true value: the exact value, or else the range of four long runs, widened threefold. */
    Interval truth() {
        OptionalDouble exact = exactValue();
        double[] values = exact.isPresent()
                ? new double[] {exact.getAsDouble()}
                : sized(sampleType() == SampleType.NUMBER ? LONG_RUN : LONG_RUN / 16)
                        .estimates(4);
        double low = StatUtils.min(values);
        double high = StatUtils.max(values);
        double doubt = high - low + ROUNDING * Math.max(1, Math.abs(high));
        return Double.isFinite(doubt) ? new Interval(low - doubt, high + doubt) : new Interval(low, high);
    }

    Samples draw() {
        return generator.draw(size, seed);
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
        return generator.range();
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
