package org.functionalbandits.internal.simulation;

import java.io.Serializable;
import java.util.BitSet;
import java.util.Map;
import org.functionalbandits.internal.verdict.Decision;
import org.functionalbandits.result.Change;

/**
 * What the arms' true values make of a question, to hold simulated runs against.
 *
 * @param scores each arm's true value, turned so that higher is better
 * @param feasible the arms whose true values meet the requirements
 * @param tolerances the difference from each arm that does not matter
 * @param changes each arm's true change from the baseline, if there is one
 */
@SuppressWarnings("ArrayRecordComponent") // only read, and never compared
record TrueAnswer(double[] scores, BitSet feasible, double[] tolerances, Map<Integer, Change> changes, int top)
        implements Serializable {
    /** Counts one run's decision. */
    void count(Decision decision, SimulationCounts counts) {
        int[] selected = decision.selected();
        boolean decided = decision.isDecided();
        BitSet leftOut = (BitSet) feasible.clone();
        double improved = selected.length < top ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        boolean wrong = false;
        for (int arm : selected) {
            counts.chosen[arm]++;
            improved = Math.min(improved, scores[arm] + tolerances[arm]);
            wrong |= !feasible.get(arm);
            leftOut.clear(arm);
        }
        boolean tied = false;
        for (int arm = leftOut.nextSetBit(0); arm >= 0; arm = leftOut.nextSetBit(arm + 1)) {
            wrong |= scores[arm] > improved || selected.length < top;
            tied |= scores[arm] == improved;
        }
        if (!changes.isEmpty()) {
            tied = false;
            wrong = changes.entrySet().stream()
                    .anyMatch(truth -> decision.change(truth.getKey())
                            .filter(said -> said != Change.UNKNOWN && said != truth.getValue())
                            .isPresent());
        }
        counts.errors += wrong ? 1 : 0;
        counts.decided += decided ? 1 : 0;
        counts.wronglyDecided += decided && (wrong || tied) ? 1 : 0;
    }
}
