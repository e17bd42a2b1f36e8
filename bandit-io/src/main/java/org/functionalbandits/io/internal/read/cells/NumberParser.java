package org.functionalbandits.io.internal.read.cells;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads numbers as people write them, correctly rounded. It does not decide whether 1,234 has a decimal mark: it reads
 * it so, and reports the doubt. It keeps its last result, so that reading allocates nothing.
 */
public final class NumberParser {
    /** What a number shows of the decimal mark. */
    public enum Mark {
        /** It is stored as a number, or is infinite. */
        IRRELEVANT,
        /** It is whole, with no point or comma. */
        NONE,
        POINT,
        COMMA,
        /** As in 1.234. */
        POINT_OR_THOUSANDS,
        /** As in 1,234. */
        COMMA_OR_THOUSANDS
    }

    /** The unit of every duration. */
    public static final String SECONDS = "s";

    /** In characters: the largest double has 309 digits before its point. */
    private static final int LONGEST = 400;

    private static final Set<String> INFINITIES = Set.of("inf", "infinity", "\u221e");
    private static final String MONEY =
            "(?:[A-Z]{0,2}\\p{Sc}|USD|EUR|GBP|CHF|JPY|CNY|CAD|AUD|NZD|HKD|SGD|INR|SEK|NOK|DKK"
                    + "|PLN|CZK|HUF|BRL|MXN|ZAR|RUB|KRW|Fr\\.|kr\\.?|z\u0142|K\u010d)";
    private static final Pattern DRESSED = Pattern.compile("([-+(]?) ?(" + MONEY + "?) ?([-+(]?) ?"
            + "([0-9.,](?:[0-9.,' ]*[0-9.,])?)(?:[eE]([-+]?[0-9]{1,4}))? ?([-)]?) ?(%|\u2030|" + MONEY + ")? ?([-)]?)");
    /** Groups of three, or of two in India, and then perhaps a fraction. */
    private static final Pattern GROUPED =
            Pattern.compile("[1-9][0-9]{0,2}([.,' ])(?:[0-9]{3}\\1|(?<=,)[0-9]{2},)*[0-9]{3}(?:(?!\\1)([.,])[0-9]*)?");

    private static final Map<String, String> CURRENCY_SIGNS =
            Map.of("$", "USD", "US$", "USD", "\u20ac", "EUR", "\u00a3", "GBP");
    private static final Pattern IP_ADDRESS = Pattern.compile("[12]?[0-9]{1,2}(?:\\.[012][0-9]{2}){3}");

    private double value;
    private Mark mark = Mark.NONE;
    private String unit = "";

    /** Returns the number last read. */
    public double value() {
        return value;
    }

    /** Returns what the number last read shows of the decimal mark. */
    public Mark mark() {
        return mark;
    }

    /** Returns the unit of the number last read: "%", a currency, {@link #SECONDS} for a duration, or else the empty text. */
    public String unit() {
        return unit;
    }

    /** Reads a cell, and returns whether it is a number. */
    public boolean read(Row row, int cell) {
        return readPlain(row, cell) || (!row.isBlank(cell) && readDressed(row.text(cell)));
    }

    /** Reads a text, and returns whether it is a number. */
    public boolean read(String text) {
        Row row = new Row();
        row.set(0, text);
        return read(row, 0);
    }

    /** Reads a cell if it is no more than a sign, digits, a decimal mark and an exponent. This is the fast path. */
    public boolean readPlain(Row row, int cell) {
        unit = "";
        if (row.isNumber(cell)) {
            value = row.number(cell);
            mark = Mark.IRRELEVANT;
            return true;
        }
        return !row.isBlank(cell) && readPlain(row.bytes(), row.start(cell), row.end(cell));
    }

    private boolean readPlain(byte[] bytes, int start, int end) {
        int first = bytes[start] == '-' || bytes[start] == '+' ? start + 1 : start;
        int point = skipDigits(bytes, first, end);
        boolean comma = point < end && bytes[point] == ',';
        boolean marked = comma || (point < end && bytes[point] == '.');
        int last = marked ? skipDigits(bytes, point + 1, end) : point;
        int fraction = marked ? last - point - 1 : 0;
        if (point - first + fraction == 0
                || (comma && fraction == 0)
                || (last < end && !isExponent(bytes, last, end))
                || end - start > LONGEST) {
            return false;
        }
        if (comma) {
            bytes[point] = '.';
        }
        value = JavaDoubleParser.parseDouble(bytes, start, end - start);
        if (comma) {
            bytes[point] = ',';
        }
        if (fraction == 3 && last == end && point > first && point - first <= 3 && bytes[first] != '0') {
            mark = comma ? Mark.COMMA_OR_THOUSANDS : Mark.POINT_OR_THOUSANDS;
        } else if (marked) {
            mark = comma ? Mark.COMMA : Mark.POINT;
        } else {
            mark = Mark.NONE;
        }
        return true;
    }

    private static boolean isExponent(byte[] bytes, int start, int end) {
        int digits = start + 1 < end && (bytes[start + 1] == '-' || bytes[start + 1] == '+') ? start + 2 : start + 1;
        return (bytes[start] == 'e' || bytes[start] == 'E') && digits < end && skipDigits(bytes, digits, end) == end;
    }

    private static int skipDigits(byte[] bytes, int from, int end) {
        int at = from;
        while (at < end && bytes[at] >= '0' && bytes[at] <= '9') {
            at++;
        }
        return at;
    }

    private boolean readDressed(String written) {
        if (written.length() > LONGEST) {
            return false;
        }
        String text = simplified(written);
        boolean signed = text.startsWith("-") || text.startsWith("+");
        if (INFINITIES.contains(text.substring(signed ? 1 : 0).toLowerCase(Locale.ROOT))) {
            value = text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
            mark = Mark.IRRELEVANT;
            return true;
        }
        Matcher parts = DRESSED.matcher(text);
        if (!parts.matches()) {
            return readDuration(text);
        }
        String signs = parts.group(1) + parts.group(3) + "0" + parts.group(6) + parts.group(8);
        boolean negative = signs.equals("-0") || signs.equals("0-") || signs.equals("(0)");
        if (parts.group(7) != null
                && !parts.group(2).isEmpty()
                && !Character.isLetter(parts.group(7).charAt(0))) {
            return false;
        }
        String sign = parts.group(7) == null ? parts.group(2) : parts.group(7);
        int shift = sign.equals("%") ? 2 : sign.equals("\u2030") ? 3 : 0;
        int exponent = parts.group(5) == null ? 0 : Integer.parseInt(parts.group(5));
        if (!(negative || signs.equals("0") || signs.equals("+0")) || !readDigits(parts.group(4), exponent - shift)) {
            return false;
        }
        if (mark == Mark.COMMA_OR_THOUSANDS
                && (parts.group(2).equals("$") || parts.group(2).equals("\u00a3"))) {
            value = thousands(value);
            mark = Mark.POINT;
        }
        value = negative ? -value : value;
        unit = shift > 0 ? "%" : CURRENCY_SIGNS.getOrDefault(sign, sign);
        return true;
    }

    private boolean readDuration(String text) {
        Matcher single = Durations.SINGLE.matcher(text);
        if (single.matches()) {
            Durations.Unit time = Durations.unit(single.group(4));
            int exponent = single.group(3) == null ? 0 : Integer.parseInt(single.group(3));
            if (time == null || !readDigits(single.group(2), exponent + time.exponent())) {
                return false;
            }
            value *= single.group(1).equals("-") ? -time.factor() : time.factor();
        } else {
            value = Durations.ofParts(text);
            mark = Mark.IRRELEVANT;
        }
        unit = SECONDS;
        return !Double.isNaN(value);
    }

    /** The power of ten goes to the parser, since dividing afterwards would round twice. */
    private boolean readDigits(String digits, int exponent) {
        String plain;
        byte[] bytes = digits.getBytes(StandardCharsets.US_ASCII);
        if (readPlain(bytes, 0, bytes.length)) {
            plain = digits.replace(',', '.');
        } else {
            Matcher groups = GROUPED.matcher(digits);
            if (!groups.matches() || IP_ADDRESS.matcher(digits).matches()) {
                return false;
            }
            plain = digits.replace(groups.group(1), "").replace(',', '.');
            if (groups.group(1).equals(".") || ",".equals(groups.group(2))) {
                mark = Mark.COMMA;
            } else {
                mark = groups.group(1).equals(",") || groups.group(2) != null ? Mark.POINT : Mark.NONE;
            }
        }
        value = JavaDoubleParser.parseDouble(plain + "e" + exponent);
        return true;
    }

    /** Returns what a doubtful number is if its mark groups thousands. It is exact for percentages too. */
    public static double thousands(double asDecimal) {
        // Only a duration in small units lies below 1%.
        return Math.abs(asDecimal) < 0.01
                ? BigDecimal.valueOf(asDecimal).movePointRight(3).doubleValue()
                : Math.rint(asDecimal * 1e6) / 1e3;
    }

    /** Returns whether a number is another as far as its digits go. Its parts may have been rounded too, so the last digit may be off. */
    public static boolean isRounded(double shown, double exact) {
        if (!Double.isFinite(shown)) {
            return false;
        }
        double lastDigit = Math.pow(
                10, -Math.max(0, BigDecimal.valueOf(shown).stripTrailingZeros().scale()));
        return Math.abs(shown - exact) <= Math.max((shown % 1 == 0 ? 0.5 : 1) * lastDigit, 1e-6 * Math.abs(exact));
    }

    /** Maps typographic and full-width characters to ASCII, and unwraps Excel's ="12". */
    private static String simplified(String written) {
        boolean formula = written.length() > 3 && written.startsWith("=\"") && written.endsWith("\"");
        char[] text = (formula ? written.substring(2, written.length() - 1) : written).toCharArray();
        for (int i = 0; i < text.length; i++) {
            char next = text[i];
            if (next >= '\uff01' && next <= '\uff5e') {
                text[i] = (char) (next - '\uff01' + '!');
            } else if (next == '\u2212' || (next >= '\u2010' && next <= '\u2013')) {
                text[i] = '-';
            } else if (next == '\u2019') {
                text[i] = '\'';
            } else if (Character.isSpaceChar(next)) {
                text[i] = ' ';
            } else if (Character.isDigit(next)) {
                text[i] = Character.forDigit(Character.digit(next, 10), 10);
            }
        }
        return new String(text);
    }
}
