package org.functionalbandits.io.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * What goes into an output besides the answer itself.
 *
 * @param all whether a long table is printed in full
 * @param spelling rewrites a message that names settings; it is never given an arm's name alone
 * @param warnings those that came before the answer's own
 * @param read the line that says what was read, if a file was
 */
public record OutputSettings(
        boolean all,
        UnaryOperator<String> spelling,
        List<String> warnings,
        Optional<String> read,
        Optional<CommandText> command) {
    /** Returns a message with its settings spelled for the reader. */
    public String spell(String message) {
        return spelling.apply(message);
    }

    /** Returns every warning, with the answer's own last. */
    public List<String> warningsWith(List<String> own) {
        return Stream.concat(warnings.stream(), own.stream()).map(spelling).toList();
    }
}
