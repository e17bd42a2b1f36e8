package org.functionalbandits.risk;

/** The function Σ slope · (edge − x)⁺ of a gain x. Its edges are finite. */
final class ShortfallFunction {
    /** The moments of the function over all of an arm's samples, with n. */
    record Summary(double mean, double deviation, double skewness) {}

    private final double[] edges;
    private final double[] slopes;

    ShortfallFunction(double[] edges, double[] slopes) {
        this.edges = edges;
        this.slopes = slopes;
    }

    static ShortfallFunction below(double edge, double slope) {
        return new ShortfallFunction(new double[] {edge}, new double[] {slope});
    }

    double at(double gain) {
        double sum = 0;
        for (int i = 0; i < edges.length; i++) {
            sum += gain < edges[i] ? slopes[i] * (edges[i] - gain) : 0;
        }
        return sum;
    }

    /**
     * Sums in sorted order, so that rounding does not depend on the order of the samples.
     *
     * @param rank a rank beyond which no sample is below an edge
     */
    Summary over(RankedSamples gains, long rank) {
        SortedCounts lowest = gains.lowest(rank);
        double largest = at(lowest.value(0));
        if (largest == 0 || Double.isInfinite(largest)) {
            return new Summary(largest, largest, 0);
        }
        // A power of two keeps the cubes from overflowing, and changes no digit.
        double unit = Math.scalb(1.0, Math.getExponent(largest));
        double perUnit = 1 / unit;
        double sum = 0;
        double squares = 0;
        double cubes = 0;
        for (int i = 0; i < lowest.size(); i++) {
            double value = at(lowest.value(i)) * perUnit;
            if (value == 0) {
                break;
            }
            double weighted = (double) lowest.count(i) * value;
            sum += weighted;
            squares += weighted * value;
            cubes += weighted * value * value;
        }
        double n = (double) gains.count();
        double mean = sum / n;
        double variance = Math.max(0, squares / n - mean * mean);
        double third = cubes / n - mean * (3 * variance + mean * mean);
        return new Summary(mean * unit, Math.sqrt(variance) * unit, third / (variance * Math.sqrt(variance)));
    }
}
