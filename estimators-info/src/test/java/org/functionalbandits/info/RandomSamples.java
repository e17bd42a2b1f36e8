package org.functionalbandits.info;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.functionalbandits.api.Samples;

/** Samples of known distributions, from one seed. */
final class RandomSamples {
    private final SplittableRandom random = new SplittableRandom(1);

    Samples normal(int n, int dimension) {
        return Samples.ofVectors(
                dimension,
                DoubleStream.generate(random::nextGaussian)
                        .limit((long) n * dimension)
                        .toArray());
    }

    Samples normal(int n, double mean, double deviation) {
        return Samples.ofNumbers(DoubleStream.generate(() -> random.nextGaussian(mean, deviation))
                .limit(n)
                .toArray());
    }

    Samples uniformSymbols(int n, int symbols) {
        return Samples.ofSymbols(random.ints(n, 0, symbols).toArray());
    }

    /** Symbols with the chances 1/2, 1/4, 1/8 and 1/8, which hold 1.75 bits. */
    Samples halving(int n) {
        return Samples.ofSymbols(random.ints(n, 0, 8)
                .map(i -> Integer.numberOfTrailingZeros(i | 8))
                .toArray());
    }

    Samples correlated(int n, double correlation) {
        Samples first = normal(n, 0, 1);
        double noise = Math.sqrt(1 - correlation * correlation);
        return Samples.ofPairs(
                first,
                Samples.ofNumbers(Arrays.stream(first.toArray())
                        .map(x -> correlation * x + random.nextGaussian(0, noise))
                        .toArray()));
    }

    /** A fair coin, and a number that gives it away half of the time: half a bit. */
    Samples labelled(int n) {
        Samples labels = uniformSymbols(n, 2);
        return Samples.ofPairs(
                Samples.ofNumbers(Arrays.stream(labels.toArray())
                        .map(x -> x / 2 + random.nextDouble())
                        .toArray()),
                labels);
    }
}
