package org.functionalbandits.cli.internal.read;

import java.nio.file.Path;
import java.util.Locale;

/** Reads experiment files. */
public final class ExperimentFile {
    private ExperimentFile() {}

    /** Returns whether a file's name says that it is an experiment. */
    public static boolean isExperiment(String file) {
        String name = file.toLowerCase(Locale.ROOT);
        return name.endsWith(".yaml") || name.endsWith(".yml");
    }

    /** Reads an experiment, without checking that its keys are flags. */
    public static Experiment read(Path file) {
        return ExperimentYaml.read(file);
    }
}
