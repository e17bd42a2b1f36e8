package org.functionalbandits.info;

import java.util.Arrays;
import java.util.Optional;
import org.functionalbandits.api.Context;
import org.functionalbandits.api.Samples;
import org.jspecify.annotations.Nullable;

/** The mutual information of the observed frequencies of pairs of symbols. It is too high on average. */
final class PlugInMutualInformation extends InformationEstimator {
    PlugInMutualInformation(Context context) {
        super(context);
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

    private static final class ContingencyTable implements ArmState {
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
            return summary.toEstimate(
                    Math.max(0, summary.mean()),
                    Math.max(1, freedom) / (2 * n * n),
                    freedom / (2 * n) + unseen.bias(),
                    unseen.degreesOfFreedom(),
                    unseen.warnings());
        }
    }
}
