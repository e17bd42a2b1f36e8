package org.functionalbandits.io.internal.read.cells;

import java.util.Set;
import java.util.regex.Pattern;

/** The names that people and their tools give to rows and columns that hold no samples. */
public final class Labels {
    private static final Set<String> INDEX = Set.of("", "index", "id", "unnamed: 0");

    private static final Pattern TOTAL =
            Pattern.compile("(?:.* )?(?:(?:sub-?)?totals?|(?:gesamt|zwischen)?summe|gesamt(?:ergebnis)?):?");
    private static final Pattern STATISTIC = Pattern.compile("(?:n|count|sum|(?:geo)?mean|average|avg|median|mode"
            + "|min(?:imum)?|max(?:imum)?|range|iqr|var(?:iance)?|s\\.?[de]\\.?m?|%? ?(?:cv|rsd)|skew(?:ness)?|kurtosis"
            + "|(?:std?|standard)[. ]*(?:dev(?:iation)?|err(?:or)?)?|q[13]|[\\d.]+%(?: ci)?|unique|top|freq)[ .:(%)]*");

    private Labels() {}

    /** Returns whether a first column of this name is surely an index. */
    public static boolean isIndex(String name) {
        return INDEX.contains(Words.folded(name));
    }

    /** Returns whether it names a total or a subtotal, such as "East Total". */
    public static boolean isTotal(String name) {
        return TOTAL.matcher(Words.folded(name)).matches();
    }

    /** Returns whether it names a total or another statistic. Some, such as "N" and "25%", also name other things. */
    public static boolean isSummary(String name) {
        return isTotal(name) || STATISTIC.matcher(Words.folded(name)).matches();
    }
}
