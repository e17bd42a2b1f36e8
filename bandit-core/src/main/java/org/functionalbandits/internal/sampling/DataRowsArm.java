package org.functionalbandits.internal.sampling;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.functionalbandits.api.Distribution;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.Pull;
import org.functionalbandits.api.Sample;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.api.Samples;
import org.jspecify.annotations.Nullable;

/** Rows of data, drawn at random with replacement. A row with a count is drawn in proportion to it. In a paired run, they are taken in the order of their instances instead. */
public final class DataRowsArm implements DrawnArm {
    private static final long MOST_EXPANDED = 20_000_000;

    private final Samples rows;
    private final long @Nullable [] cumulative;
    private final long total;
    private final Map<String, Samples> metrics;
    private final int instances;

    /** Creates the arm of rows that each count once, or as often as {@code counts} says. */
    public DataRowsArm(Samples rows, long @Nullable [] counts) {
        this(rows, counts, Map.of(), 0);
    }

    /**
     * Creates the arm of rows with further metrics.
     *
     * @param instances if not 0, the rows are pass after pass over this many instances of a paired run
     */
    public DataRowsArm(Samples rows, long @Nullable [] counts, Map<String, Samples> metrics, int instances) {
        this.rows = rows;
        this.metrics = metrics;
        this.instances = instances;
        this.cumulative = counts == null ? null : counts.clone();
        if (cumulative != null) {
            for (int i = 1; i < cumulative.length; i++) {
                cumulative[i] += cumulative[i - 1];
            }
        }
        this.total = cumulative == null || cumulative.length == 0 ? rows.size() : cumulative[cumulative.length - 1];
    }

    /** Returns the number of samples, counts included. */
    public long total() {
        return total;
    }

    /**
     * Returns the samples one by one, for a use that cannot take counts.
     *
     * @param subject what these samples are, to start an error with
     */
    public Samples expanded(String subject) {
        if (cumulative == null) {
            return rows;
        }
        if (total > MOST_EXPANDED) {
            throw new InputException(subject + " counts " + total + " samples, but is needed one sample at a time,"
                    + " which works for at most 20,000,000. Use fewer, or an estimator that takes counts.");
        }
        return thinned((int) total);
    }

    /** Returns all the samples in order if there are at most this many, or else this many at even steps. */
    public Samples thinned(int most) {
        int size = (int) Math.min(most, total);
        int[] chosen = new int[size];
        Arrays.setAll(chosen, i -> rowAt((long) ((i + 0.5) * total / size)));
        return rows.select(chosen);
    }

    @Override
    public Samples draw(long key, long firstPull, int count, DrawBuffer buffer) {
        PullRandom random = new PullRandom(key, firstPull);
        int[] chosen = new int[count];
        for (int i = 0; i < count; i++) {
            random.moveTo(firstPull + i);
            chosen[i] = rowOf(random);
        }
        return rows.select(chosen);
    }

    @Override
    public Sample pull(Pull pull) {
        int row = rowOf((PullRandom) pull);
        Map<String, Double> ofRow = new LinkedHashMap<>();
        metrics.forEach((name, values) -> ofRow.put(name, values.number(row)));
        return SymbolTable.sampleAt(rows, row).withMetrics(ofRow);
    }

    private int rowOf(PullRandom pull) {
        return instances == 0
                ? rowAt(pull.nextLong(total))
                : (int) (Math.max(0, pull.index()) / instances) * instances + pull.instanceAmong(instances);
    }

    /** Returns the row that holds a position among all the samples, counts included. */
    public int rowAt(long position) {
        if (cumulative == null) {
            return (int) position;
        }
        int low = 0;
        int high = cumulative.length - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (cumulative[middle] > position) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    @Override
    public int symbols() {
        return symbolsIn(rows);
    }

    private static int symbolsIn(Samples samples) {
        if (samples.type().isPair()) {
            return Math.max(symbolsIn(samples.first()), symbolsIn(samples.second()));
        }
        return samples.type() == SampleType.SYMBOL
                ? IntStream.range(0, samples.size()).map(samples::symbol).max().orElse(-1) + 1
                : 0;
    }

    @Override
    public Optional<Distribution> distribution() {
        if (rows.type() != SampleType.NUMBER && rows.type() != SampleType.SYMBOL) {
            return Optional.empty();
        }
        double[] values = rows.sorted();
        int distinct = 0;
        for (int i = 0; i < values.length; i++) {
            if (distinct == 0 || values[i] != values[distinct - 1]) {
                values[distinct++] = values[i] + 0.0; // turns -0.0 into 0.0, which a binary search tells apart
            }
        }
        double[] weights = new double[distinct];
        for (int row = 0; row < rows.size(); row++) {
            weights[Arrays.binarySearch(values, 0, distinct, rows.number(row) + 0.0)] +=
                    cumulative == null ? 1 : (double) (cumulative[row] - (row == 0 ? 0 : cumulative[row - 1]));
        }
        return Optional.of(new DiscreteDistribution(Arrays.copyOf(values, distinct), weights));
    }
}
