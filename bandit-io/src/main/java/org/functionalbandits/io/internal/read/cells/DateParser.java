package org.functionalbandits.io.internal.read.cells;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads dates and times in their usual spellings, as seconds by which they can be ordered. */
public final class DateParser {
    /** How a date such as 01/02/03 is written. */
    public enum Order {
        DMY,
        MDY,
        YMD
    }

    /** In characters: a weekday, a month in full, a time and its zone. */
    private static final int LONGEST = 48;

    private static final double DAY = 86_400;
    /** Two-digit years from this one on are of the 1900s. */
    private static final int PIVOT = 50;

    private static final Pattern TIME =
            Pattern.compile("(?:^|[t ,_]+|(?<=\\d{4}):)(\\d{1,2}):(\\d\\d)(?::(\\d\\d(?:[.,]\\d+)?))?"
                    + " ?(?:([ap])\\.?m\\.?)? ?(?:z|utc|gmt|[a-z]{1,3}t\\b)? ?(?:([-+])(\\d\\d):?(\\d\\d)?)?(?= |$)");
    private static final Pattern PERIOD = Pattern.compile("(\\d{4})[- :]?([qmw])(\\d\\d?)|q([1-4])[- /']?(\\d{4})");
    private static final Pattern NUMERIC = Pattern.compile(
            "(\\d{1,4})(?:([-/.]) ?|[\u5e74\ub144] ?)(\\d{1,4})(?:(?:\\2 ?|[\u6708\uc6d4] ?)(\\d{1,4})[.\u65e5\uc77c]?|\u6708)?");
    private static final Pattern TOKEN = Pattern.compile("(\\d{1,4}+)(?:st|nd|rd|th)?|(\\p{L}+)|[-/., ']+");
    private static final Pattern FILLER =
            Pattern.compile("(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?|de|of");
    /** In English, German, French, Spanish, Italian, Portuguese and Dutch. Three letters or more of one will do. */
    private static final List<String> MONTHS = List.of(
            " january januar janvier enero gennaio janeiro januari",
            " february februar f\u00e9vrier febrero febbraio fevereiro februari",
            " march m\u00e4rz mrz mars marzo mar\u00e7o maart mrt",
            " april avril abril aprile",
            " may mai mayo maggio maio mei",
            " june juni juin junio giugno junho",
            " july juli juillet julio luglio julho",
            " august ao\u00fbt agosto augustus",
            " september septembre septiembre settembre setembro",
            " october oktober octobre octubre ottobre outubro",
            " november novembre noviembre novembro",
            " december dezember d\u00e9cembre diciembre dicembre dezembro");

    private DateParser() {}

    /** Returns whether a text is a date or a time, in any order. */
    public static boolean isDate(String text) {
        if (text.length() < 4
                || text.length() > LONGEST
                || text.chars().filter(Character::isDigit).count() < 2) {
            return false;
        }
        for (Order order : Order.values()) {
            if (!Double.isNaN(seconds(text, order))) {
                return true;
            }
        }
        return false;
    }

    /** Returns the seconds from 1970, or NaN. The order matters only where the text leaves it open. */
    public static double seconds(String written, Order order) {
        String text = Words.folded(written);
        Matcher time = TIME.matcher(text);
        if (text.indexOf(':') < 0 || !time.find()) {
            return day(text, order) * DAY;
        }
        String date = (text.substring(0, time.start()) + text.substring(time.end())).strip();
        return (date.isEmpty() ? 0 : day(date, order) * DAY) + clock(time);
    }

    /** Returns whether a number is a date written as 20240131. */
    public static boolean isCompact(double number) {
        long digits = (long) number;
        return digits == number
                && digits >= 1800_00_00
                && digits < 2200_00_00
                && !Double.isNaN(day((int) digits / 1_00_00, (int) digits / 100 % 100, (int) digits % 100));
    }

    private static double clock(Matcher time) {
        int hour = Integer.parseInt(time.group(1));
        if (time.group(4) != null) {
            hour = hour % 12 + (time.group(4).equals("p") ? 12 : 0);
        }
        double seconds =
                time.group(3) == null ? 0 : Double.parseDouble(time.group(3).replace(',', '.'));
        int minutes = hour * 60 + Integer.parseInt(time.group(2));
        if (time.group(5) != null) {
            int offset = Integer.parseInt(time.group(6)) * 60
                    + (time.group(7) == null ? 0 : Integer.parseInt(time.group(7)));
            minutes += time.group(5).equals("+") ? -offset : offset;
        }
        return hour > 24 ? Double.NaN : minutes * 60.0 + seconds;
    }

    private static double day(String text, Order order) {
        Matcher numeric = NUMERIC.matcher(text);
        if (numeric.matches()) {
            return numericDay(numeric, order);
        }
        if (text.length() == 8 && text.chars().allMatch(next -> next >= '0' && next <= '9')) {
            return day(year(text.substring(0, 4)), Integer.parseInt(text, 4, 6, 10), Integer.parseInt(text, 6, 8, 10));
        }
        Matcher period = PERIOD.matcher(text);
        if (!period.matches()) {
            return namedDay(text, order);
        }
        if (period.group(1) == null) {
            return day(year(period.group(5)), 3 * Integer.parseInt(period.group(4)), 1);
        }
        int year = year(period.group(1));
        int number = Integer.parseInt(period.group(3));
        return switch (period.group(2)) {
            case "q" -> day(year, 3 * number, 1);
            case "m" -> day(year, number, 1);
            default -> day(year, 1, 1) + 7 * (number - 1) - 3;
        };
    }

    private static double numericDay(Matcher parts, Order order) {
        String first = parts.group(1);
        String second = parts.group(3);
        String third = parts.group(4);
        boolean dots = ".".equals(parts.group(2));
        if (third == null) {
            boolean yearFirst = first.length() == 4;
            return dots || (!yearFirst && second.length() != 4)
                    ? Double.NaN
                    : day(year(yearFirst ? first : second), Integer.parseInt(yearFirst ? second : first), 1);
        }
        if (dots && first.length() < 4 && third.length() < 4 && parts.group().length() < 8) {
            // A version, such as 1.2.10.
            return Double.NaN;
        }
        if (first.length() == 4 || (order == Order.YMD && third.length() < 4)) {
            return day(year(first), Integer.parseInt(second), Integer.parseInt(third));
        }
        return switch (order) {
            case DMY -> day(year(third), Integer.parseInt(second), Integer.parseInt(first));
            case MDY -> day(year(third), Integer.parseInt(first), Integer.parseInt(second));
            case YMD -> Double.NaN;
        };
    }

    private static double namedDay(String text, Order order) {
        List<String> numbers = new ArrayList<>();
        int month = 0;
        Matcher token = TOKEN.matcher(text);
        for (int at = 0; at < text.length(); at = token.end()) {
            if (!token.region(at, text.length()).lookingAt()) {
                return Double.NaN;
            }
            if (token.group(1) != null) {
                numbers.add(token.group(1));
            } else if (token.group(2) != null && !FILLER.matcher(token.group(2)).matches()) {
                month = month == 0 ? month(token.group(2)) : -1;
            }
        }
        if (numbers.size() == 1) {
            return day(year(numbers.get(0)), month, 1);
        }
        if (numbers.size() != 2) {
            return Double.NaN;
        }
        int yearAt = numbers.get(0).length() == 4
                        || (order == Order.YMD && numbers.get(1).length() < 4)
                ? 0
                : 1;
        return day(year(numbers.get(yearAt)), month, Integer.parseInt(numbers.get(1 - yearAt)));
    }

    private static int month(String name) {
        for (int month = 0; name.length() >= 3 && month < MONTHS.size(); month++) {
            if (MONTHS.get(month).contains(" " + name)) {
                return month + 1;
            }
        }
        return -1;
    }

    private static int year(String digits) {
        int year = Integer.parseInt(digits);
        if (digits.length() == 2) {
            return year + (year < PIVOT ? 2000 : 1900);
        }
        return year;
    }

    private static double day(int year, int month, int day) {
        boolean valid = year >= 1500
                && year < 2500
                && month >= 1
                && month <= 12
                && day >= 1
                && day <= Month.of(month).length(Year.isLeap(year));
        return valid ? (double) LocalDate.of(year, month, day).toEpochDay() : Double.NaN;
    }
}
