package org.functionalbandits.internal.arms;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.PullException;
import org.functionalbandits.api.Sample;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.api.Samples;
import org.functionalbandits.internal.settings.MetricSettings;
import org.functionalbandits.internal.statistics.ResolvedFunctional;
import org.functionalbandits.internal.statistics.ResolvedRequirement;
import org.jspecify.annotations.Nullable;

/**
 * Takes from a pull's metrics what a run needs: the sample to rank, and a number for each of its columns. Those are the further
 * metrics that are named, and then the pull's expense if pulls are weighed by it.
 *
 * @param ranked the metric that is ranked; if null, a pull's own sample is, or else its only metric
 * @param spent the metric that is spent, if any
 * @param weighsTime whether pulls are weighed by how long they take
 */
public record PullMetrics(
        @Nullable String ranked,
        List<String> further,
        @Nullable String spent,
        boolean weighsTime) {
    /** Returns whether the last column is the pull's expense. */
    public boolean hasExpense() {
        return spent != null || weighsTime;
    }

    /** Returns the number of columns. */
    public int columns() {
        return further.size() + (hasExpense() ? 1 : 0);
    }

    /** Returns whether any metric is named. */
    boolean areNamed() {
        return ranked != null || !further.isEmpty();
    }

    /** Returns a metric's column. */
    int column(@Nullable String metric) {
        return metric == null || metric.equals(ranked) ? ResolvedRequirement.RANKED : further.indexOf(metric);
    }

    /**
     * Returns the sample to rank, with all of the pull's metrics.
     *
     * @param ownIsRanked whether a sample of its own is the ranked metric, whatever that is called
     * @throws PullException if it lacks a metric that is needed, or is not of this type
     */
    public Sample select(Sample pulled, SampleType type, boolean ownIsRanked) throws PullException {
        Map<String, Double> metrics = pulled.metrics();
        boolean hasOwn = pulled.type() != SampleType.NUMBER || !Double.isNaN(pulled.number());
        String name = ranked == null && !hasOwn ? onlyMetric(metrics) : ranked;
        Sample sample = name == null || (hasOwn && ownIsRanked && !metrics.containsKey(name))
                ? pulled
                : as(type, metric(metrics, name)).withMetrics(metrics);
        if (hasNaN(sample)) {
            throw new PullException("it gave NaN, which is no sample");
        }
        if (sample.type() != type) {
            throw new PullException(
                    "it gave " + ResolvedFunctional.words(sample.type()) + ", not " + ResolvedFunctional.words(type));
        }
        for (String needed : further) {
            metric(metrics, needed);
        }
        if (spent != null && !(expense(sample, 0) >= 0 && Double.isFinite(expense(sample, 0)))) {
            throw new PullException("its metric '" + spent + "' is " + expense(sample, 0)
                    + ", and what is spent must be a finite number, 0 or more");
        }
        return sample;
    }

    private static @Nullable String onlyMetric(Map<String, Double> metrics) throws PullException {
        List<String> names = metrics.keySet().stream()
                .filter(name -> !name.equals(MetricSettings.TIME))
                .toList();
        if (names.size() > 1) {
            throw new InputException("A pull has the metrics " + String.join(", ", names)
                    + ". Say which to rank, as in setting `metric` " + names.get(0) + ".");
        }
        if (names.isEmpty() && !metrics.isEmpty()) {
            throw new PullException("it gave no number to rank; to rank its time, use setting `metric` time");
        }
        return names.isEmpty() ? null : names.get(0);
    }

    private static double metric(Map<String, Double> metrics, String name) throws PullException {
        Double value = metrics.get(name);
        if (value == null) {
            throw new PullException("it gave no number for the metric '" + name + "'"
                    + (metrics.isEmpty()
                            ? ""
                            : ", only for " + String.join(", ", metrics.keySet()) + ". Check the name."));
        }
        return value;
    }

    /** Returns a number as a sample of a type, if it can be one. */
    static Sample as(SampleType type, double value) {
        if (type == SampleType.SYMBOL && !Double.isNaN(value)) {
            return Sample.ofSymbol(value == (long) value ? Long.toString((long) value) : Double.toString(value));
        }
        return type == SampleType.VECTOR && !Double.isNaN(value) ? Sample.ofVector(value) : Sample.ofNumber(value);
    }

    private static boolean hasNaN(Sample sample) {
        return sample.type().isPair()
                ? hasNaN(sample.first()) || hasNaN(sample.second())
                : sample.type() != SampleType.SYMBOL
                        && Arrays.stream(sample.vector()).anyMatch(Double::isNaN);
    }

    /** Returns the columns of a sample that has been {@linkplain #select selected}, given the seconds that its pull took or NaN. */
    public double[] columnsOf(Sample sample, double seconds) {
        double[] values = new double[columns()];
        Arrays.setAll(
                values,
                column -> column < further.size()
                        ? sample.metrics().getOrDefault(further.get(column), Double.NaN)
                        : expense(sample, seconds));
        return values;
    }

    /** Returns what a pull has cost; one that has failed has no sample. */
    public double expense(@Nullable Sample sample, double seconds) {
        if (spent == null) {
            return Double.isNaN(seconds) ? 0 : seconds;
        }
        return sample == null
                ? 0
                : sample.metrics()
                        .getOrDefault(spent, sample.type() == SampleType.NUMBER ? sample.number() : Double.NaN);
    }

    /** Returns each column's number as a sequence of one. */
    public static List<Samples> asColumns(double[] values) {
        return Arrays.stream(values).mapToObj(Samples::ofNumbers).toList();
    }
}
