package org.functionalbandits.arm;

/** How data that are ranked came to be. It decides how wide the verdict's margins must be. */
public enum Sampling {
    /** Each arm was measured on its own, a number of times that was fixed in advance. */
    INDEPENDENT,
    /** The arms' samples at one position share a date or a problem, as in a table with no gaps. */
    PAIRED,
    /** The arms may depend on each other in any way, as in a table with gaps. */
    DEPENDENT,
    /** How often each arm was measured depended on the samples, as in a run's journal. */
    ADAPTIVE
}
