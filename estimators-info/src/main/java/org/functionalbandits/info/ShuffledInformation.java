package org.functionalbandits.info;

import java.util.Map;
import java.util.TreeMap;

/**
 * The plug-in mutual information that a table has on average when one side's labels are shuffled. Each cell's count is
 * then hypergeometric (Vinh, Epps and Bailey, "Information theoretic measures for clusterings comparison", 2010).
 */
final class ShuffledInformation {
    /** Beyond this variance of a cell's count, the second-order expansion is within 0.1% of the sum. */
    private static final double LARGE_VARIANCE = 400;

    /** A count that is this much less likely than the likeliest one adds nothing that a double can hold. */
    private static final double NEGLIGIBLE = 1e-17;

    private ShuffledInformation() {}

    /** Returns it in nats. Labels with equal totals have equal terms, so each pair of totals is worked out once. */
    static double of(SymbolCounts rows, SymbolCounts columns) {
        double n = rows.total();
        Map<Double, Integer> columnTotals = multiplicities(columns);
        double sum = 0;
        for (Map.Entry<Double, Integer> row : multiplicities(rows).entrySet()) {
            for (Map.Entry<Double, Integer> column : columnTotals.entrySet()) {
                sum += (double) row.getValue() * column.getValue() * ofCell(row.getKey(), column.getKey(), n);
            }
        }
        return sum / n;
    }

    private static Map<Double, Integer> multiplicities(SymbolCounts counts) {
        Map<Double, Integer> multiplicities = new TreeMap<>();
        for (int position = 0; position < counts.size(); position++) {
            multiplicities.merge(counts.countAt(position), 1, Integer::sum);
        }
        return multiplicities;
    }

    /** Returns the mean of x·ln(x/μ), for the count x, with mean μ, in a row of a and a column of b samples. */
    private static double ofCell(double a, double b, double n) {
        if (a == n || b == n) {
            return 0;
        }
        double mean = a * b / n;
        double variance = mean * (1 - a / n) * (n - b) / (n - 1);
        if (variance > LARGE_VARIANCE) {
            return variance / (2 * mean);
        }
        // Each chance follows from its neighbour's, outward from the likeliest count. It is 0 past either end.
        double mode = Math.floor((a + 1) * (b + 1) / (n + 2));
        double chances = 1;
        double sum = term(mode, mean);
        for (int step = -1; step <= 1; step += 2) {
            double chance = 1;
            for (double x = mode; chance > NEGLIGIBLE; x += step) {
                chance *= step > 0
                        ? (a - x) * (b - x) / ((x + 1) * (n - a - b + x + 1))
                        : x * (n - a - b + x) / ((a - x + 1) * (b - x + 1));
                chances += chance;
                sum += chance * term(x + step, mean);
            }
        }
        return sum / chances;
    }

    /** Taking off x − μ, whose mean is 0, avoids cancellation between the terms. */
    private static double term(double count, double mean) {
        return count <= 0 ? mean : count * Math.log1p((count - mean) / mean) - (count - mean);
    }
}
