package org.functionalbandits.internal.verdict;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.functionalbandits.internal.settings.DecisionSettings;
import org.functionalbandits.internal.statistics.ArmStatistics;

/** Selects the best M arms, and says whether the samples set them apart from the rest. */
final class BestArmsDecision implements Decision {
    /** With fewer samples, the next few narrow an interval far faster than as 1/√n, since Student's t is still falling. */
    private static final int FEWEST_TO_FORECAST = 8;

    private final Comparison comparison;
    private final int[] selected;
    private final BitSet isSelected = new BitSet();
    private final DecisionSettings settings;

    BestArmsDecision(Comparison comparison, int[] selected, DecisionSettings settings) {
        this.comparison = comparison;
        this.selected = selected;
        this.settings = settings;
        for (int arm : selected) {
            isSelected.set(arm);
        }
    }

    @Override
    public Comparison comparison() {
        return comparison;
    }

    @Override
    public int[] selected() {
        return selected;
    }

    /** Every arm left out must be ruled out, and there must be one. */
    @Override
    public boolean isDecided() {
        if (selected.length < settings.top() || selected.length == comparison.armsCompared()) {
            return false;
        }
        for (int arm = 0; arm < comparison.arms(); arm++) {
            if (mayBeAsGood(arm)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean isContender(int arm) {
        return isSelected.get(arm) || mayBeAsGood(arm);
    }

    private boolean mayBeAsGood(int arm) {
        if (isSelected.get(arm) || comparison.isDropped(arm)) {
            return false;
        }
        if (selected.length == 0 || !comparison.hasEstimate(arm)) {
            return true;
        }
        for (int chosen : selected) {
            if (!(comparison.leastLead(chosen, arm) + settings.tolerance() > 0)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public DecisionForecast forecast(int[] rivals) {
        double tolerance = 0;
        double pulls = 0;
        double[] selectedPulls = new double[selected.length];
        for (int rival : rivals) {
            ArmStatistics behind = comparison.statistics(rival);
            double growth = 0;
            for (int i = 0; i < selected.length; i++) {
                ArmStatistics ahead = comparison.statistics(selected[i]);
                double lead =
                        behind.hasEstimate() ? comparison.leastLead(selected[i], rival) : Double.NEGATIVE_INFINITY;
                double gap = ahead.score() - behind.score();
                // Noise falls as 1/√n, and must fall below the gap plus the tolerance.
                double more = Math.pow((gap - lead) / Math.max(0, gap + settings.tolerance()), 2) - 1;
                tolerance = Math.max(tolerance, -lead);
                growth = Math.max(growth, more);
                selectedPulls[i] = Math.max(selectedPulls[i], more * (double) ahead.count());
            }
            pulls += growth * (double) behind.count();
        }
        boolean foreseeable = IntStream.concat(IntStream.of(selected), IntStream.of(rivals))
                .allMatch(arm -> comparison.statistics(arm).count() >= FEWEST_TO_FORECAST);
        return DecisionForecast.of(
                foreseeable ? pulls + Arrays.stream(selectedPulls).sum() : 0, tolerance);
    }
}
