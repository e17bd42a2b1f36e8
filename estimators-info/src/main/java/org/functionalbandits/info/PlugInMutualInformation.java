package org.functionalbandits.info;

import java.util.Arrays;
import java.util.Optional;
import org.functionalbandits.api.Context;
import org.functionalbandits.api.Declaration;
import org.functionalbandits.api.Samples;
import org.jspecify.annotations.Nullable;

/**
 * The mutual information of the observed frequencies of pairs of symbols. It is too high on average, by up to what
 * shuffled labels would score. The estimator {@code adjusted} takes that off, and so can be slightly negative.
 */
final class PlugInMutualInformation extends InformationEstimator {
    static final Declaration ADJUSTED = Declaration.of("adjusted", "plug-in, less what shuffled labels would score");

    /** From this many degrees of freedom, the mean of a χ² is at least two of its standard deviations. */
    private static final int MANY_DEGREES = 8;

    /** If shuffled labels would score more than this share of the estimate, it draws a warning. It is a rule of thumb. */
    private static final double WORRYING_SHARE = 0.25;

    private final boolean adjusted;

    PlugInMutualInformation(Context context) {
        super(context);
        this.adjusted = context.estimator().id().equals(ADJUSTED.id());
    }

    @Override
    ArmState newState() {
        return new ContingencyTable();
    }

    @Override
    public Optional<double[]> influence(Samples samples) {
        ContingencyTable table = new ContingencyTable();
        table.add(samples, null);
        return centred(samples.size(), i -> table.term(cell(samples, i)));
    }

    private static long cell(Samples pairs, int index) {
        return ((long) pairs.first().symbol(index) << Integer.SIZE)
                | pairs.second().symbol(index);
    }

    private final class ContingencyTable implements ArmState {
        private final SymbolCounts rows = new SymbolCounts();
        private final SymbolCounts columns = new SymbolCounts();
        private final SymbolCounts cells = new SymbolCounts();

        @Override
        public void add(Samples samples, long @Nullable [] counts) {
            rows.add(samples.first(), counts);
            columns.add(samples.second(), counts);
            for (int i = 0; i < samples.size(); i++) {
                cells.add(cell(samples, i), counts == null ? 1 : counts[i]);
            }
        }

        /** One division of two products, so that a cell in exact proportion gives exactly 0. */
        double term(long cell) {
            return Math.log(cells.countOf(cell)
                    * cells.total()
                    / (rows.countOf(cell >>> Integer.SIZE) * columns.countOf(cell & Integer.MAX_VALUE)));
        }

        @Override
        public InformationEstimate evaluate() {
            double n = cells.total();
            double[] terms = new double[cells.size()];
            Arrays.setAll(terms, i -> term(cells.keyAt(i)));
            TermMoments summary = TermMoments.of(terms, cells::countAt);
            // Near independence the influence vanishes, and the estimate is χ²/2n.
            double freedom = Math.min(n, (rows.size() - 1.0) * (columns.size() - 1));
            UnseenSymbols unseen = UnseenSymbols.of(cells);
            double plugIn = Math.max(0, summary.mean());
            double shuffled = ShuffledInformation.of(rows, columns);
            return summary.toEstimate(
                            adjusted ? plugIn - shuffled : plugIn,
                            Math.max(1, freedom) / (2 * n * n),
                            (adjusted ? overcorrection(plugIn, shuffled) : shuffled) + unseen.bias(),
                            unseen.degreesOfFreedom(),
                            unseen.warnings())
                    .withWarningIf(
                            !adjusted && freedom >= MANY_DEGREES && shuffled > WORRYING_SHARE * plugIn,
                            "With so many labels, shuffled ones would score much of this mutual information."
                                    + " Use setting `estimator` adjusted, which takes that off.");
        }

        /**
         * The plug-in estimate has all of that bias where the sides are independent, and none of it where one decides
         * the other. In between, the part wrongly taken off is put in proportion to the information.
         */
        private double overcorrection(double plugIn, double shuffled) {
            double most = Math.min(RenyiEntropy.of(rows.sortedShares(), 1), RenyiEntropy.of(columns.sortedShares(), 1));
            return plugIn > shuffled ? shuffled * (plugIn - shuffled) / (Math.max(most, plugIn) - shuffled) : 0;
        }
    }
}
