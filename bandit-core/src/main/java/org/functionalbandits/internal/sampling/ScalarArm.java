package org.functionalbandits.internal.sampling;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.functionalbandits.api.Distribution;
import org.functionalbandits.api.Pull;
import org.functionalbandits.api.Sample;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.api.Samples;

/**
 * A distribution of numbers or symbols.
 *
 * @param sampler makes a sampler that keeps nothing from one pull to the next
 * @param exact the distribution, made only if a plan or a simulation asks for it
 */
record ScalarArm(
        SampleType type,
        int symbols,
        Function<UniformRandomProvider, ContinuousSampler> sampler,
        Supplier<Distribution> exact)
        implements DrawnArm {

    @Override
    public Samples draw(long key, long firstPull, int count, DrawBuffer buffer) {
        PullRandom random = new PullRandom(key, firstPull);
        ContinuousSampler source = sampler.apply(random);
        for (int i = 0; i < count; i++) {
            random.moveTo(firstPull + i);
            buffer.values()[i] = source.sample();
        }
        return Samples.view(type, 1, buffer.values(), count);
    }

    @Override
    public Sample pull(Pull pull) {
        double value = sampler.apply(pull.random()::nextLong).sample();
        return type == SampleType.SYMBOL ? SymbolTable.symbol((int) value) : Sample.ofNumber(value);
    }

    @Override
    public Optional<Distribution> distribution() {
        return Optional.of(exact.get());
    }
}
