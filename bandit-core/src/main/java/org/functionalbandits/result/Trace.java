package org.functionalbandits.result;

import java.util.List;
import org.functionalbandits.api.Samples;

/**
 * One arm's samples and history, thinned for drawing.
 *
 * @param samples its samples, or a fair share of them if there were many
 * @param steps how its pulls grew, at the same points of the run for every arm; empty for data that were only ranked
 */
public record Trace(Samples samples, List<Step> steps) {
    /**
     * One point of the run.
     *
     * @param allPulls the pulls of all arms by then
     * @param ownPulls this arm's share of them
     */
    public record Step(long allPulls, long ownPulls) {}
}
