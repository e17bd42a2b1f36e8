package org.functionalbandits.io.internal.read.format;

/** The cause of the error for a file in which a tool keeps only summaries. In a folder, such a file is passed over. */
public final class SummariesException extends Exception {
    private static final long serialVersionUID = 1L;

    SummariesException() {}
}
