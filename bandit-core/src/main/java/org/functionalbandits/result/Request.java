package org.functionalbandits.result;

import java.util.List;

/**
 * Measurements to make now.
 *
 * @param arm the arm's name
 * @param count how many more samples of it
 * @param instances the problems to try it on, in order, if the session has instances; since 1.1
 */
public record Request(String arm, long count, List<String> instances) {
    /** Creates one with no instances. */
    public Request(String arm, long count) {
        this(arm, count, List.of());
    }
}
