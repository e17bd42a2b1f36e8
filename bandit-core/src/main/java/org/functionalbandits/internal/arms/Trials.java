package org.functionalbandits.internal.arms;

import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import org.functionalbandits.api.InputException;
import org.functionalbandits.internal.settings.SamplingSettings;
import org.functionalbandits.internal.statistics.SampleLayout;

/**
 * What the pulls of a run share between its arms.
 *
 * @param instances how many there are, or 0 if there is no end to them
 * @param names theirs, if they have any
 * @param warnings what the user should know about them
 */
public record Trials(SamplingSettings settings, int instances, List<String> names, List<String> warnings) {
    /** Returns the trials that the settings alone give. */
    static Trials of(SamplingSettings settings) {
        List<String> names = Objects.requireNonNullElse(settings.instances(), List.of());
        return new Trials(settings, names.size(), names, List.of());
    }

    /** Returns the most pulls that an arm can have. */
    public OptionalLong mostPullsEach() {
        return instances == 0 ? OptionalLong.empty() : OptionalLong.of((long) instances * settings.repeats());
    }

    /** Returns the layout of an arm's pulls, given what it would be were they not paired. */
    public SampleLayout layout(SampleLayout unpaired) {
        SampleLayout own = settings.independent() ? SampleLayout.INDEPENDENT : unpaired;
        return settings.paired()
                ? own.on(
                        instances == 0 ? pull -> pull : pull -> pull % instances,
                        true,
                        settings.repeats() > 1 && !settings.independent())
                : own;
    }

    /** Refuses repeats of nothing. */
    public void checkRepeats() {
        if (settings.repeats() > 1 && instances == 0) {
            throw new InputException(
                    "Setting `repeats` says how often an arm may meet each instance, and there are none. List them with setting `instances`.");
        }
    }
}
