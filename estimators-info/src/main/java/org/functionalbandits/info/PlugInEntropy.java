package org.functionalbandits.info;

import java.util.Optional;
import org.functionalbandits.api.Context;
import org.functionalbandits.api.Declaration;
import org.functionalbandits.api.Samples;

/** The Shannon or Rényi entropy of the observed frequencies. It is too low on average. */
class PlugInEntropy extends InformationEstimator {
    static final Declaration DECLARATION = Declaration.of("plug-in", "its value on the observed frequencies");

    private final double order;

    PlugInEntropy(Context context, double order) {
        super(context);
        this.order = order;
    }

    /** Returns how much of the first-order bias to add back. */
    double correction(double firstOrderBias) {
        return 0;
    }

    @Override
    final ArmState newState() {
        return SymbolCounts.state(this::evaluate);
    }

    @Override
    public final Optional<double[]> influence(Samples samples) {
        SymbolCounts counter = SymbolCounts.of(samples);
        double entropy = RenyiEntropy.of(counter.sortedShares(), order);
        return centred(samples.size(), i -> influence(counter.countOf(samples.symbol(i)) / counter.total(), entropy));
    }

    private double influence(double p, double entropy) {
        double surprise = -Math.log(p) - entropy;
        return order == 1 ? surprise : order / (1 - order) * Math.expm1(logWeight(p, entropy));
    }

    /** Returns the logarithm of p^(q − 1) / Σp^q, which rounding must not push past its limit of 1/p. */
    private double logWeight(double p, double entropy) {
        double logP = Math.log(p);
        return Math.min(-logP, (order - 1) * (logP + entropy));
    }

    private InformationEstimate evaluate(SymbolCounts counter) {
        double n = counter.total();
        double[] shares = counter.sortedShares();
        double entropy = RenyiEntropy.of(shares, order);
        double[] influence = new double[shares.length];
        double symbols = 0;
        for (int i = 0; i < shares.length; i++) {
            influence[i] = influence(shares[i], entropy);
            symbols += order == 1 ? 1 : Math.exp(logWeight(shares[i], entropy));
        }
        // Near a uniform arm the influence vanishes, and the error is −q·χ²/2n. At a high order it is that of the
        // largest count instead.
        double freedom = Math.max(0, symbols - 1);
        double bias = Math.min(order * freedom / (2 * n), Math.sqrt(2 * symbols * Math.log1p(symbols) / n));
        double secondOrder = freedom == 0 ? 0 : Math.min(order * order * freedom / (2 * n * n), symbols / n);
        if (shares.length == 1) {
            // The next sample may be the first to differ.
            secondOrder = Math.pow(RenyiEntropy.of(new double[] {1 / (n + 1), n / (n + 1)}, order), 2);
        }
        UnseenSymbols unseen = UnseenSymbols.of(counter);
        double weight = Math.exp(logWeight(1 / n, entropy));
        double unseenBias = unseen.bias() * weight;
        // Below order 1, rarer symbols count for ever more. The factor 1/q² was fitted by simulation, on Zipf's law.
        double rarerStill = unseenBias == 0 ? 0 : unseenBias * Math.max(0, 1 / (order * order) - 1);
        return TermMoments.of(influence, i -> shares[i] * n)
                .toEstimate(
                        entropy + correction(freedom / (2 * n)),
                        secondOrder,
                        bias - correction(bias) + unseenBias,
                        unseen.degreesOfFreedom(),
                        unseen.warnings())
                .withRoomAbove(unseen.longTailBias() * weight + rarerStill)
                .withWarningIf(
                        order <= 0.5 && unseen.singletons() > 0,
                        "At this order rare symbols count for much, and new ones are still turning up, so the estimate may be far"
                                + " too low. Use more samples, or a higher order.");
    }
}
