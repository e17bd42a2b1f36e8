package org.functionalbandits.info;

import java.util.Optional;
import java.util.stream.IntStream;
import org.functionalbandits.api.Context;
import org.functionalbandits.api.Declaration;
import org.functionalbandits.api.Parameter;
import org.functionalbandits.api.Samples;

/**
 * The divergence of the observed frequencies from the reference's. Smoothing adds a count to the reference for each
 * symbol that either has.
 */
final class PlugInDivergence extends InformationEstimator {
    static final Declaration DECLARATION = Declaration.of(
            "plug-in",
            "its value on the observed frequencies",
            Parameter.number("smoothing", "a count added to each symbol of the reference, such as 0.5")
                    .atLeast(0)
                    .withDefault("0"));

    private final SymbolCounts reference;
    private final double smoothing;

    PlugInDivergence(Context context) {
        super(context);
        this.reference = context.reference().map(SymbolCounts::of).orElseGet(SymbolCounts::new);
        this.smoothing = context.estimator().number("smoothing");
    }

    @Override
    ArmState newState() {
        return SymbolCounts.state(this::evaluate);
    }

    /** The reference's total is the same in every term, so centring takes it out. */
    @Override
    public Optional<double[]> influence(Samples samples) {
        SymbolCounts arm = SymbolCounts.of(samples);
        boolean infinite = Double.isInfinite(evaluate(arm).value());
        return centred(samples.size(), i -> {
            int symbol = samples.symbol(i);
            return infinite ? 0 : Math.log(arm.countOf(symbol) / (reference.countOf(symbol) + smoothing));
        });
    }

    private InformationEstimate evaluate(SymbolCounts arm) {
        if (reference.size() == 0) {
            throw Divergence.missingReference();
        }
        long lacking = IntStream.range(0, arm.size())
                .filter(i -> reference.positionOf(arm.keyAt(i)) < 0)
                .count();
        if (lacking > 0 && smoothing == 0) {
            return InformationEstimate.unbounded(
                    Double.POSITIVE_INFINITY,
                    "The divergence is infinite because the reference lacks a symbol."
                            + " Use a larger reference, or setting `estimator` plug-in:smoothing=0.5.");
        }
        double n = arm.total();
        double m = reference.total();
        double symbols = (double) (reference.size() + lacking);
        double smoothed = m + smoothing * symbols;
        double[] terms = new double[arm.size()];
        double meanRatio = 0;
        double referenceBias = 0;
        for (int i = 0; i < terms.length; i++) {
            double p = arm.countAt(i) / n;
            double inReference = reference.countOf(arm.keyAt(i)) + smoothing;
            double ratio = p / (inReference / smoothed);
            terms[i] = Math.log(ratio);
            meanRatio += p * ratio;
            referenceBias += p / (2 * inReference);
        }
        TermMoments summary = TermMoments.of(terms, arm::countAt);
        // The reference is a sample too. Near it, the first-order terms vanish and the error is a χ².
        double both = 1 / n + 1 / m;
        double further = Math.max(0, meanRatio - 1) / m + Math.max(1, symbols - 1) * both * both / 2;
        UnseenSymbols unseen = UnseenSymbols.of(arm);
        double bias = (symbols - 1) / (2 * n) + referenceBias + unseen.bias();
        return summary.toEstimate(
                Math.max(0, summary.mean()), further, bias, unseen.degreesOfFreedom(), unseen.warnings());
    }
}
