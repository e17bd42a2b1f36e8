package org.functionalbandits.arm;

/** What a failed pull does to a run. */
public enum OnFailure {
    /** The run fails. A journal keeps the pulls before it, and a resumed run tries that pull again. */
    STOP,
    /** The arm is taken out, and the others go on. */
    DROP,
    /** The pull counts as the worst possible number: the bad end of the range if one was given, or else infinity. */
    WORST
}
