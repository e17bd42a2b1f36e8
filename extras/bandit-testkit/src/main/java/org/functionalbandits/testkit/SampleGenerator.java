package org.functionalbandits.testkit;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import org.functionalbandits.api.Distribution;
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
            case NUMBER -> List.of(sloped(1), discrete(type, new double[] {0.1, 0.25, 0.5, 0.9}, chances));
            case SYMBOL -> List.of(discrete(type, new double[] {0, 1, 2, 3}, chances));
            case VECTOR, NUMBER_AND_NUMBER -> List.of(normal(type, 0.5));
            default -> List.of(pairs(of(type.first()).get(0), of(type.second()).get(0)));
        };
    }

    /** Returns another generator of the same values, for a divergence to be measured from. */
    SampleGenerator reference() {
        Distribution own = distribution.orElse(null);
        if (own instanceof Distribution.Discrete discrete) {
            return discrete(type, discrete.values(), new double[] {0.25, 0.25, 0.25, 0.25});
        }
        if (own instanceof Distribution.Continuous) {
            return sloped(0);
        }
        return own == null ? this : normal(type, 0);
    }

    Samples draw(int size, long seed) {
        return source.apply(new SplittableRandom(seed), size);
    }

    private static SampleGenerator sloped(double slope) {
        LinearDensity known = new LinearDensity(slope);
        return new SampleGenerator(
                "numbers from 0 to 1",
                SampleType.NUMBER,
                false,
                Optional.of(known),
                (random, size) -> Samples.ofNumbers(
                        random.doubles(size).map(known::quantile).toArray()));
    }

    private static SampleGenerator discrete(SampleType type, double[] values, double[] chances) {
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
                type == SampleType.SYMBOL ? "four symbols" : "four repeating numbers",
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
