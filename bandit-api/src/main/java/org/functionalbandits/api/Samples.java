package org.functionalbandits.api;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A read-only sequence of samples of one type, in the order in which they were pulled. Symbols are small non-negative
 * ints, equal where the labels are equal; a result must not depend on which int stands for which label.
 *
 * <p>The samples that an extension is given are valid only during that call. Copy them to keep them.
 */
public final class Samples implements Serializable {
    private static final long serialVersionUID = 1L;

    private final SampleType type;
    private final int dimension;
    private final double[] values;
    private final int offset;
    private final int size;
    private final @Nullable Samples first;
    private final @Nullable Samples second;

    private Samples(SampleType type, int dimension, double[] values, int offset, int size) {
        this.type = type;
        this.dimension = dimension;
        this.values = values;
        this.offset = offset;
        this.size = size;
        this.first = null;
        this.second = null;
    }

    private Samples(Samples first, Samples second) {
        this.type = SampleType.pair(first.type, second.type);
        this.dimension = first.dimension + second.dimension;
        this.values = new double[0];
        this.offset = 0;
        this.size = first.size;
        this.first = first;
        this.second = second;
    }

    /** Returns a copy of the numbers, none of which may be NaN. */
    public static Samples ofNumbers(double... numbers) {
        return view(SampleType.NUMBER, 1, checkedCopy(numbers), numbers.length);
    }

    /** Returns a copy of the vectors, which lie one after another in {@code coordinates}. */
    public static Samples ofVectors(int dimension, double... coordinates) {
        if (dimension < 1 || coordinates.length % dimension != 0) {
            throw new InputException(coordinates.length + " numbers do not make vectors of length " + dimension + ".");
        }
        return view(SampleType.VECTOR, dimension, checkedCopy(coordinates), coordinates.length / dimension);
    }

    /** Returns a copy of the symbols, none of which may be negative. */
    public static Samples ofSymbols(int... symbols) {
        if (Arrays.stream(symbols).anyMatch(symbol -> symbol < 0)) {
            throw new InputException("A symbol is negative. Number the symbols from 0.");
        }
        return view(
                SampleType.SYMBOL, 1, Arrays.stream(symbols).asDoubleStream().toArray(), symbols.length);
    }

    /** Returns the samples that pair two sequences of one size, position by position. */
    public static Samples ofPairs(Samples first, Samples second) {
        if (first.size != second.size) {
            throw new InputException("Cannot pair " + first.size + " samples with " + second.size + ".");
        }
        return new Samples(first, second);
    }

    /**
     * Returns the first {@code size} numbers, vectors or symbols in an array, neither copied nor checked. The caller
     * leaves that part of the array alone while the view is in use.
     */
    public static Samples view(SampleType type, int dimension, double[] values, int size) {
        if (type.isPair() || (dimension != 1 && type != SampleType.VECTOR)) {
            throw new IllegalArgumentException("An array cannot be viewed as " + type + " of dimension " + dimension);
        }
        Objects.checkFromIndexSize(0, size * dimension, values.length);
        return new Samples(type, dimension, values, 0, size);
    }

    private static double[] checkedCopy(double[] numbers) {
        for (int i = 0; i < numbers.length; i++) {
            if (Double.isNaN(numbers[i])) {
                throw new InputException("The value at index " + i + " is NaN, which is no sample. Leave it out.");
            }
        }
        return numbers.clone();
    }

    /** Returns the type of every sample. */
    public SampleType type() {
        return type;
    }

    /** Returns how many samples there are. */
    public int size() {
        return size;
    }

    /** Returns the length of a vector; 1 for numbers and symbols; for pairs, the sum over both sides. */
    public int dimension() {
        return dimension;
    }

    /** Returns one of a sequence of numbers. */
    public double number(int index) {
        return values[offset + Objects.checkIndex(index, size)];
    }

    /** Returns one coordinate of a vector. A number is a vector of length 1. */
    public double coordinate(int index, int axis) {
        return values[offset + Objects.checkIndex(index, size) * dimension + Objects.checkIndex(axis, dimension)];
    }

    /** Returns one of a sequence of symbols. */
    public int symbol(int index) {
        return (int) number(index);
    }

    /** Returns the first side of pairs. */
    public Samples first() {
        return Objects.requireNonNull(first, "these samples are not pairs");
    }

    /** Returns the second side of pairs: the target, where there is one. */
    public Samples second() {
        return Objects.requireNonNull(second, "these samples are not pairs");
    }

    /** Returns a new array of the numbers or symbols, or of the vectors one after another. Not for pairs. */
    public double[] toArray() {
        double[] copy = new double[size * dimension];
        copyTo(copy, 0);
        return copy;
    }

    /** Returns a new array of the numbers, lowest first. */
    public double[] sorted() {
        double[] copy = toArray();
        Arrays.sort(copy);
        return copy;
    }

    /** Writes what {@link #toArray} would return into an array, from a position. */
    public void copyTo(double[] target, int position) {
        if (type.isPair()) {
            throw new IllegalStateException("Pairs have no single array: use first() and second()");
        }
        System.arraycopy(values, offset, target, position, size * dimension);
    }

    /** Returns a view of the samples from {@code from} up to, but without, {@code to}. */
    public Samples slice(int from, int to) {
        Objects.checkFromToIndex(from, to, size);
        return type.isPair()
                ? new Samples(first().slice(from, to), second().slice(from, to))
                : new Samples(type, dimension, values, offset + from * dimension, to - from);
    }

    /** Returns a copy of the samples at these positions, which may repeat. */
    public Samples select(int... indices) {
        if (type.isPair()) {
            return new Samples(first().select(indices), second().select(indices));
        }
        double[] chosen = new double[indices.length * dimension];
        for (int i = 0; i < indices.length; i++) {
            for (int axis = 0; axis < dimension; axis++) {
                chosen[i * dimension + axis] = coordinate(indices[i], axis);
            }
        }
        return new Samples(type, dimension, chosen, 0, indices.length);
    }
}
