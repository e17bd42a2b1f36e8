package org.functionalbandits.io.internal.read.cells;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a cell's format says that its number is. A date or a time is stored as a number of days. */
enum CellFormat {
    NUMBER,
    DATE,
    /** As in h:mm:ss, which is used for times of day and for durations alike. */
    CLOCK,
    DURATION;

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[(?![hms]+])[^\\]]*]|[\\\\_*].");

    /** The serial number of 31 December 9999, the last date of a spreadsheet. */
    private static final double LAST_DAY = 2_958_465;

    /** A clock of more days than this is a date of which only the time is shown. */
    private static final int LONGEST_CLOCK = 1000;

    /** Returns the format of a number in ECMA-376, 18.8.30, whose code is not in the file. */
    static CellFormat builtIn(int id) {
        if (id >= 45 && id <= 47) {
            return DURATION;
        }
        if ((id >= 18 && id <= 21) || id == 32 || id == 33) {
            return CLOCK;
        }
        return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? DATE : NUMBER;
    }

    static CellFormat of(String code) {
        String parts = LITERALS.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
        if (parts.contains("[") || (parts.contains("ss") && !parts.matches("(?s).*[yh].*"))) {
            return DURATION;
        }
        if (parts.matches("(?s).*(?:[yd]|mmm).*")) {
            return parts.matches("d.{0,8}h+:mm.*") && !parts.matches(".*(?:y|m.*h).*") ? DURATION : DATE;
        }
        return parts.contains("h") ? CLOCK : NUMBER;
    }

    /**
     * Returns a number as the text that stands for it in a file, or null if it is only a number.
     *
     * @param dayZero the date of the serial number 0
     */
    @Nullable
    String spell(double days, LocalDate dayZero) {
        if (this == NUMBER || !(Math.abs(days) <= LAST_DAY) || (days < 0 && this == DATE)) {
            return null;
        }
        // A day's fraction in a double is exact to far less than a microsecond.
        long micros = Math.round(days * 86_400e6);
        if (this == DURATION || (this == CLOCK && (days < 0 || (days >= 1 && days < LONGEST_CLOCK)))) {
            return Row.spell(micros / 1e6) + " " + NumberParser.SECONDS;
        }
        LocalDateTime time = dayZero.atStartOfDay().plus(micros, ChronoUnit.MICROS);
        if (days < 1) {
            return DateTimeFormatter.ISO_LOCAL_TIME.format(time);
        }
        return days % 1 == 0
                ? time.toLocalDate().toString()
                : time.truncatedTo(ChronoUnit.MILLIS).toString();
    }
}
