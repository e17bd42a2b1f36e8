package org.functionalbandits.internal.journal;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a journal holds, in the order written. An arm's pulls may be out of order, and some may be missing. */
public record JournalContents(Map<String, String> settings, List<JournalEntry> entries) {
    /** Copies both, keeping their order. */
    public JournalContents {
        settings = Collections.unmodifiableMap(new LinkedHashMap<>(settings));
        entries = List.copyOf(entries);
    }
}
