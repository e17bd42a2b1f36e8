package org.functionalbandits.api;

/** Which end of a functional's values wins. */
public enum Direction {
    /** The highest value is best. */
    HIGHEST,
    /** The lowest value is best. */
    LOWEST
}
