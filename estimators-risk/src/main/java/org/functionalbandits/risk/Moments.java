package org.functionalbandits.risk;

import org.functionalbandits.api.Samples;
import org.functionalbandits.api.Uncertainty;

/**
 * The moments of a stream of numbers, in constant memory. It sums powers of the distance from the first sample, which
 * avoids cancellation without a division for each sample. Infinite samples are noted apart: the moments are those of
 * the finite ones.
 */
final class Moments {
    /** Scaled distances stay below this, so that their sixth powers can be summed. */
    private static final double LARGEST_DISTANCE = 1e40;

    private static final double SHRINK = 0x1p-64;

    private final boolean toSixth;
    private long finite;
    private long positiveInfinite;
    private long negativeInfinite;
    private double first;
    /** A power of two, so that scaling is exact. It is 1 unless the samples are astronomically large. */
    private double scale = 1;

    private double sum1;
    private double sum2;
    private double sum3;
    private double sum4;
    private double sum5;
    private double sum6;

    private Moments(boolean toSixth) {
        this.toSixth = toSixth;
    }

    /** Returns moments that are enough for a mean and its skewness. */
    static Moments toThird() {
        return new Moments(false);
    }

    /** Returns moments that are enough for a variance and its skewness. */
    static Moments toSixth() {
        return new Moments(true);
    }

    void add(Samples samples) {
        int next = 0;
        while (next < samples.size() && finite == 0) {
            add(samples.number(next++), 1);
        }
        if (toSixth || scale != 1 || !addOrdinary(samples, next)) {
            for (int i = next; i < samples.size(); i++) {
                add(samples.number(i), 1);
            }
        }
    }

    /** This is the hot loop. It adds nothing, and returns false, if a sample is huge or infinite. */
    private boolean addOrdinary(Samples samples, int from) {
        double origin = first;
        double distances = sum1;
        double squares = sum2;
        double cubes = sum3;
        int size = samples.size();
        for (int i = from; i < size; i++) {
            double distance = samples.number(i) - origin;
            double square = distance * distance;
            distances += distance;
            squares += square;
            cubes += square * distance;
        }
        if (squares >= LARGEST_DISTANCE * LARGEST_DISTANCE) {
            return false;
        }
        sum1 = distances;
        sum2 = squares;
        sum3 = cubes;
        finite += size - from;
        return true;
    }

    void add(double sample, long count) {
        if (Double.isInfinite(sample)) {
            positiveInfinite += sample > 0 ? count : 0;
            negativeInfinite += sample < 0 ? count : 0;
            return;
        }
        if (finite == 0) {
            first = sample;
        }
        while (Math.abs(sample * scale - first * scale) > LARGEST_DISTANCE) {
            shrink();
        }
        double distance = sample * scale - first * scale;
        double square = distance * distance;
        double cube = square * distance;
        double weight = (double) count;
        finite += count;
        sum1 += weight * distance;
        sum2 += weight * square;
        sum3 += weight * cube;
        sum4 += weight * square * square;
        sum5 += weight * square * cube;
        sum6 += weight * cube * cube;
    }

    private void shrink() {
        scale *= SHRINK;
        sum1 *= SHRINK;
        sum2 *= Math.pow(SHRINK, 2);
        sum3 *= Math.pow(SHRINK, 3);
        sum4 *= Math.pow(SHRINK, 4);
        sum5 *= Math.pow(SHRINK, 5);
        sum6 *= Math.pow(SHRINK, 6);
    }

    /** Returns the number of finite samples. */
    double count() {
        return (double) finite;
    }

    boolean hasInfinite() {
        return positiveInfinite > 0 || negativeInfinite > 0;
    }

    /** Returns whether a sample was the infinity of this sign. */
    boolean hasInfinite(double sign) {
        return (sign > 0 ? positiveInfinite : negativeInfinite) > 0;
    }

    /** Returns the mean of all the samples. Where both infinities occur, the one with the worse sign prevails. */
    double meanOfAll(double worseSign) {
        if (!hasInfinite()) {
            return mean();
        }
        return (hasInfinite(worseSign) ? worseSign : -worseSign) * Double.POSITIVE_INFINITY;
    }

    double mean() {
        if (sum1 == 0) {
            return first;
        }
        // Whole numbers have an exact total, so arms with equal totals tie whichever sample came first.
        double total = first * scale * count() + sum1;
        return (Double.isFinite(total) ? total / count() : first * scale + sum1 / count()) / scale;
    }

    /** Returns the standard deviation with n − 1, or 0 for fewer than two samples. */
    double deviation() {
        return finite < 2 ? 0 : Math.sqrt(squaredDeviations() / (count() - 1)) / scale;
    }

    /** Returns the uncertainty of the mean. */
    Uncertainty uncertaintyOfMean() {
        double root = Math.sqrt(count());
        return finite < 2
                ? Uncertainty.UNKNOWN
                : Uncertainty.of(deviation() / root).withSkewness(standardized(3) / root);
    }

    /** Returns the mean squared deviation, with n, in units of a length. */
    double spread(double unit) {
        return finite < 2 ? 0 : squaredDeviations() / count() / (scale * unit) / (scale * unit);
    }

    private double squaredDeviations() {
        return Math.max(0, sum2 - sum1 * sum1 / count());
    }

    /** Returns the mean of a power, from 3 to 6, of the standardised samples; 0 if they have no spread. */
    double standardized(int power) {
        double variance = squaredDeviations() / count();
        double m = -sum1 / count();
        double n = count();
        double moment = switch (power) {
            case 3 -> (sum3 + m * (3 * sum2 + m * 2 * sum1)) / Math.sqrt(variance) / variance;
            case 4 -> (sum4 + m * (4 * sum3 + m * (6 * sum2 + m * 3 * sum1))) / variance / variance;
            case 5 ->
                (sum5 + m * (5 * sum4 + m * (10 * sum3 + m * (10 * sum2 + m * 4 * sum1))))
                        / Math.sqrt(variance)
                        / variance
                        / variance;
            case 6 ->
                (sum6 + m * (6 * sum5 + m * (15 * sum4 + m * (20 * sum3 + m * (15 * sum2 + m * 5 * sum1)))))
                        / variance
                        / variance
                        / variance;
            default -> throw new IllegalArgumentException("No moment of order " + power + " is kept");
        };
        return Double.isFinite(moment) ? moment / n : 0;
    }
}
