package org.functionalbandits.api;

import java.util.random.RandomGenerator;

/**
 * A run between two batches, as its schedule sees and steers it. Arms may have unequal numbers of samples, and the core
 * may take out an arm whose pulls fail. Implemented by the core.
 */
public interface Contest {
    /** Returns how many pulls may still be asked for in this run; {@code Long.MAX_VALUE} if there is no budget. */
    long remaining();

    /** Returns whether the arm is still in. */
    boolean isActive(int arm);

    /** Returns how many samples the arm has, without those asked for in this batch. */
    long samples(int arm);

    /** Returns the arm's estimate, negated if need be so that higher is better; −∞ while it has too few samples. */
    double score(int arm);

    /** Returns the standard error of the score: possibly zero, and infinite while it is unknown. */
    double standardError(int arm);

    /** Returns whether the verdict has yet to rule the arm out. The first call in a batch looks at every arm. */
    boolean isContender(int arm);

    /** Returns the only source of randomness that a schedule may use. */
    RandomGenerator random();

    /** Adds pulls of an active arm to this batch. Asking for more than {@link #remaining()} fails the run. */
    void pull(int arm, long count);

    /** Adds pulls to this batch so that each active arm will have at least this many samples. */
    void bringUpTo(long samples);

    /** Takes an arm out for good, with any pulls just asked of it. At least M arms must stay. */
    void eliminate(int arm);

    /** Eliminates all but this many active arms, keeping the best scores and breaking ties at random. */
    void keepBest(int survivors);
}
