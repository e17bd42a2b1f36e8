package org.functionalbandits.info;

import java.util.Optional;
import org.functionalbandits.api.Accumulator;
import org.functionalbandits.api.Arguments;
import org.functionalbandits.api.BoundFactory;
import org.functionalbandits.api.Context;
import org.functionalbandits.api.Direction;
import org.functionalbandits.api.Distribution;
import org.functionalbandits.api.Estimator;
import org.functionalbandits.api.EstimatorFactory;
import org.functionalbandits.api.Extension;
import org.functionalbandits.api.Functional;
import org.functionalbandits.api.Interval;
import org.functionalbandits.api.QBound;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.api.Samples;

/** A run's settings, as the core would give them. An empty estimator spec stands for the default. */
record FakeInformationContext(
        String by,
        String estimatorSpec,
        SampleType sampleType,
        Optional<Samples> reference,
        Optional<Distribution> referenceDistribution,
        long seed)
        implements Context {
    private static final InformationPlugin PLUGIN = new InformationPlugin();

    static FakeInformationContext of(String by, String estimator, SampleType type) {
        return new FakeInformationContext(by, estimator, type, Optional.empty(), Optional.empty(), 1);
    }

    static double estimate(String by, String estimator, Samples samples) {
        return of(by, estimator, samples.type()).create().estimate(samples);
    }

    FakeInformationContext from(Samples samples) {
        return new FakeInformationContext(
                by, estimatorSpec, sampleType, Optional.of(samples), referenceDistribution, seed);
    }

    FakeInformationContext from(Distribution distribution) {
        return new FakeInformationContext(by, estimatorSpec, sampleType, reference, Optional.of(distribution), seed);
    }

    FakeInformationContext seeded(long value) {
        return new FakeInformationContext(by, estimatorSpec, sampleType, reference, referenceDistribution, value);
    }

    Functional measure() {
        return PLUGIN.functionals().stream()
                .filter(each -> names(by, each))
                .findFirst()
                .orElseThrow();
    }

    private EstimatorFactory factory() {
        return measure().estimators().stream()
                .filter(each -> each.sampleTypes().contains(sampleType)
                        && (estimatorSpec.isEmpty() || names(estimatorSpec, each)))
                .findFirst()
                .orElseThrow();
    }

    Estimator create() {
        return factory().create(this);
    }

    Accumulator after(Samples samples) {
        Accumulator accumulator = create().accumulator().orElseThrow();
        accumulator.add(samples);
        return accumulator;
    }

    double exact(Distribution distribution) {
        return measure().exactValue(this, distribution).orElseThrow();
    }

    QBound bound(String spec) {
        BoundFactory chosen = PLUGIN.bounds().stream()
                .filter(each -> names(spec, each)
                        && each.functional().equals(functional().id())
                        && each.estimators().contains(estimator().id()))
                .findFirst()
                .orElseThrow();
        return chosen.create(parse(spec, chosen), this);
    }

    private static boolean names(String spec, Extension extension) {
        return (spec + ":").startsWith(extension.declaration().id() + ":");
    }

    private static Arguments parse(String spec, Extension extension) {
        return extension.declaration().parse(spec.replaceFirst("^[^:]*:?", ""));
    }

    @Override
    public Arguments functional() {
        return parse(by, measure());
    }

    @Override
    public Arguments estimator() {
        return parse(estimatorSpec, factory());
    }

    @Override
    public boolean costs() {
        return false;
    }

    @Override
    public Direction direction() {
        return measure().direction(false);
    }

    @Override
    public Optional<Interval> range() {
        return Optional.empty();
    }
}
