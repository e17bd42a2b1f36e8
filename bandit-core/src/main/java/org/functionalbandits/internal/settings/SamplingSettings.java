package org.functionalbandits.internal.settings;

import java.io.Serializable;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.functionalbandits.api.InputException;
import org.jspecify.annotations.Nullable;

/**
 * How the samples belong together.
 *
 * @param paired whether pull number i is the same trial for every arm
 * @param instances the problems that the arms are tried on, in the order given
 * @param repeats how often an arm may meet each
 * @param independent whether the user vouches that clusters and the order of an arm's samples mean nothing
 */
public record SamplingSettings(boolean paired, @Nullable List<String> instances, int repeats, boolean independent)
        implements Serializable {
    /** Checks the values. */
    public SamplingSettings {
        SettingValidator.atLeast("repeats", repeats, 1);
        if (instances != null) {
            if (instances.isEmpty()) {
                throw new InputException(
                        "Setting `instances` lists no instance. Give at least one, such as a file with one on each line.");
            }
            Set<String> seen = new HashSet<>();
            for (String instance : instances) {
                if (!seen.add(instance)) {
                    throw new InputException("Setting `instances` lists '" + instance
                            + "' twice. List it once, and use setting `repeats` to meet each more often.");
                }
            }
        }
    }
}
