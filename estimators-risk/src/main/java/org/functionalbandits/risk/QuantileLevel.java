package org.functionalbandits.risk;

import java.math.BigDecimal;

/** A share from 0 to 1, kept as the decimal that the user typed: in doubles, 0.07 · 100 is more than 7. */
final class QuantileLevel {
    private static final int DIGITS_IN_A_LONG = 18;

    private final BigDecimal exact;
    private final double value;
    private final long numerator;
    private final long denominator;
    /** The largest count whose product with the numerator fits a long; negative if the numerator itself does not. */
    private final long largestQuickCount;

    QuantileLevel(BigDecimal share) {
        this.exact = share.stripTrailingZeros();
        this.value = share.doubleValue();
        boolean fits = exact.scale() <= DIGITS_IN_A_LONG;
        this.numerator = fits ? exact.unscaledValue().longValueExact() : 0;
        this.denominator = fits ? BigDecimal.TEN.pow(exact.scale()).longValueExact() : 1;
        this.largestQuickCount = fits ? Long.MAX_VALUE / Math.max(1, numerator) : -1;
    }

    double value() {
        return value;
    }

    /** Returns the whole part of this share of a count. */
    long floor(long count) {
        return count <= largestQuickCount
                ? numerator * count / denominator
                : exact.multiply(BigDecimal.valueOf(count)).longValue();
    }

    /** Returns what {@link #floor} leaves over. */
    double fraction(long count) {
        return count <= largestQuickCount
                ? (double) (numerator * count % denominator) / (double) denominator
                : exact.multiply(BigDecimal.valueOf(count))
                        .remainder(BigDecimal.ONE)
                        .doubleValue();
    }

    /** Returns max(1, ⌈share · count⌉). */
    long rank(long count) {
        return Math.max(1, floor(count) + (fraction(count) > 0 ? 1 : 0));
    }
}
