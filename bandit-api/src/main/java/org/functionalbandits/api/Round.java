package org.functionalbandits.api;

/**
 * One round of a fixed schedule.
 *
 * @param arms how many arms are in at its start
 * @param pullsEach how many more pulls each of them gets, possibly none
 * @param eliminate how many go out at its end
 */
public record Round(int arms, long pullsEach, int eliminate) {
    /** Checks that no count is negative and that an arm survives. */
    public Round {
        if (pullsEach < 0 || eliminate < 0 || eliminate >= arms) {
            throw new IllegalArgumentException(
                    "Not a round: " + arms + " arms, " + pullsEach + " pulls each, " + eliminate + " eliminated");
        }
    }
}
