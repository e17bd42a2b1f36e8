package org.functionalbandits.internal.verdict;

import java.util.List;
import org.functionalbandits.api.Samples;

/** How the arms' samples depend on each other. */
public sealed interface Rows {
    /** Each arm's samples are independent of the others'. */
    record Independent() implements Rows {}

    /** The arms share rows, but some are missing, so nothing is known of their dependence. */
    record Unknown() implements Rows {}

    /** The arms' samples at one position come from one row. */
    record Aligned(List<Samples> samples) implements Rows {}
}
