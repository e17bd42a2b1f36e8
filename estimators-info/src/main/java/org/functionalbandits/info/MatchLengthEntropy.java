package org.functionalbandits.info;

import java.util.Arrays;
import org.functionalbandits.api.Context;
import org.functionalbandits.api.Declaration;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.api.Samples;

/**
 * The entropy rate from how long the sequence repeats itself: (m − 1) / Σ L_i / log i over i from 2 to m = ⌊n/2⌋, where
 * L_i is one more than the longest run from position i that also starts earlier.
 */
final class MatchLengthEntropy extends InformationEstimator {
    static final Declaration DECLARATION =
            Declaration.of("match-length", "from repeats in the sequence; sees patterns, converges slowly");

    /** Neighbouring matches overlap, so the standard error comes from the means of this many stretches. */
    private static final int STRETCHES = 10;

    MatchLengthEntropy(Context context) {
        super(context);
    }

    @Override
    public int minimumSamples() {
        return 4;
    }

    @Override
    public boolean needsEqualCounts() {
        return true;
    }

    @Override
    ArmState newState() {
        return keepingAll(SampleType.SYMBOL, MatchLengthEntropy::evaluate);
    }

    private static InformationEstimate evaluate(Samples samples) {
        int[] matches = EarlierMatches.lengths(samples);
        double[] terms = new double[samples.size() / 2 - 1];
        Arrays.setAll(terms, i -> (matches[i + 1] + 1) / Math.log(i + 2.0));
        double rate = terms.length / Arrays.stream(terms).sum();
        int stretches = Math.min(STRETCHES, terms.length);
        double[] means = new double[stretches];
        Arrays.setAll(
                means,
                s -> rate
                        * Arrays.stream(terms, (int) ((long) s * terms.length / stretches), (int)
                                        ((s + 1L) * terms.length / stretches))
                                .average()
                                .orElseThrow());
        double relativeVariance = TermMoments.of(means).variance() / Math.max(1, stretches - 1) + 1.0 / samples.size();
        // Matches run longer than log i / H by about a constant, so the error shrinks only as 1 / log n. The
        // allowance is a rule of thumb.
        UnseenSymbols unseen = UnseenSymbols.of(SymbolCounts.of(samples));
        double bias = (rate + 0.3) * (rate + 1.5) / Math.log(samples.size()) + unseen.bias();
        return new InformationEstimate(
                rate,
                rate * rate * relativeVariance,
                0,
                bias,
                Math.min(stretches - 1, unseen.degreesOfFreedom()),
                unseen.warnings());
    }
}
