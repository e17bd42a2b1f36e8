package org.functionalbandits.io.internal.read;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.api.Samples;
import org.functionalbandits.io.internal.read.cells.Row;
import org.functionalbandits.io.internal.read.cells.Words;
import org.functionalbandits.io.internal.read.table.DataTable;
import org.functionalbandits.io.internal.read.text.FileMessages;

/** Warns of numbers that were read correctly, but are probably not what the user means to rank. */
final class ValueWarnings {
    /** Common codes for a missing value; -99.99 is the one in Kenneth French's data library. */
    private static final double[] MARKERS = {-99, -99.9, -99.99, -999, -999.9, -999.99, -9999, -99999, 999, 9999, 99999
    };

    private static final Pattern PRICE_NAME = Pattern.compile("(?:adj\\.? ?)?close(?:/last)?|price|nav");
    /** The mean step of prices, as a share of their level, stays below this. */
    private static final double LARGEST_STEP = 0.15;

    /** From about so many values on, von Neumann's ratio tells a walk from independent samples. */
    private static final int LONG_SERIES = 20;
    /** In fewer rows the last may be the sum of the others by chance, as in 1, 2, 3. */
    private static final int FEWEST_COUNTED = 4;

    private ValueWarnings() {}

    /** Looks for markers of missing values, and for prices. */
    static void ofValues(List<DataArm> all, DataTable table, ReadContext context) {
        List<DataArm> arms = numeric(all);
        if (context.settings().prices || context.settings().measurements) {
            return;
        }
        for (DataArm arm : arms) {
            if (warnOfMarker(arm, context.messages())) {
                break;
            }
        }
        boolean dated = table.columns().stream().anyMatch(column -> DateColumns.holdsDates(table, column));
        long wandering =
                arms.stream().filter(arm -> wanders(arm.samples(), dated)).count();
        boolean named = dated
                && table.columns().stream()
                        .anyMatch(column -> column.isRead()
                                && PRICE_NAME
                                        .matcher(Words.folded(column.name()))
                                        .matches());
        if (2 * wandering > arms.size() || (named && wandering > 0)) {
            context.messages()
                    .warn("The values look like prices, not returns: each is close to the one before."
                            + " If they are, add setting `prices`.");
        }
    }

    /** A marker is suspect if it lies far beyond all other values. */
    private static boolean warnOfMarker(DataArm arm, FileMessages messages) {
        Samples samples = arm.samples();
        double marker = Double.NaN;
        double largestOther = 0;
        for (int i = 0; i < samples.size(); i++) {
            double value = samples.number(i);
            if (Math.abs(value) >= 99 && isMarker(value)) {
                marker = value;
            } else {
                largestOther = Math.max(largestOther, Math.abs(value));
            }
        }
        boolean suspect = Math.abs(marker) > 2 * largestOther || marker == -99.99 || marker < -999;
        if (suspect) {
            messages.warn(FileMessages.quote(arm.name()) + " holds " + Row.spell(marker)
                    + ", which often marks a missing value. If it does, add setting `missing` " + Row.spell(marker)
                    + ".");
        }
        return suspect;
    }

    private static boolean isMarker(double value) {
        for (double marker : MARKERS) {
            if (value == marker) {
                return true;
            }
        }
        return false;
    }

    /** Von Neumann's ratio of squared steps to variance is near 2 for independent samples, and near 0 for a walk. */
    private static boolean wanders(Samples samples, boolean dated) {
        int size = samples.size();
        if (size < (dated ? 3 : LONG_SERIES)) {
            return false;
        }
        double first = samples.number(0);
        double sum = 0;
        double squares = 0;
        double steps = 0;
        double squaredSteps = 0;
        for (int i = 1; i < size; i++) {
            double value = samples.number(i);
            if (value <= 0) {
                return false;
            }
            double step = value - samples.number(i - 1);
            sum += value - first;
            squares += (value - first) * (value - first);
            steps += Math.abs(step);
            squaredSteps += step * step;
        }
        double ratio = squaredSteps / (squares - sum * sum / size);
        boolean smallSteps = steps > 0 && steps / (size - 1) < LARGEST_STEP * (first + sum / size);
        return smallSteps && (size < LONG_SERIES ? first > 5 : ratio < (dated ? 1 : 0.5));
    }

    /** Looks, in a wide table, for a last row of totals. */
    static void ofLastRow(List<DataArm> all, FileMessages messages) {
        List<DataArm> arms = numeric(all);
        if (arms.size() > 1 && arms.stream().allMatch(arm -> endsInTotal(arm.samples()))) {
            messages.warn(
                    "The last row is the sum of the rows above it. If it is a total, remove it or label it 'Total'.");
        }
    }

    private static boolean endsInTotal(Samples samples) {
        double last = samples.number(samples.size() - 1);
        double sum = IntStream.range(0, samples.size() - 1)
                .mapToDouble(samples::number)
                .sum();
        return samples.size() >= FEWEST_COUNTED && Math.abs(sum - last) < 1e-6 * Math.abs(last);
    }

    private static List<DataArm> numeric(List<DataArm> arms) {
        return arms.stream()
                .filter(arm -> arm.samples().type() == SampleType.NUMBER
                        && arm.samples().size() > 0)
                .toList();
    }
}
