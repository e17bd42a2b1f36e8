package org.functionalbandits.testkit.internal;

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
 * One made-up run of an estimator.
 *
 * @param size about how many samples the arm will have, and the size of the reference
 * @param seed what the samples and the reference are drawn from
 */
record Setting(Functional measure, EstimatorFactory factory, Population population, boolean costs, int size, long seed)
        implements Context {
    private static final int USUAL_SIZE = 200;

    /**
     * Runs a trial in each setting that the estimator takes. It may refuse some, as it would a user's; if it refuses
     * all, the check is skipped.
     */
    static void forEach(Functional measure, EstimatorFactory factory, Consumer<Setting> trial) {
        List<String> refusals = new ArrayList<>();
        boolean tried = false;
        for (SampleType type : factory.sampleTypes().stream().sorted().toList()) {
            for (Population population : Population.of(type)) {
                // Only numbers can be costs.
                for (boolean costs : type == SampleType.NUMBER ? List.of(false, true) : List.of(false)) {
                    Setting setting = new Setting(measure, factory, population, costs, USUAL_SIZE, 0);
                    try {
                        if (!(population.repeats() && setting.create().needsDistinctSamples())) {
                            trial.accept(setting);
                            tried = true;
                        }
                    } catch (InputException refusal) {
                        refusals.add(String.valueOf(refusal.getMessage()));
                    }
                }
            }
        }
        Stop.require(tried || !refusals.isEmpty(), "It takes no type of sample.");
        if (!tried) {
            throw Stop.skip("It refused every setting that the kit has: " + refusals.get(0));
        }
    }

    Estimator create() {
        return Objects.requireNonNull(factory.create(this), "the estimator is null");
    }

    /** Returns this setting with at least so many samples: more, if the estimator needs them. */
    Setting sized(int wanted) {
        return new Setting(measure, factory, population, costs, Math.max(wanted, create().minimumSamples()), seed);
    }

    /** Returns independent repetitions of this setting. */
    List<Setting> repeated(int times) {
        return IntStream.range(0, times)
                .mapToObj(i -> new Setting(measure, factory, population, costs, size, (long) size * 1000 + i))
                .toList();
    }

    Samples draw() {
        return population.draw(size, seed);
    }

    double estimate() {
        return estimateOf(create(), draw());
    }

    double estimateOf(Estimator estimator, Samples samples) {
        double estimate = estimator.estimate(samples);
        if (Double.isNaN(estimate)) {
            throw Stop.failure("It gave NaN for " + samples.size() + " samples of " + this
                    + ", which would fail a run. Return a number or an infinity, or raise minimumSamples().");
        }
        return estimate;
    }

    OptionalDouble exactValue() {
        return population
                .distribution()
                .map(law -> measure.exactValue(this, law))
                .orElse(OptionalDouble.empty());
    }

    @Override
    public Arguments functional() {
        return measure.normalize(Examples.of(measure.declaration()));
    }

    @Override
    public Arguments estimator() {
        return Examples.of(factory.declaration());
    }

    @Override
    public SampleType sampleType() {
        return population.type();
    }

    @Override
    public Direction direction() {
        return measure.direction(costs);
    }

    @Override
    public Optional<Interval> range() {
        return sampleType() == SampleType.NUMBER ? Optional.of(new Interval(0, 1)) : Optional.empty();
    }

    @Override
    public Optional<Samples> reference() {
        return measure.needsReference() ? Optional.of(population.reference().draw(size, ~seed)) : Optional.empty();
    }

    @Override
    public Optional<Distribution> referenceDistribution() {
        return measure.needsReference() ? population.reference().distribution() : Optional.empty();
    }

    @Override
    public String toString() {
        return population.words() + (costs ? " (as costs)" : "");
    }
}
