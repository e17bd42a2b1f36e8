package org.functionalbandits.internal.simulation;

import java.io.Serializable;
import java.util.Arrays;

/** Counts over some simulated runs. They are whole numbers, so the order in which they are added changes nothing. */
final class SimulationCounts implements Serializable {
    private static final long serialVersionUID = 1L;

    final long[] chosen;
    long runs;
    long errors;
    long decided;
    long wronglyDecided;
    long pulls;

    SimulationCounts(int arms) {
        chosen = new long[arms];
    }

    void add(SimulationCounts other) {
        runs += other.runs;
        errors += other.errors;
        decided += other.decided;
        wronglyDecided += other.wronglyDecided;
        pulls += other.pulls;
        Arrays.setAll(chosen, arm -> chosen[arm] + other.chosen[arm]);
    }
}
