package org.functionalbandits.internal.journal;

import org.functionalbandits.api.Sample;
import org.jspecify.annotations.Nullable;

/** One finished pull: either its sample, or why it failed. */
public record JournalEntry(
        String arm,
        long pull,
        @Nullable Sample sample,
        @Nullable String failure) {
    /** Checks that there is a sample or a failure, and not both. */
    public JournalEntry {
        if ((sample == null) == (failure == null)) {
            throw new IllegalArgumentException("A pull has either a sample or a failure");
        }
    }
}
