package org.functionalbandits.io.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.functionalbandits.Plugins;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.io.DataFile;
import org.functionalbandits.io.internal.read.cells.DateParser;
import org.functionalbandits.io.internal.read.cells.NumberParser;
import org.functionalbandits.io.internal.read.format.InstalledFormat;
import org.jspecify.annotations.Nullable;

/** How to read a data file. The methods of the same names in {@link DataFile} say what each field means. */
public final class ReadSettings {
    public final List<String> columns = new ArrayList<>();
    public final List<String> exclude = new ArrayList<>();
    public final List<Map.Entry<String, String>> where = new ArrayList<>();
    public final List<String> missing = new ArrayList<>();
    public boolean prices;
    public @Nullable String sheet;
    public @Nullable String target;
    public @Nullable String armColumn;
    public @Nullable String valueColumn;
    public @Nullable String counts;
    public @Nullable String encoding;
    public @Nullable String separator;
    public @Nullable String header;
    public @Nullable String decimal;
    public @Nullable String dateOrder;
    public @Nullable String reference;
    public @Nullable String format;
    public @Nullable String clusterColumn;
    public @Nullable String groupColumn;

    /** Whether the file is one side of a comparison, whose benchmarks need not share a unit or a direction. */
    public boolean compared;

    public @Nullable String instanceColumn;
    public @Nullable String outOf;
    public @Nullable String layout;

    /** The arguments of the command that reads the file, if there is one. */
    public List<String> command = List.of();

    /** Whether the highest value wins only because nothing has said otherwise. */
    public boolean assumesRewards;

    /** Whether the user vouches that all rows are independent. */
    public boolean independent;

    /** What the file shares with the others that are read with it, if any. */
    @Nullable
    SeveralFiles several;

    /** The layouts that a user can name. */
    enum Layout {
        WIDE,
        LONG,
        ROWS
    }

    /** The metrics that are needed beside the ranked one. */
    public List<String> furtherMetrics = List.of();

    /** The installed plugins, which find a format by its name. */
    public @Nullable Plugins plugins;

    /** The data formats of those plugins. */
    public List<InstalledFormat> formats = List.of();

    /** The types of sample that the functional takes. */
    public Set<SampleType> types = Set.of(SampleType.NUMBER);

    /** Whether the file is the growing, always long one of a session. */
    public boolean measurements;

    /** The arms that the measurements are of, if the user named them. */
    public List<String> arms = List.of();

    /** Uses the data formats of these plugins. */
    public void use(Plugins installed) {
        plugins = installed;
        formats = InstalledFormat.of(installed.installed());
    }

    boolean takes(SampleType type) {
        return types.contains(type);
    }

    /** Returns whether words can be samples, alone or in pairs. */
    boolean takesSymbols() {
        return takes(SampleType.SYMBOL) || onlyPairs();
    }

    /** Returns whether a setting names the columns that hold a row's values, as only a long table or one of counts has them. */
    boolean namesValues() {
        return valueColumn != null || counts != null || outOf != null || measurements || !furtherMetrics.isEmpty();
    }

    /** Returns the layout that the user named, having checked that the settings of a table go together. */
    @Nullable
    Layout layout() {
        if (target != null && types.stream().noneMatch(SampleType::isPair)) {
            throw new InputException("Setting `target` makes pairs, which this functional does not take."
                    + " Add setting `by` mutual-information, or remove setting `target`.");
        }
        if ((counts != null || outOf != null)
                && (prices
                        || onlyPairs()
                        || !furtherMetrics.isEmpty()
                        || (counts != null && (valueColumn != null || outOf != null)))) {
            throw new InputException(
                    counts == null
                            ? "Setting `outOf` gives only ones and zeros. Remove setting `prices`, setting `target` and any limit on another metric."
                            : "Setting `counts` gives single values. Remove setting `prices`, setting `valueColumn`, setting `outOf`, setting `target` and any limit on another metric.");
        }
        if (layout == null) {
            return null;
        }
        Layout named = switch (layout.toLowerCase(Locale.ROOT)) {
            case "wide" -> Layout.WIDE;
            case "long" -> Layout.LONG;
            case "rows" -> Layout.ROWS;
            default -> throw InputException.unknown("setting `layout`", layout, List.of("wide", "long", "rows"));
        };
        if (named != Layout.LONG && namesValues()) {
            throw new InputException(
                    "Only a long table has a column for each metric, or counts. Remove setting `layout` " + layout
                            + ", or the settings that name such columns.");
        }
        if (named == Layout.WIDE
                ? armColumn != null
                : named == Layout.ROWS && (prices || onlyPairs() || clusterColumn != null || instanceColumn != null)) {
            throw new InputException("Setting `layout` " + layout + " does not go with "
                    + (named == Layout.WIDE
                            ? "setting `armColumn`"
                            : "setting `prices`, setting `target`, setting `clusterColumn` or setting `instanceColumn`")
                    + ". Remove one.");
        }
        return named;
    }

    boolean onlyPairs() {
        return types.stream().allMatch(SampleType::isPair);
    }

    Optional<String> reference() {
        return Optional.ofNullable(reference);
    }

    /** Returns whether the user has said which columns to read. */
    public boolean namesColumns() {
        return !columns.isEmpty()
                || !exclude.isEmpty()
                || armColumn != null
                || valueColumn != null
                || describesLayout();
    }

    /** Returns whether the user has asked for a layout that only a plain table can have. */
    public boolean describesLayout() {
        return prices || target != null || counts != null || outOf != null || layout != null;
    }

    /** Returns the user's choice of decimal mark, if any. */
    public NumberParser.@Nullable Mark decimalMark() {
        if (decimal == null) {
            return null;
        }
        return switch (decimal.toLowerCase(Locale.ROOT)) {
            case "point", "dot", "." -> NumberParser.Mark.POINT;
            case "comma", "," -> NumberParser.Mark.COMMA;
            default -> throw InputException.unknown("setting `decimal`", decimal, List.of("point", "comma"));
        };
    }

    DateParser.@Nullable Order dateOrder() {
        if (dateOrder == null) {
            return null;
        }
        return switch (dateOrder.toLowerCase(Locale.ROOT)) {
            case "dmy" -> DateParser.Order.DMY;
            case "mdy" -> DateParser.Order.MDY;
            case "ymd" -> DateParser.Order.YMD;
            default -> throw InputException.unknown("setting `dateOrder`", dateOrder, List.of("dmy", "mdy", "ymd"));
        };
    }
}
