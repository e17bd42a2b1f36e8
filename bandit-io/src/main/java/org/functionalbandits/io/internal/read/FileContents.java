package org.functionalbandits.io.internal.read;

import java.util.List;
import java.util.Optional;
import org.functionalbandits.arm.Sampling;

/**
 * The arms of a data file.
 *
 * @param arms the candidates, each with at least one sample
 * @param sampling how the arms' samples depend on each other
 * @param summary one line on what was read
 */
public record FileContents(
        List<ParsedArm> arms,
        Optional<ParsedArm> reference,
        Sampling sampling,
        SampleFacts facts,
        String summary,
        List<String> warnings) {
    /** Copies the lists. */
    public FileContents {
        arms = List.copyOf(arms);
        warnings = List.copyOf(warnings);
    }
}
