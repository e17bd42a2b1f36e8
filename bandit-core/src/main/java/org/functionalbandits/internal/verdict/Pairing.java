package org.functionalbandits.internal.verdict;

/** How the samples of different arms depend on each other. */
public enum Pairing {
    /** The arms share nothing. */
    NONE,
    /** They may depend on each other in any way. */
    UNKNOWN,
    /** They share instances, with gaps that nobody chose: each arm is judged by all its samples, and by those that it shares. */
    ROWS,
    /** A schedule took them through the same instances, some further than others: only what two arms share counts. */
    TRIALS;

    /** Returns whether the arms' samples are on instances. */
    public boolean hasInstances() {
        return this == ROWS || this == TRIALS;
    }
}
