package org.functionalbandits.api;

import java.util.Collection;

/**
 * What the user asked for cannot be done as asked. The message is a line or two with the cause, the place and the
 * remedy; the runner prints it and exits with status 2.
 */
public final class InputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** Creates the exception with the message that the user will read. */
    public InputException(String message) {
        super(message);
    }

    /** Creates the exception with the message that the user will read, and its cause. */
    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    /**
     * Returns the error for a name that does not exist, with the nearest name and the names that do.
     *
     * @param what the kind of thing that was looked up, such as "column"
     */
    public static InputException unknown(String what, String name, Collection<String> known) {
        return new InputException("Unknown " + what + " '" + name + "'." + Spelling.advice(name, known));
    }
}
