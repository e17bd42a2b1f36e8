package org.functionalbandits.internal.verdict;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.functionalbandits.result.Change;

/** Says how each arm differs from the baseline. It is decided when no change is unknown, and selects as if there were no baseline. */
final class BaselineDecision extends Decision {
    private final Decision best;
    private final int baseline;

    BaselineDecision(Decision best, int baseline) {
        super(best.comparison, best.requirements, best.settings);
        this.best = best;
        this.baseline = baseline;
    }

    int baseline() {
        return baseline;
    }

    @Override
    public int[] selected() {
        return best.selected();
    }

    @Override
    boolean isContender(int arm) {
        return best.isContender(arm);
    }

    @Override
    public boolean isDecided() {
        return IntStream.range(0, ranking.arms()).noneMatch(this::isUnknown);
    }

    @Override
    public boolean isInDoubt(int arm) {
        return arm == baseline || (isUnknown(arm) && !ranking.isDropped(arm));
    }

    private boolean isUnknown(int arm) {
        return change(arm).equals(Optional.of(Change.UNKNOWN));
    }

    @Override
    public Optional<Change> change(int arm) {
        return arm == baseline ? Optional.empty() : Optional.of(change(arm, toleranceAgainst(baseline)));
    }

    private Change change(int arm, double tolerance) {
        double gain = comparison.lead(arm, baseline).least();
        double loss = comparison.lead(baseline, arm).least();
        if (gain > tolerance || loss > tolerance) {
            return gain > tolerance ? Change.BETTER : Change.WORSE;
        }
        return gain >= -tolerance && loss >= -tolerance ? Change.SAME : Change.UNKNOWN;
    }

    boolean mayBeWorse(int arm) {
        return arm != baseline && comparison.lead(arm, baseline).least() < -toleranceAgainst(baseline);
    }

    /** Returns how many times the samples would make an unknown change known, were the difference as it seems; else 0. */
    double growthToSettle(int arm) {
        if (!isUnknown(arm)) {
            return 0;
        }
        BoundedDifference gain = comparison.lead(arm, baseline);
        BoundedDifference larger = gain.ahead() >= gain.behind() ? gain : comparison.lead(baseline, arm);
        BoundedDifference smaller = gain.ahead() >= gain.behind() ? comparison.lead(baseline, arm) : gain;
        double beyond = larger.ahead() - larger.behind() - toleranceAgainst(baseline);
        // Noise falls as 1/√n, and must fall below the distance to the tolerance.
        double growth = Math.pow((beyond > 0 ? larger : smaller).noise() / beyond, 2);
        return Double.isNaN(growth) ? Double.POSITIVE_INFINITY : Math.max(1, growth);
    }

    @Override
    DecisionForecast forecast() {
        double[] growth = new double[ranking.arms()];
        Arrays.setAll(growth, this::growthToSettle);
        growth[baseline] = Arrays.stream(growth).max().orElse(0);
        // A tolerance that makes one change the same can make another unknown, so it is raised until none is.
        double tolerance = toleranceAgainst(baseline);
        for (double tried = -1; tolerance > tried && Double.isFinite(tolerance * 2); ) {
            tried = tolerance;
            for (int arm = 0; arm < growth.length; arm++) {
                if (arm != baseline && change(arm, tried) == Change.UNKNOWN) {
                    double width = -Math.min(
                            comparison.lead(arm, baseline).least(),
                            comparison.lead(baseline, arm).least());
                    tolerance = Math.max(tolerance, width);
                }
            }
            tolerance = DecisionForecast.roundUp(tolerance);
        }
        return new DecisionForecast(
                DecisionForecast.of(morePulls(growth), 0).pulls(),
                Double.isFinite(tolerance * 2) ? OptionalDouble.of(tolerance) : OptionalDouble.empty());
    }
}
