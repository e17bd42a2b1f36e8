package org.functionalbandits.internal.verdict;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.functionalbandits.api.Interval;
import org.functionalbandits.api.Uncertainty;
import org.functionalbandits.internal.statistics.ArmEstimators;
import org.functionalbandits.internal.statistics.ArmStatistics;
import org.functionalbandits.result.Guarantee;
import org.functionalbandits.result.Objective;

/** Says whether the samples as they stand set the selected arms apart from the rest. */
public final class BestArmsDecision {
    /** With fewer samples, the next few narrow an interval far faster than as 1/√n. */
    private static final int FEWEST_TO_FORESEE = 8;

    private final ArmStatistics[] tallies;
    private final BitSet dropped;
    private final int[] selected;
    private final BitSet isSelected = new BitSet();
    private final Objective objective;
    private final boolean exact;
    private final Comparison evidence;

    /**
     * Creates the judge of one moment.
     *
     * @param dropped the arms that have failed, and are no longer compared
     * @param anytime whether what was pulled, or when it was looked at, depended on the samples
     */
    public BestArmsDecision(ArmEstimators measure, ArmStatistics[] tallies, BitSet dropped, int[] selected, boolean anytime, Pairing rows) {
        this(measure, tallies, dropped, selected, anytime, rows, ArmStatistics::uncertainty);
    }

    /** Returns a judge of a run that is quick enough to ask after every batch, but whose word is not final. */
    public static BestArmsDecision rough(ArmEstimators measure, ArmStatistics[] tallies, BitSet dropped, int[] selected) {
        return new BestArmsDecision(measure, tallies, dropped, selected, true, new Pairing.Independent(), ArmStatistics::roughUncertainty);
    }

    private BestArmsDecision(
            ArmEstimators measure,
            ArmStatistics[] tallies,
            BitSet dropped,
            int[] selected,
            boolean anytime,
            Pairing rows,
            Function<ArmStatistics, Uncertainty> uncertainty) {
        this.tallies = tallies;
        this.dropped = dropped;
        this.selected = selected;
        this.objective = measure.objective();
        this.exact = measure.offersExactBounds(anytime);
        this.evidence = exact
                ? new ExactComparison(tallies, objective.confidence(), anytime)
                : new NormalComparison(tallies, objective, anytime, rows, uncertainty);
        for (int arm : selected) {
            isSelected.set(arm);
        }
    }

    /** Returns what the verdict rests on. */
    public Guarantee guarantee() {
        return exact ? Guarantee.FINITE_SAMPLE : Guarantee.APPROXIMATE;
    }

    /** Returns whether every arm left out is ruled out, and there is one. */
    public boolean isDecided() {
        if (selected.length < objective.top() || selected.length + dropped.cardinality() == tallies.length) {
            return false;
        }
        for (int arm = 0; arm < tallies.length; arm++) {
            if (blocks(arm)) {
                return false;
            }
        }
        return true;
    }

    /** Returns whether an arm is selected, or may be as good as one that is. */
    public boolean isContender(int arm) {
        return isSelected.get(arm) || blocks(arm);
    }

    private boolean blocks(int arm) {
        if (isSelected.get(arm) || dropped.get(arm)) {
            return false;
        }
        if (selected.length == 0 || !tallies[arm].hasEstimate()) {
            return true;
        }
        for (int chosen : selected) {
            if (!(evidence.sureLead(chosen, arm) + objective.tolerance() > 0)) {
                return true;
            }
        }
        return false;
    }

    /** Returns bounds on an arm's true value, in the functional's own terms. They always hold the estimate. */
    public Interval interval(int arm) {
        ArmStatistics tally = tallies[arm];
        if (dropped.get(arm) || !tally.hasEstimate()) {
            return Interval.UNBOUNDED;
        }
        Interval scores = evidence.interval(arm);
        double low = Math.min(scores.low(), tally.score());
        double high = Math.max(scores.high(), tally.score());
        return tally.sign() > 0 ? new Interval(low + 0.0, high + 0.0) : new Interval(0 - high, 0 - low);
    }

    /** Returns what would rule out these contenders, none of which is selected. */
    DecisionForecast remedy(int[] rivals) {
        double tolerance = 0;
        double pulls = 0;
        double[] selectedPulls = new double[selected.length];
        for (int rival : rivals) {
            double growth = 0;
            for (int i = 0; i < selected.length; i++) {
                double lead =
                        tallies[rival].hasEstimate() ? evidence.sureLead(selected[i], rival) : Double.NEGATIVE_INFINITY;
                double gap = tallies[selected[i]].score() - tallies[rival].score();
                // Noise falls as 1/√n, and must fall below the gap plus the tolerance.
                double more = Math.pow((gap - lead) / Math.max(0, gap + objective.tolerance()), 2) - 1;
                tolerance = Math.max(tolerance, -lead);
                growth = Math.max(growth, more);
                selectedPulls[i] = Math.max(selectedPulls[i], more * (double) tallies[selected[i]].count());
            }
            pulls += growth * (double) tallies[rival].count();
        }
        boolean foreseeable = IntStream.concat(IntStream.of(selected), IntStream.of(rivals))
                .allMatch(arm -> tallies[arm].count() >= FEWEST_TO_FORESEE);
        return DecisionForecast.of(foreseeable ? pulls + Arrays.stream(selectedPulls).sum() : 0, tolerance);
    }
}
