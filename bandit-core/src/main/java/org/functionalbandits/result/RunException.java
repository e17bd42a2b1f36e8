package org.functionalbandits.result;

/** A run failed although its input was sound: a pull, a plugin or the disk let it down. The runner exits with 1. */
public final class RunException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Creates the exception with the cause, the place and the remedy. */
    public RunException(String message) {
        super(message);
    }

    /** Creates the exception with the cause, the place and the remedy, and what was thrown. */
    public RunException(String message, Throwable cause) {
        super(message, cause);
    }
}
