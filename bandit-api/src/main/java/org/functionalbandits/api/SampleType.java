package org.functionalbandits.api;

/** What one pull yields: a number, a vector, a symbol, or a pair of these. */
public enum SampleType {
    /** A double, possibly infinite, never NaN. */
    NUMBER,
    /** One or more numbers; all vectors of a run have one length. */
    VECTOR,
    /** A label with no order. */
    SYMBOL,
    /** A pair of numbers. */
    NUMBER_AND_NUMBER,
    /** A number paired with a vector. */
    NUMBER_AND_VECTOR,
    /** A number paired with a symbol. */
    NUMBER_AND_SYMBOL,
    /** A vector paired with a number. */
    VECTOR_AND_NUMBER,
    /** A pair of vectors. */
    VECTOR_AND_VECTOR,
    /** A vector paired with a symbol. */
    VECTOR_AND_SYMBOL,
    /** A symbol paired with a number. */
    SYMBOL_AND_NUMBER,
    /** A symbol paired with a vector. */
    SYMBOL_AND_VECTOR,
    /** A pair of symbols. */
    SYMBOL_AND_SYMBOL;

    /** Returns the type of pairs of two types that are not pairs themselves. */
    public static SampleType pair(SampleType first, SampleType second) {
        return valueOf(first.name() + "_AND_" + second.name());
    }

    /** Returns whether a sample has two sides. */
    public boolean isPair() {
        return compareTo(SYMBOL) > 0;
    }

    /** Returns the type of a pair's first side. */
    public SampleType first() {
        return side(0);
    }

    /** Returns the type of a pair's second side: the target, where there is one. */
    public SampleType second() {
        return side(1);
    }

    private SampleType side(int side) {
        if (!isPair()) {
            throw new IllegalStateException(this + " is not a pair");
        }
        return valueOf(name().split("_AND_", -1)[side]);
    }
}
