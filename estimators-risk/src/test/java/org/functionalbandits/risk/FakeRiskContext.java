package org.functionalbandits.risk;

import java.util.Optional;
import org.functionalbandits.api.Accumulator;
import org.functionalbandits.api.Arguments;
import org.functionalbandits.api.BoundFactory;
import org.functionalbandits.api.Context;
import org.functionalbandits.api.Declaration;
import org.functionalbandits.api.Direction;
import org.functionalbandits.api.Distribution;
import org.functionalbandits.api.Estimator;
import org.functionalbandits.api.EstimatorFactory;
import org.functionalbandits.api.Functional;
import org.functionalbandits.api.Interval;
import org.functionalbandits.api.QBound;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.api.Samples;

/** A run's settings, as the core would give them. */
record FakeRiskContext(
        Functional measure,
        Arguments functional,
        EstimatorFactory factory,
        Arguments estimator,
        boolean costs,
        Optional<Interval> range)
        implements Context {
    private static final RiskPlugin PLUGIN = new RiskPlugin();

    static FakeRiskContext of(String spec) {
        for (Functional measure : PLUGIN.functionals()) {
            Declaration declaration = measure.declaration();
            Optional<Arguments> arguments =
                    declaration.id().equals(id(spec)) || declaration.aliases().contains(id(spec))
                            ? Optional.of(parse(declaration, spec))
                            : measure.expand(spec);
            if (arguments.isPresent()) {
                EstimatorFactory first = measure.estimators().get(0);
                return new FakeRiskContext(
                        measure,
                        measure.normalize(arguments.get()),
                        first,
                        first.declaration().parse(""),
                        false,
                        Optional.empty());
            }
        }
        throw new IllegalArgumentException("No functional " + spec);
    }

    private static String id(String spec) {
        return spec.split(":", 2)[0];
    }

    private static Arguments parse(Declaration declaration, String spec) {
        return declaration.parse(spec.contains(":") ? spec.split(":", 2)[1] : "");
    }

    FakeRiskContext using(String spec) {
        EstimatorFactory chosen = measure.estimators().stream()
                .filter(each -> each.declaration().id().equals(id(spec)))
                .findFirst()
                .orElseThrow();
        return new FakeRiskContext(measure, functional, chosen, parse(chosen.declaration(), spec), costs, range);
    }

    FakeRiskContext withCosts(boolean value) {
        return new FakeRiskContext(measure, functional, factory, estimator, value, range);
    }

    FakeRiskContext within(double low, double high) {
        return new FakeRiskContext(
                measure, functional, factory, estimator, costs, Optional.of(new Interval(low, high)));
    }

    Estimator create() {
        return factory.create(this);
    }

    double estimate(double... samples) {
        return create().estimate(Samples.ofNumbers(samples));
    }

    Accumulator after(double... samples) {
        Accumulator accumulator = create().accumulator().orElseThrow();
        accumulator.add(Samples.ofNumbers(samples));
        return accumulator;
    }

    double exact(Distribution distribution) {
        return measure.exactValue(this, distribution).orElseThrow();
    }

    QBound bound(String spec) {
        BoundFactory chosen = PLUGIN.bounds().stream()
                .filter(each -> each.functional().equals(functional.id())
                        && each.estimators().contains(estimator.id())
                        && each.declaration().id().equals(id(spec)))
                .findFirst()
                .orElseThrow();
        return chosen.create(parse(chosen.declaration(), spec), this);
    }

    @Override
    public SampleType sampleType() {
        return SampleType.NUMBER;
    }

    @Override
    public Direction direction() {
        return measure.direction(costs);
    }

    @Override
    public Optional<Samples> reference() {
        return Optional.empty();
    }

    @Override
    public Optional<Distribution> referenceDistribution() {
        return Optional.empty();
    }

    @Override
    public long seed() {
        return 1;
    }
}
