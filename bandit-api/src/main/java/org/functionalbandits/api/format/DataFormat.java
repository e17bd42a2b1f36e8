package org.functionalbandits.api.format;

import java.io.IOException;
import java.util.Optional;
import org.functionalbandits.api.Arguments;
import org.functionalbandits.api.Extension;
import org.functionalbandits.api.InputException;

/**
 * One kind of data file or folder, such as a benchmark tool's results. A format only reports what the file holds. The
 * host unpacks and decodes the file, picks arms and metrics as the user asked, and names the file in every error.
 *
 * @since 1.1
 */
public interface DataFormat extends Extension {
    /**
     * Returns whether the file is of this kind. Every format is asked about every file, so look at no more than is
     * needed, and never call {@link InputFile#open}. If two formats say yes, the user is asked to choose.
     */
    boolean recognizes(InputFile file) throws IOException;

    /**
     * Reports the file's observations, in the order in which they were made. The user may have chosen this format by
     * name, so the file can hold anything.
     *
     * @throws InputException if it cannot be read; the message follows the file's name and a colon
     */
    void read(Arguments arguments, InputFile file, Observations observations) throws IOException;

    /**
     * Returns the way to get samples, if the file is one in which this tool writes only summaries. It is asked when no
     * format recognizes the file, and the user has not said which of its columns to read. The message follows the
     * file's name and a colon.
     */
    default Optional<String> refusal(InputFile file) throws IOException {
        return Optional.empty();
    }

    /**
     * Returns whether the file is a table whose columns are the metrics, as a load test's log may be. If it is not, a
     * user who names columns for both the arms and the values gets the plain table, without this format.
     */
    default boolean hasMetricColumns() {
        return false;
    }

    /** Returns the text of a small file of this kind, which the test kit reads as it is and damaged in many ways. */
    default Optional<String> example() {
        return Optional.empty();
    }
}
