package org.functionalbandits.internal.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.functionalbandits.api.PullException;
import org.functionalbandits.api.Sample;
import org.functionalbandits.api.SampleType;

/** Reads a sample from a line that a command printed. What could mean two things is refused. */
final class SampleParser {
    private static final Pattern DECIMAL =
            Pattern.compile("[+-]?(?:[0-9]++\\.?+[0-9]*+|\\.[0-9]++)(?:[eE][+-]?[0-9]++)?");
    private static final Pattern INFINITY = Pattern.compile("(?i)[+-]?inf(?:inity)?");
    private static final int SHOWN_CHARACTERS = 60;

    private SampleParser() {}

    static Sample parse(String line, SampleType type) throws PullException {
        Optional<Map<String, Double>> metrics = line.startsWith("{") ? MetricsParser.parse(line) : Optional.empty();
        if (metrics.isPresent()) {
            return type == SampleType.SYMBOL
                    ? Sample.ofSymbol(line).withMetrics(metrics.get())
                    : Sample.ofMetrics(metrics.get());
        }
        if (type != SampleType.SYMBOL && (line.startsWith("{") || line.endsWith("}"))) {
            throw new PullException(
                    "the command printed " + quote(line)
                            + ", which is not a JSON object; print one such as {\"score\": 0.9} on a single line, with each name once");
        }
        return read(line, type)
                .orElseThrow(() ->
                        new PullException("the command printed " + quote(line) + ", which is not " + wanted(type)));
    }

    /** Returns the start of a line in quotes, safe to print. */
    static String quote(String line) {
        String start = line.codePointCount(0, line.length()) <= SHOWN_CHARACTERS
                ? line
                : line.substring(0, line.offsetByCodePoints(0, SHOWN_CHARACTERS)) + "...";
        return "'" + start.replace('\t', ' ').replaceAll("\\p{Cc}", "?") + "'";
    }

    private static String wanted(SampleType type) {
        return switch (type) {
            case NUMBER -> "a number; print one such as 1.5 on a line of its own, with a decimal point and no unit";
            case VECTOR ->
                "a number or a vector; print one such as 1.5,2,3 on a line of its own, or name an setting `estimator` for symbols";
            case SYMBOL -> "a symbol";
            default ->
                "a pair of " + type.name().toLowerCase(Locale.ROOT).replace('_', ' ') + "; print one such as "
                        + example(type.first()) + "," + example(type.second());
        };
    }

    private static String example(SampleType side) {
        return switch (side) {
            case NUMBER -> "1.5";
            case VECTOR -> "[1.5,2]";
            default -> "\"a word\"";
        };
    }

    private static Optional<Sample> read(String text, SampleType type) {
        return switch (type) {
            case NUMBER -> number(text).map(Sample::ofNumber);
            case VECTOR -> vector(text);
            case SYMBOL -> Optional.of(text).filter(label -> !label.isEmpty()).map(Sample::ofSymbol);
            default -> pair(text, type);
        };
    }

    private static Optional<Double> number(String text) {
        if (INFINITY.matcher(text).matches()) {
            return Optional.of(text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
        }
        return DECIMAL.matcher(text).matches() ? Optional.of(Double.parseDouble(text)) : Optional.empty();
    }

    private static Optional<Sample> vector(String text) {
        List<String> items = items(text);
        double[] coordinates = items.stream()
                .flatMap(item -> number(item).stream())
                .mapToDouble(Double::doubleValue)
                .toArray();
        return coordinates.length == items.size() ? Optional.of(Sample.ofVector(coordinates)) : Optional.empty();
    }

    private static Optional<Sample> pair(String text, SampleType type) {
        List<String> sides = items(text);
        if (sides.size() != 2) {
            return Optional.empty();
        }
        return side(sides.get(0), type.first())
                .flatMap(first -> side(sides.get(1), type.second()).map(second -> Sample.ofPair(first, second)));
    }

    private static Optional<Sample> side(String text, SampleType type) {
        if (text.matches("\"[^\"]*\"")) {
            return type == SampleType.SYMBOL ? read(text.substring(1, text.length() - 1), type) : Optional.empty();
        }
        // In "1,2 3" nothing tells where the first side ends.
        return split(text, Character::isWhitespace).size() > 1 ? Optional.empty() : read(text, type);
    }

    /** Splits by one kind of separator, so that "1,5 2,5" with its decimal commas is not four numbers. */
    private static List<String> items(String text) {
        List<String> items = separate(text);
        boolean bracketed =
                (text.startsWith("[") && text.endsWith("]")) || (text.startsWith("(") && text.endsWith(")"));
        return items.size() == 1 && bracketed
                ? separate(text.substring(1, text.length() - 1).strip())
                : items;
    }

    private static List<String> separate(String text) {
        List<String> byCommas = split(text, letter -> letter == ',');
        if (byCommas.size() > 1) {
            return byCommas;
        }
        List<String> bySpaces = split(text, Character::isWhitespace).stream()
                .filter(item -> !item.isEmpty())
                .toList();
        return bySpaces.size() > 1 && !bySpaces.contains("/") ? bySpaces : split(text, letter -> letter == '/');
    }

    /** Splits at the separators that are outside brackets and double quotes. */
    private static List<String> split(String text, Predicate<Character> isSeparator) {
        List<String> items = new ArrayList<>();
        int start = 0;
        int depth = 0;
        boolean quoted = false;
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if (letter == '"' || quoted) {
                quoted ^= letter == '"';
            } else if (letter == '[' || letter == '(') {
                depth++;
            } else if (letter == ']' || letter == ')') {
                depth--;
            } else if (depth == 0 && isSeparator.test(letter)) {
                items.add(text.substring(start, i).strip());
                start = i + 1;
            }
        }
        items.add(text.substring(start).strip());
        return items;
    }
}
