package org.functionalbandits.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.functionalbandits.api.InputException;
import org.functionalbandits.io.internal.read.ExperimentContents;
import org.functionalbandits.io.internal.read.ExperimentParser;

/**
 * An experiment file: YAML whose keys are the runner's long flags, with a map of {@code arms}. Values stay as they were
 * typed, and keys are not checked, since which ones apply depends on the command.
 *
 * <pre>{@code
 * ExperimentFile.read(Path.of("caches.yaml")).arms().forEach(bandit::arm);
 * }</pre>
 *
 * @since 1.1
 */
public final class ExperimentFile {
    private final ExperimentContents contents;

    private final Path file;

    private ExperimentFile(ExperimentContents contents, Path file) {
        this.file = file;
        this.contents = contents;
    }

    /** Returns whether a file's name says that it is an experiment. */
    public static boolean isExperiment(String file) {
        String name = file.toLowerCase(Locale.ROOT);
        return name.endsWith(".yaml") || name.endsWith(".yml");
    }

    /**
     * Reads an experiment.
     *
     * @throws InputException if the file cannot be read, or is not a map of keys to values
     */
    public static ExperimentFile read(Path file) {
        return new ExperimentFile(ExperimentParser.read(file), file);
    }

    /** Returns each arm's spec by its name, in the file's order. */
    public Map<String, String> arms() {
        return contents.arms();
    }

    /** Returns the values of every other key, such as {@code until-decided}, in the file's order. A key that is null is absent. */
    public Map<String, List<String>> settings() {
        return contents.settings();
    }

    /**
     * Returns the problems under the key {@code instances}: the items of a list, or else those of the {@linkplain InstanceFile
     * file or folder} that it names, relative to the experiment.
     *
     * @throws InputException if that cannot be read
     */
    public Optional<List<String>> instances() {
        String key = "instances";
        return Optional.ofNullable(contents.settings().get(key))
                .map(values -> contents.lists().contains(key)
                        ? values
                        : InstanceFile.read(file.resolveSibling(values.get(0))));
    }

    /** Returns the line, from 1, on which a top-level key stands, or 0 if it is absent. */
    public int line(String key) {
        return contents.lines().getOrDefault(key, 0);
    }
}
