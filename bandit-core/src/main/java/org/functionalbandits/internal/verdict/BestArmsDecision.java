package org.functionalbandits.internal.verdict;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.functionalbandits.internal.settings.DecisionSettings;

/** Selects the best M arms that meet the requirements, and says whether the samples set them apart from the rest. */
final class BestArmsDecision extends Decision {
    private final int[] selected;
    private final BitSet isSelected = new BitSet();

    BestArmsDecision(Comparison comparison, RequirementChecks requirements, DecisionSettings settings, int[] selected) {
        super(comparison, requirements, settings);
        this.selected = selected;
        for (int arm : selected) {
            isSelected.set(arm);
        }
    }

    @Override
    public int[] selected() {
        return selected;
    }

    /** Each selected arm must be shown to meet the requirements, and every other ruled out. With none, there must be another. */
    @Override
    public boolean isDecided() {
        if (requirements.isEmpty()
                ? selected.length < settings.top() || selected.length == ranking.armsCompared()
                : ranking.armsCompared() == 0) {
            return false;
        }
        for (int arm = 0; arm < ranking.arms(); arm++) {
            if (isSelected.get(arm) ? !requirements.isShownToMeetAll(arm) : mayBeAsGood(arm)) {
                return false;
            }
        }
        return true;
    }

    @Override
    boolean isContender(int arm) {
        return isSelected.get(arm) || mayBeAsGood(arm);
    }

    private boolean mayBeAsGood(int arm) {
        if (ranking.isDropped(arm) || requirements.isShownToMissOne(arm)) {
            return false;
        }
        if (selected.length < settings.top()) {
            return true;
        }
        for (int chosen : selected) {
            if (!(comparison.lead(chosen, arm).least() + toleranceAgainst(chosen) > 0)) {
                return true;
            }
        }
        return false;
    }

    @Override
    DecisionForecast forecast() {
        double tolerance =
                selected.length == settings.top() && IntStream.of(selected).allMatch(requirements::isShownToMeetAll)
                        ? 0
                        : Double.NaN;
        double[] growth = new double[ranking.arms()];
        for (int chosen : selected) {
            growth[chosen] = requirements.growthToMeetAll(chosen);
        }
        for (int rival = 0; rival < growth.length; rival++) {
            if (isSelected.get(rival) || !mayBeAsGood(rival)) {
                continue;
            }
            double toTrail = selected.length < settings.top() ? Double.POSITIVE_INFINITY : 0;
            for (int chosen : selected) {
                BoundedDifference lead = comparison.lead(chosen, rival);
                tolerance = Math.max(tolerance, -lead.least());
                // Noise falls as 1/√n, and must fall below the gap plus the tolerance.
                double needed = Math.pow(
                        lead.noise() / Math.max(0, lead.ahead() - lead.behind() + toleranceAgainst(chosen)), 2);
                toTrail = Math.max(toTrail, Double.isNaN(needed) ? Double.POSITIVE_INFINITY : needed);
            }
            growth[rival] = Math.min(toTrail, requirements.growthToMissOne(rival));
            for (int chosen : selected) {
                growth[chosen] = Math.max(growth[chosen], growth[rival] == toTrail ? toTrail : 0);
            }
        }
        return DecisionForecast.of(morePulls(growth), tolerance);
    }
}
