package org.functionalbandits.internal.journal;

import org.functionalbandits.api.Sample;
import org.jspecify.annotations.Nullable;

/**
 * One finished pull: either its sample with all its metrics, or why it failed.
 *
 * @param instance the problem that it was tried on, if the run has any
 * @param seconds how long it took, or NaN if that is not known
 */
public record JournalEntry(
        String arm,
        long pull,
        @Nullable Sample sample,
        @Nullable String failure,
        @Nullable String instance,
        double seconds) {
    /** Creates one with no instance and no duration. */
    public JournalEntry(String arm, long pull, @Nullable Sample sample, @Nullable String failure) {
        this(arm, pull, sample, failure, null, Double.NaN);
    }

    /** Checks that there is a sample or a failure, and not both. */
    public JournalEntry {
        if ((sample == null) == (failure == null)) {
            throw new IllegalArgumentException("A pull has either a sample or a failure");
        }
    }
}
