package org.functionalbandits.testkit;

import static org.functionalbandits.testkit.AccuracyChecks.brief;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.functionalbandits.api.Distribution;
import org.functionalbandits.api.Sample;
import org.functionalbandits.api.SampleType;

/** Compares an arm's samples with the distribution that it declares. */
final class DistributionChecks {
    private static final double[] LEVELS = {
        0, 0.001, 0.01, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95, 0.99, 0.999, 1
    };

    /** A mean may be off by this many standard errors. Six would do for normal errors, and the rest allows for skew. */
    private static final double STANDARD_ERRORS = 8;

    /** Beyond this kurtosis, a sample's moments settle too slowly to judge. An exponential distribution has 9. */
    private static final double HEAVY_KURTOSIS = 15;

    private final String spec;
    private final List<Sample> samples;

    DistributionChecks(String spec, List<Sample> samples) {
        this.spec = spec;
        this.samples = samples;
    }

    void compareWith(Distribution declared) {
        SampleType type = samples.get(0).type();
        if (declared instanceof Distribution.Discrete discrete && type == SampleType.SYMBOL) {
            compareLabels(discrete);
        } else if (declared instanceof Distribution.Discrete discrete && type == SampleType.NUMBER) {
            compareValues(discrete);
        } else if (declared instanceof Distribution.Continuous continuous && type == SampleType.NUMBER) {
            compareQuantilesAndMoments(continuous);
        } else if (declared instanceof Distribution.MultivariateNormal normal
                && (type == SampleType.VECTOR || type == SampleType.NUMBER_AND_NUMBER)) {
            compareVectors(normal);
        } else {
            throw CheckAbort.skip("The kit cannot compare samples of type " + type + " with that distribution.");
        }
    }

    /**
     * Nothing says which label is which value, so their shares are compared in order of size. Sorting moves no share
     * further from its counterpart than the largest error of any share, which Hoeffding's inequality bounds.
     */
    private void compareLabels(Distribution.Discrete declared) {
        List<Long> counts =
                samples.stream().collect(Collectors.groupingBy(Sample::symbol, Collectors.counting())).values().stream()
                        .sorted(Comparator.reverseOrder())
                        .toList();
        double[] chances = declared.probabilities();
        Arrays.sort(chances);
        require(
                counts.size() <= chances.length,
                "showed " + counts.size() + " labels",
                "has " + chances.length + " values");
        for (int rank = 0; rank < counts.size(); rank++) {
            double expected = chances[chances.length - 1 - rank] * samples.size();
            require(
                    Math.abs((double) counts.get(rank) - expected) <= STANDARD_ERRORS * Math.sqrt(samples.size()) / 2,
                    "showed label number " + (rank + 1) + ", by frequency, " + counts.get(rank) + " times",
                    "expects " + Math.round(expected));
        }
    }

    private void compareValues(Distribution.Discrete declared) {
        double[] values = declared.values();
        double[] chances = declared.probabilities();
        int[] counts = new int[values.length];
        for (Sample sample : samples) {
            int position = Arrays.binarySearch(values, sample.number() + 0.0);
            require(
                    position >= 0,
                    "included " + sample,
                    "has no such value, or its values are not in increasing order");
            counts[position]++;
        }
        int seen = 0;
        double share = 0;
        for (int i = 0; i < values.length; i++) {
            seen += counts[i];
            share += chances[i];
            requireShare(seen, Math.min(1, share), "were at most " + values[i]);
        }
    }

    private void compareQuantilesAndMoments(Distribution.Continuous declared) {
        double[] numbers = samples.stream().mapToDouble(Sample::number).toArray();
        for (double level : LEVELS) {
            double quantile = declared.quantile(level);
            long below = Arrays.stream(numbers)
                    .filter(x -> x < quantile || (level == 1 && x == quantile))
                    .count();
            requireShare((int) below, level, "were below " + brief(quantile));
        }
        double mean = StatUtils.mean(numbers);
        double[] squares =
                Arrays.stream(numbers).map(x -> (x - mean) * (x - mean)).toArray();
        if (StatUtils.sumSq(squares) * numbers.length < HEAVY_KURTOSIS * Math.pow(StatUtils.sum(squares), 2)) {
            requireMean(numbers, declared.mean(), "mean");
            requireMean(squares, declared.variance(), "variance");
        }
    }

    private void compareVectors(Distribution.MultivariateNormal declared) {
        double[] means = declared.means();
        List<double[]> vectors = samples.stream()
                .map(sample -> sample.type().isPair()
                        ? new double[] {sample.first().number(), sample.second().number()}
                        : sample.vector())
                .toList();
        require(
                vectors.get(0).length == means.length,
                "had length " + vectors.get(0).length,
                "has " + means.length + " means");
        IntStream.range(0, means.length).forEach(i -> {
            requireMean(vectors.stream().mapToDouble(x -> x[i]).toArray(), means[i], "mean " + i);
            IntStream.rangeClosed(0, i)
                    .forEach(j -> requireMean(
                            vectors.stream()
                                    .mapToDouble(x -> (x[i] - means[i]) * (x[j] - means[j]))
                                    .toArray(),
                            declared.covariance()[i][j],
                            "covariance " + i + "," + j));
        });
    }

    private void requireShare(int seen, double share, String event) {
        int n = samples.size();
        require(
                !BinomialTail.isTooMany(seen, n, share) && !BinomialTail.isTooMany(n - seen, n, 1 - share),
                "included " + seen + " that " + event,
                "expects " + Math.round(share * n));
    }

    private void requireMean(double[] values, double declared, String name) {
        double mean = StatUtils.mean(values);
        require(
                Math.abs(mean - declared) <= STANDARD_ERRORS * Math.sqrt(StatUtils.variance(values) / values.length),
                "had the " + name + " " + brief(mean),
                "gives " + brief(declared));
    }

    private void require(boolean holds, String seen, String declared) {
        if (!holds) {
            throw CheckAbort.failure(samples.size() + " pulls of " + spec + " " + seen + ", but its distribution() "
                    + declared + ". Simulations and plans would use wrong true values.");
        }
    }
}
