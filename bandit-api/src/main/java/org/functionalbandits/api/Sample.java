package org.functionalbandits.api;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What one pull of an {@link Arm} yields. Immutable. */
public final class Sample implements Serializable {
    private static final long serialVersionUID = 1L;

    private final SampleType type;
    private final double[] numbers;
    private final String label;
    private final List<Sample> sides;
    private final Map<String, Double> metrics;

    private Sample(SampleType type, double[] numbers, String label, List<Sample> sides) {
        this(type, numbers, label, sides, Map.of());
    }

    private Sample(SampleType type, double[] numbers, String label, List<Sample> sides, Map<String, Double> metrics) {
        this.metrics = metrics;
        this.type = type;
        this.numbers = numbers;
        this.label = label;
        this.sides = sides;
    }

    /** Returns a number. NaN, here or in a vector, makes the pull a failed one. */
    public static Sample ofNumber(double number) {
        return new Sample(SampleType.NUMBER, new double[] {number}, "", List.of());
    }

    /** Returns a vector. */
    public static Sample ofVector(double... coordinates) {
        return new Sample(SampleType.VECTOR, coordinates.clone(), "", List.of());
    }

    /** Returns a symbol. */
    public static Sample ofSymbol(String label) {
        return new Sample(SampleType.SYMBOL, new double[0], Objects.requireNonNull(label), List.of());
    }

    /** Returns a pair of two samples that are not pairs themselves. */
    public static Sample ofPair(Sample first, Sample second) {
        return new Sample(SampleType.pair(first.type, second.type), new double[0], "", List.of(first, second));
    }

    /**
     * Returns the named numbers of one pull, of which the run picks the one to rank. Its own {@link #number} is NaN.
     *
     * @since 1.1
     */
    public static Sample ofMetrics(Map<String, ? extends Number> metrics) {
        return ofNumber(Double.NaN).withMetrics(metrics);
    }

    /**
     * Returns this sample with further named numbers of the same pull, in place of any that it has. NaN counts as absent.
     *
     * @since 1.1
     */
    public Sample withMetrics(Map<String, ? extends Number> named) {
        Map<String, Double> copy = new LinkedHashMap<>();
        named.forEach((name, value) -> copy.put(name, value.doubleValue()));
        copy.values().removeIf(value -> value.isNaN());
        return new Sample(type, numbers, label, sides, Collections.unmodifiableMap(copy));
    }

    /**
     * Returns its metrics, by name.
     *
     * @since 1.1
     */
    public Map<String, Double> metrics() {
        return metrics;
    }

    /** Returns its type, which says which of the other methods apply. */
    public SampleType type() {
        return type;
    }

    /** Returns a number's value. */
    public double number() {
        require(type == SampleType.NUMBER);
        return numbers[0];
    }

    /** Returns a copy of a vector's coordinates. A number is a vector of length 1. */
    public double[] vector() {
        require(type == SampleType.NUMBER || type == SampleType.VECTOR);
        return numbers.clone();
    }

    /** Returns a symbol's label. */
    public String symbol() {
        require(type == SampleType.SYMBOL);
        return label;
    }

    /** Returns a pair's first side. */
    public Sample first() {
        require(type.isPair());
        return sides.get(0);
    }

    /** Returns a pair's second side. */
    public Sample second() {
        require(type.isPair());
        return sides.get(1);
    }

    private void require(boolean applies) {
        if (!applies) {
            throw new IllegalStateException("This sample is a " + type);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Sample that
                && type == that.type
                && Arrays.equals(numbers, that.numbers)
                && label.equals(that.label)
                && sides.equals(that.sides)
                && metrics.equals(that.metrics);
    }

    @Override
    public int hashCode() {
        return Objects.hash(type, Arrays.hashCode(numbers), label, sides, metrics);
    }

    @Override
    public String toString() {
        return switch (type) {
            case NUMBER -> Double.toString(number());
            case VECTOR -> Arrays.toString(numbers);
            case SYMBOL -> label;
            default -> sides.toString();
        };
    }
}
