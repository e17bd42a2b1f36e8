package org.functionalbandits.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import org.functionalbandits.api.Distribution;
import org.functionalbandits.api.Interval;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.api.Samples;

/**
 * A source of samples to try an estimator on.
 *
 * @param description what to call it in a message
 * @param repeats whether it gives the same number again and again
 */
record SampleGenerator(
        String description,
        SampleType type,
        boolean repeats,
        Optional<Distribution> distribution,
        BiFunction<SplittableRandom, Integer, Samples> source) {

    /** Returns the generators of a type. None is symmetric, which would hide a wrong sign or a wrong tail. */
    static List<SampleGenerator> of(SampleType type) {
        // No running total is a round number: a quantile at the edge between two values would never settle.
        double[] chances = {0.13, 0.30, 0.40, 0.17};
        return switch (type) {
            case NUMBER ->
                List.of(
                        sloped(1),
                        discrete("four repeating numbers", type, new double[] {0.1, 0.25, 0.5, 0.9}, chances));
            case SYMBOL -> List.of(discrete("four symbols", type, new double[] {0, 1, 2, 3}, chances));
            case VECTOR, NUMBER_AND_NUMBER -> List.of(normal(type, 0.5));
            default -> List.of(pairs(of(type.first()).get(0), of(type.second()).get(0)));
        };
    }

    /** Returns another generator of the same values, for a divergence to be measured from. */
    SampleGenerator reference() {
        Distribution own = distribution.orElse(null);
        if (own instanceof Distribution.Discrete discrete) {
            double[] even = new double[discrete.values().length];
            Arrays.fill(even, 1.0 / even.length);
            return discrete(description, type, discrete.values(), even);
        }
        if (own instanceof Distribution.Continuous) {
            return sloped(0);
        }
        return own == null ? this : normal(type, 0);
    }

    Samples draw(int size, long seed) {
        return source.apply(new SplittableRandom(seed), size);
    }

    /** Returns the generators on which a promise that assumes nothing but a range is tried. Coins stray the furthest. */
    static List<SampleGenerator> withCoins(SampleType type) {
        List<SampleGenerator> all = new ArrayList<>(of(type));
        if (type == SampleType.NUMBER || type == SampleType.SYMBOL) {
            all.add(discrete("a fair coin", type, new double[] {0, 1}, new double[] {0.5, 0.5}));
            all.add(discrete(
                    "a coin that shows 1 in 7% of tosses", type, new double[] {0, 1}, new double[] {0.93, 0.07}));
        }
        return all;
    }

    /** Returns the generator of a distribution that a plugin's author gave. */
    static SampleGenerator of(String description, SampleType type, Distribution distribution) {
        if (distribution instanceof Distribution.Discrete discrete) {
            return discrete(description, type, discrete.values(), discrete.probabilities());
        }
        if (!(distribution instanceof Distribution.Continuous continuous) || type != SampleType.NUMBER) {
            throw CheckAbort.skip("The kit cannot draw samples of type " + type + " from " + description + ".");
        }
        return new SampleGenerator(
                description,
                type,
                false,
                Optional.of(continuous),
                (random, size) -> Samples.ofNumbers(
                        random.doubles(size).map(continuous::quantile).toArray()));
    }

    /** Returns the range of its numbers, if they have one. Numbers within 0 to 1 are given that range. */
    Optional<Interval> range() {
        Distribution known = distribution.orElse(null);
        double[] ends = known instanceof Distribution.Discrete discrete
                ? discrete.values()
                : known instanceof Distribution.Continuous continuous
                        ? new double[] {continuous.quantile(0), continuous.quantile(1)}
                        : new double[] {Double.NaN};
        double low = ends[0];
        double high = ends[ends.length - 1];
        if (type != SampleType.NUMBER || !Double.isFinite(high - low)) {
            return Optional.empty();
        }
        return Optional.of(low >= 0 && high <= 1 ? new Interval(0, 1) : new Interval(low, high));
    }

    private static SampleGenerator sloped(double slope) {
        return of("numbers from 0 to 1", SampleType.NUMBER, new LinearDensity(slope));
    }

    private static SampleGenerator discrete(String description, SampleType type, double[] values, double[] chances) {
        Distribution known = new Distribution.Discrete() {
            @Override
            public double[] values() {
                return values.clone();
            }

            @Override
            public double[] probabilities() {
                return chances.clone();
            }
        };
        double[] totals = chances.clone();
        Arrays.parallelPrefix(totals, Double::sum);
        return new SampleGenerator(
                description,
                type,
                type == SampleType.NUMBER,
                Optional.of(known),
                (random, size) -> Samples.view(
                        type,
                        1,
                        random.doubles(size)
                                .map(share -> pick(values, totals, share))
                                .toArray(),
                        size));
    }

    private static double pick(double[] values, double[] totals, double share) {
        int index = 0;
        while (index < values.length - 1 && share >= totals[index]) {
            index++;
        }
        return values[index];
    }

    private static SampleGenerator normal(SampleType type, double correlation) {
        Distribution known = new Distribution.MultivariateNormal() {
            @Override
            public double[] means() {
                return new double[2];
            }

            @Override
            public double[][] covariance() {
                return new double[][] {{1, correlation}, {correlation, 1}};
            }
        };
        String description = type.isPair() ? "pairs of normal numbers" : "normal vectors";
        return new SampleGenerator(description, type, false, Optional.of(known), (random, size) -> {
            double[] first = new double[size];
            double[] second = new double[size];
            double[] both = new double[2 * size];
            for (int i = 0; i < size; i++) {
                first[i] = random.nextGaussian();
                second[i] = correlation * first[i] + Math.sqrt(1 - correlation * correlation) * random.nextGaussian();
                both[2 * i] = first[i];
                both[2 * i + 1] = second[i];
            }
            return type.isPair()
                    ? Samples.ofPairs(Samples.ofNumbers(first), Samples.ofNumbers(second))
                    : Samples.ofVectors(2, both);
        });
    }

    private static SampleGenerator pairs(SampleGenerator first, SampleGenerator second) {
        SampleType type = SampleType.pair(first.type, second.type);
        return new SampleGenerator(
                "pairs of " + type.name().toLowerCase(Locale.ROOT).replace('_', ' '),
                type,
                false,
                Optional.empty(),
                (random, size) -> Samples.ofPairs(first.source.apply(random, size), second.source.apply(random, size)));
    }

    /** The density 1 + slope · (x − ½) from 0 to 1. */
    private record LinearDensity(double slope) implements Distribution.Continuous {
        @Override
        public double quantile(double p) {
            double atZero = 1 - slope / 2;
            return 2 * p / (atZero + Math.sqrt(atZero * atZero + 2 * slope * p));
        }

        @Override
        public double logDensity(double x) {
            return x < 0 || x > 1 ? Double.NEGATIVE_INFINITY : Math.log1p(slope * (x - 0.5));
        }

        @Override
        public double mean() {
            return 0.5 + slope / 12;
        }

        @Override
        public double variance() {
            return 1.0 / 12 - slope * slope / 144;
        }
    }
}
