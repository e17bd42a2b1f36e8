package org.functionalbandits.info;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.functionalbandits.api.Samples;

/** Finite points, one after another in an array that nobody changes. */
final class Points {
    /** A coordinate with a single value is spread over this share of it. */
    private static final double CONSTANT_WIDTH = 1e-12;
    /** Values this many units in the last place apart differ only by rounding. */
    private static final double ROUNDING = 4;
    /** Noise spans at least this many units in the last place, or adding it would change too little. */
    private static final double LEAST_NOISE = 0x1p20;

    private final double[] coordinates;
    private final int dimension;

    Points(double[] coordinates, int dimension) {
        this.coordinates = coordinates;
        this.dimension = dimension;
    }

    static Points of(Samples samples) {
        return new Points(samples.toArray(), samples.dimension());
    }

    int size() {
        return coordinates.length / dimension;
    }

    int dimension() {
        return dimension;
    }

    double at(int index, int axis) {
        return coordinates[index * dimension + axis];
    }

    double[] toArray() {
        return coordinates.clone();
    }

    Points slice(int from, int to) {
        return new Points(Arrays.copyOfRange(coordinates, from * dimension, to * dimension), dimension);
    }

    Points select(int[] indices) {
        double[] chosen = new double[indices.length * dimension];
        Arrays.setAll(chosen, i -> at(indices[i / dimension], i % dimension));
        return new Points(chosen, dimension);
    }

    Points followedBy(Points others) {
        double[] all = Arrays.copyOf(coordinates, coordinates.length + others.coordinates.length);
        System.arraycopy(others.coordinates, 0, all, coordinates.length, others.coordinates.length);
        return new Points(all, dimension);
    }

    /** Returns points that have these coordinates and then those of the others. */
    Points beside(Points others) {
        int width = dimension + others.dimension;
        double[] joined = new double[size() * width];
        Arrays.setAll(
                joined,
                i -> i % width < dimension ? at(i / width, i % width) : others.at(i / width, i % width - dimension));
        return new Points(joined, width);
    }

    /** Returns the points with each coordinate at mean 0 and variance 1, or at 0 if it is constant. */
    Points standardized() {
        double[] result = new double[coordinates.length];
        for (int axis = 0; axis < dimension; axis++) {
            double[] column = column(axis);
            int exponent = Math.getExponent(largestMagnitude(column));
            double origin = Math.scalb(column[0], -exponent);
            Arrays.setAll(column, i -> Math.scalb(column[i], -exponent) - origin);
            TermMoments moments = TermMoments.of(column);
            double deviation = Math.sqrt(moments.variance());
            for (int i = 0; i < column.length && deviation > 0; i++) {
                result[i * dimension + axis] = (column[i] - moments.mean()) / deviation;
            }
        }
        return new Points(result, dimension);
    }

    double largestMagnitude() {
        return largestMagnitude(coordinates);
    }

    private static double largestMagnitude(double[] values) {
        double largest = 0;
        for (double value : values) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }

    /** Returns whether two points are equal, judged by a 64-bit hash. */
    boolean hasRepeats() {
        SymbolCounts seen = new SymbolCounts();
        for (int i = 0; i < size() && seen.size() == i; i++) {
            long hash = 0;
            for (int axis = 0; axis < dimension; axis++) {
                hash = (hash ^ Double.doubleToRawLongBits(at(i, axis) + 0.0)) * 0xD1342543DE82EF95L;
                hash ^= hash >>> 29;
            }
            seen.add(hash, 1);
        }
        return seen.size() < size();
    }

    /**
     * Undoes rounding: moves each coordinate by uniform noise as wide as the least step between its values. The
     * points are also shifted, which changes no distance, so that the noise is not lost beside a large offset.
     */
    Points dithered(SplittableRandom random) {
        double[] result = new double[coordinates.length];
        for (int axis = 0; axis < dimension; axis++) {
            double[] sorted = column(axis);
            Arrays.sort(sorted);
            double step = leastStep(sorted);
            double origin = Double.isFinite(sorted[sorted.length - 1] - sorted[0]) ? sorted[sorted.length / 2] : 0;
            for (int i = 0; i < sorted.length; i++) {
                double value = at(i, axis) - origin;
                double moved = value + (random.nextDouble() - 0.5) * Math.max(step, LEAST_NOISE * Math.ulp(value));
                result[i * dimension + axis] = Double.isFinite(moved) ? moved : value;
            }
        }
        return new Points(result, dimension);
    }

    private static double leastStep(double[] sorted) {
        return IntStream.range(1, sorted.length)
                .filter(i -> sorted[i] - sorted[i - 1] > ROUNDING * Math.ulp(sorted[i]))
                .mapToDouble(i -> sorted[i] - sorted[i - 1])
                .min()
                .orElse(CONSTANT_WIDTH * (sorted[0] == 0 ? 1 : Math.abs(sorted[0])));
    }

    private double[] column(int axis) {
        double[] column = new double[size()];
        Arrays.setAll(column, i -> at(i, axis));
        return column;
    }
}
