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

    /**
     * Returns the arm's estimate, negated if need be so that higher is better; −∞ while it has too few samples, or its estimates miss
     * a requirement. In a paired run, it allows for the arm having met easier or harder trials than the arm that has met the most.
     */
    double score(int arm);

    /** Returns the standard error of the score: possibly zero, and infinite while it is unknown. */
    double standardError(int arm);

    /**
     * Returns whether the verdict has yet to rule the arm out; with a baseline, whether it is that, or its change is unknown. The
     * first call in a batch looks at every arm.
     */
    boolean isContender(int arm);

    /** Returns the only source of randomness that a schedule may use. */
    RandomGenerator random();

    /**
     * Adds pulls of an active arm to this batch. Asking for more than {@link #remaining()} fails the run. Pulls beyond {@link
     * Problem#mostPullsEach} are not made, and return to the budget after the batch.
     */
    void pull(int arm, long count);

    /** Adds pulls to this batch so that each active arm will have at least this many samples. */
    void bringUpTo(long samples);

    /** Takes an arm out for good, with any pulls just asked of it. At least M arms must stay. */
    void eliminate(int arm);

    /** Eliminates all but this many active arms, keeping the best scores and breaking ties at random. */
    void keepBest(int survivors);

    /**
     * Returns the score that an arm has whether or not it meets the requirements.
     *
     * @since 1.1
     */
    default double rankedScore(int arm) {
        return score(arm);
    }

    /**
     * Returns the ranked score of an arm's first so many samples, at the cost of a pass over them. In a paired run those are the same
     * trials for every arm that has as many. Other runs need not keep their samples, and cannot tell.
     *
     * @since 1.1
     */
    default double rankedScore(int arm, long samples) {
        throw new UnsupportedOperationException("only a paired run can score an arm's first samples");
    }

    /**
     * Returns the standard error of the difference between two arms' ranked scores. In a paired run, that is on the trials that both
     * have met, at the cost of a pass over them.
     *
     * @since 1.1
     */
    default double differenceError(int arm, int other) {
        return Math.hypot(standardError(arm), standardError(other));
    }

    /**
     * Returns by how much an arm's estimate is within a requirement's limit: negative if it misses, NaN while there is none.
     *
     * @since 1.1
     */
    default double slack(int arm, int requirement) {
        throw new IndexOutOfBoundsException(requirement);
    }

    /**
     * Returns the standard error of the {@link #slack}: possibly zero, and infinite while it is unknown.
     *
     * @since 1.1
     */
    default double slackError(int arm, int requirement) {
        throw new IndexOutOfBoundsException(requirement);
    }

    /**
     * Returns what one pull of an arm has cost on average, in seconds or in the metric that is spent; NaN before its first. It is 1
     * unless there is an {@linkplain Problem#expenseLimit expense limit}.
     *
     * @since 1.1
     */
    default double expense(int arm) {
        return 1;
    }

    /**
     * Returns the difference from this arm that the user does not care about, for a tolerance that is a share of its value. It
     * adds to {@link Problem#tolerance}.
     *
     * @since 1.1
     */
    default double relativeTolerance(int arm) {
        return 0;
    }
}
