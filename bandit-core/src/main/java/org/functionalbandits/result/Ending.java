package org.functionalbandits.result;

/** Why no more was pulled. */
public enum Ending {
    /** The schedule has ended, or the data were only ranked. */
    FINISHED,
    /** The verdict was decided, and the run was to stop then. */
    DECIDED,
    /** The time ran out. */
    OUT_OF_TIME,
    /** The run had no budget, and the samples that its estimator keeps were about to fill the memory. */
    OUT_OF_MEMORY,
    /** The run was cancelled, or its thread was interrupted. */
    CANCELLED,
    /** It is still going: this is the result so far. */
    NOT_YET
}
