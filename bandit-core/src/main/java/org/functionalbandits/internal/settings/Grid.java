package org.functionalbandits.internal.settings;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.functionalbandits.api.InputException;

/** Makes one arm for each combination of the values of the placeholders that an arm mentions. */
public final class Grid {
    private static final int MOST_ARMS = 1_000_000;
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^{}]+)}");

    private Grid() {}

    /** Returns the arms, with each that mentions a placeholder replaced by its variants. */
    public static List<ArmDefinition> expand(List<ArmDefinition> arms, Map<String, List<String>> grid) {
        Set<String> unused = new LinkedHashSet<>(grid.keySet());
        List<ArmDefinition> expanded = new ArrayList<>();
        for (ArmDefinition arm : arms) {
            if (grid.isEmpty() || !(arm instanceof ArmDefinition.Specified template)) {
                expanded.add(arm);
                continue;
            }
            List<Map<String, String>> points = List.of(Map.of());
            for (Map.Entry<String, List<String>> axis : grid.entrySet()) {
                if (mentions(template.spec(), axis.getKey()) || mentions(template.name(), axis.getKey())) {
                    unused.remove(axis.getKey());
                    points = extend(points, axis.getKey(), axis.getValue());
                }
            }
            for (Map<String, String> point : points) {
                expanded.add(new ArmDefinition.Specified(name(template.name(), point), template.spec(), point));
            }
        }
        if (!unused.isEmpty()) {
            String name = unused.iterator().next();
            throw new InputException("No arm mentions {" + name + "}, so setting `grid` " + name
                    + " would change nothing. Put {" + name + "} where its value belongs.");
        }
        return expanded;
    }

    /** Replaces each placeholder by its value, once: a value that looks like a placeholder stays as it is. */
    public static String fill(String text, Map<String, String> point) {
        return point.isEmpty()
                ? text
                : PLACEHOLDER
                        .matcher(text)
                        .replaceAll(
                                found -> Matcher.quoteReplacement(point.getOrDefault(found.group(1), found.group())));
    }

    private static List<Map<String, String>> extend(
            List<Map<String, String>> points, String name, List<String> values) {
        if (values.isEmpty()) {
            throw new InputException(
                    "Setting `grid` " + name + " has no values. Write it as setting `grid` " + name + "=1,6,9.");
        }
        if ((long) points.size() * values.size() > MOST_ARMS) {
            throw new InputException("The grid makes more than 1,000,000 arms. Give it fewer values.");
        }
        List<Map<String, String>> extended = new ArrayList<>();
        for (Map<String, String> point : points) {
            for (String value : values) {
                Map<String, String> longer = new LinkedHashMap<>(point);
                longer.put(name, value);
                extended.add(Collections.unmodifiableMap(longer));
            }
        }
        return extended;
    }

    private static String name(String template, Map<String, String> point) {
        String rest = point.entrySet().stream()
                .filter(axis -> !mentions(template, axis.getKey()))
                .map(axis -> axis.getKey() + "=" + axis.getValue())
                .collect(Collectors.joining(","));
        return fill(template, point) + (rest.isEmpty() ? "" : "[" + rest + "]");
    }

    private static boolean mentions(String text, String name) {
        return text.contains("{" + name + "}");
    }
}
