package org.functionalbandits.internal.verdict;

import java.util.BitSet;
import java.util.function.IntPredicate;
import org.functionalbandits.internal.settings.DecisionSettings;
import org.functionalbandits.internal.statistics.ArmEstimators;
import org.functionalbandits.internal.statistics.ArmStatistics;

/** Makes one run's decisions from the arms' statistics as they stand. */
public final class DecisionFactory {
    /** How the samples are being looked at, which sets how wide the bounds must be. */
    public enum Look {
        /** Once, at a sample size that was fixed in advance. */
        ONCE,
        /** At a moment that depends on the samples. */
        ANYTIME,
        /** As {@link #ANYTIME}, but quick enough to do after every batch, and not final. */
        ROUGH
    }

    private final ArmEstimators estimators;
    private final DecisionSettings settings;
    private final ArmSelector selector;
    private final Pairing pairing;

    /** Creates the factory for one run. The seed breaks ties. */
    public DecisionFactory(ArmEstimators estimators, DecisionSettings settings, Pairing pairing, long seed) {
        this.estimators = estimators;
        this.settings = settings;
        this.selector = new ArmSelector(estimators, seed);
        this.pairing = pairing;
    }

    /** Returns what picks the best arms in this run. */
    public ArmSelector selector() {
        return selector;
    }

    /**
     * Returns the decision.
     *
     * @param dropped the arms that have failed, and are no longer compared
     * @param eligible the arms that the schedule has not eliminated
     */
    public Decision decide(ArmStatistics[] statistics, BitSet dropped, IntPredicate eligible, Look look) {
        int[] best = selector.top(statistics, settings.top(), arm -> eligible.test(arm) && !dropped.get(arm));
        if (best.length < settings.top() && !dropped.isEmpty()) {
            // Too many of the survivors have failed, so the eliminated arms come back.
            best = selector.top(statistics, settings.top(), arm -> !dropped.get(arm));
        }
        boolean anytime = look != Look.ONCE;
        Comparison comparison = estimators.offersExactBounds(anytime)
                ? new ExactComparison(statistics, dropped, settings.confidence(), anytime)
                : new NormalComparison(statistics, dropped, settings, look, pairing);
        return new BestArmsDecision(comparison, best, settings);
    }
}
