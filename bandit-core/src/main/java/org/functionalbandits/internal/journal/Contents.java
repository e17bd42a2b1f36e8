package org.functionalbandits.internal.journal;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a journal holds, in the order written. An arm's pulls may be out of order, and some may be missing. */
public record Contents(Map<String, String> settings, List<Entry> entries) {
    /** Copies both, keeping their order. */
    public Contents {
        settings = Collections.unmodifiableMap(new LinkedHashMap<>(settings));
        entries = List.copyOf(entries);
    }
}
