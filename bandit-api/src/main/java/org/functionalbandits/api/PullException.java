package org.functionalbandits.api;

/** One pull failed. The core adds the arm and the pull's number to the message. */
public final class PullException extends Exception {
    private static final long serialVersionUID = 1L;

    /** Creates the exception from a clause such as "the command exited with status 3". */
    public PullException(String message) {
        super(message);
    }

    /** Creates the exception from a clause and its cause. */
    public PullException(String message, Throwable cause) {
        super(message, cause);
    }
}
