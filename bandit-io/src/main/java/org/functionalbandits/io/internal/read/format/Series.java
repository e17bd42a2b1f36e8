package org.functionalbandits.io.internal.read.format;

import java.util.Arrays;
import java.util.Optional;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.format.Metric;
import org.jspecify.annotations.Nullable;

/** One benchmark's samples of one metric, in the order of the file. */
public final class Series {
    private final Metric metric;
    private double[] values = new double[2];

    /** Null until a sample has a count, which most files never give. */
    private long @Nullable [] counts;

    /** Null until a sample lies outside the first cluster. */
    private int @Nullable [] clusters;

    private int size;
    private long total;
    private long missing;

    /** Creates one with no samples. */
    public Series(Metric metric) {
        this.metric = metric;
    }

    void add(double value, int cluster) {
        if (Double.isNaN(value)) {
            missing++;
            return;
        }
        if (size == values.length) {
            values = Arrays.copyOf(values, size + (size >> 1) + 1);
            counts = counts == null ? null : Arrays.copyOf(counts, values.length);
            clusters = clusters == null ? null : Arrays.copyOf(clusters, values.length);
        }
        if (cluster != 0) {
            clusters = clusters == null ? new int[values.length] : clusters;
            clusters[size] = cluster;
        }
        if (counts != null) {
            counts[size] = 1;
        }
        values[size++] = value;
        total++;
    }

    void add(double value, long count, int cluster) {
        if (count < 0 || total + count < 0) {
            throw new InputException("a count of samples is negative, or too large to add up. Export the file again.");
        }
        if (Double.isNaN(value)) {
            missing += count;
        } else if (count > 0) {
            add(value, cluster);
            if (counts == null) {
                counts = new long[values.length];
                Arrays.fill(counts, 1);
            }
            counts[size - 1] = count;
            total += count - 1;
        }
    }

    /** Returns what is measured, with its unit and direction. */
    public Metric metric() {
        return metric;
    }

    /** Returns a copy of the values, in a unit that theirs {@linkplain UnitConversion#isPossible converts} to. */
    public double[] values(String unit) {
        double[] copy = Arrays.copyOf(values, size);
        UnitConversion.apply(copy, metric.unit(), unit);
        return copy;
    }

    /** Returns how often each value occurred, if the file holds counts. */
    public Optional<long[]> counts() {
        return counts == null ? Optional.empty() : Optional.of(Arrays.copyOf(counts, size));
    }

    /** Returns each value's cluster. The numbers need not start at 0 or be consecutive. */
    public int[] clusters() {
        return clusters == null ? new int[size] : Arrays.copyOf(clusters, size);
    }

    /** Returns the number of samples, with each as often as it occurred. */
    public long total() {
        return total;
    }

    /** Returns how many values were missing. */
    public long missing() {
        return missing;
    }
}
