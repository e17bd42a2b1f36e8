package org.functionalbandits.internal.verdict;

import java.util.List;
import org.functionalbandits.api.Samples;

/** How the arms' samples depend on each other. */
public sealed interface Pairing {
    /** The arms share nothing. */
    Pairing NONE = new Independent();

    /** Each arm's samples are independent of the others'. */
    record Independent() implements Pairing {}

    /** The arms share rows, but some are missing, so nothing is known of their dependence. */
    record Unknown() implements Pairing {}

    /** The arms' samples at one position come from one row. */
    record Aligned(List<Samples> samples) implements Pairing {}
}
