package org.functionalbandits.arm;

import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.Samples;
import org.jspecify.annotations.Nullable;

/**
 * One arm's samples, and what is known of how they belong together. Unless told otherwise, they are taken to be in the order in
 * which they were measured. Immutable: each {@code with} method returns a copy.
 *
 * <pre>{@code
 * ArmData.of(Samples.ofNumbers(4.1, 4.2, 5.0, 5.1)).withClusters(new int[] {0, 0, 1, 1}, "fork")
 * }</pre>
 *
 * @since 1.1
 */
public final class ArmData implements Serializable {
    private static final long serialVersionUID = 1L;

    /** Up to here, a double holds every count exactly. */
    private static final long MOST_COUNTED = 1L << 53;

    private final Samples samples;
    private long @Nullable [] counts;
    private int @Nullable [] clusters;
    private String clusterWord = "cluster";
    private int @Nullable [] instances;
    private List<String> instanceNames = List.of();
    private boolean ordered = true;
    private long failed;
    private String unit = "";
    private boolean costs;
    private Map<String, ArmData> metrics = Map.of();

    private ArmData(Samples samples) {
        this.samples = samples;
    }

    /** Returns data of these samples. */
    public static ArmData of(Samples samples) {
        return new ArmData(samples);
    }

    /** Returns data of these numbers. */
    public static ArmData of(double... numbers) {
        return of(Samples.ofNumbers(numbers));
    }

    private ArmData changed(Consumer<ArmData> change) {
        ArmData copy = new ArmData(samples);
        copy.counts = counts;
        copy.clusters = clusters;
        copy.clusterWord = clusterWord;
        copy.instances = instances;
        copy.instanceNames = instanceNames;
        copy.ordered = ordered;
        copy.failed = failed;
        copy.unit = unit;
        copy.costs = costs;
        copy.metrics = metrics;
        change.accept(copy);
        return copy;
    }

    /** Has each sample stand as often as its count says. The order of counted samples means nothing. */
    public ArmData withCounts(long[] each) {
        check("count", each.length, LongStream.of(each));
        if (LongStream.of(each).asDoubleStream().sum() > (double) MOST_COUNTED) {
            throw new InputException("It counts more than " + MOST_COUNTED + " samples, which is the limit.");
        }
        return changed(copy -> {
            copy.counts = each.clone();
            copy.ordered = false;
        });
    }

    /**
     * Says which samples share a process, a user or a day.
     *
     * @param each a number for each sample, 0 or more, that is equal within a cluster
     * @param word what messages call one cluster, such as {@code fork}
     */
    public ArmData withClusters(int[] each, String word) {
        check("cluster", each.length, IntStream.of(each).asLongStream());
        return changed(copy -> {
            copy.clusters = each.clone();
            copy.clusterWord = word;
        });
    }

    /**
     * Says which problem, fold or date each sample is of.
     *
     * @param each a number for each sample, 0 or more, that means the same instance in every arm
     */
    public ArmData withInstances(int[] each) {
        return withInstances(each, List.of());
    }

    /** Says which instance each sample is of, by its position in a list of names that is the same for every arm. */
    public ArmData withInstances(int[] each, List<String> names) {
        check("instance", each.length, IntStream.of(each).asLongStream());
        if (!names.isEmpty() && IntStream.of(each).anyMatch(instance -> instance >= names.size())) {
            throw new InputException("An instance has no name: number them from 0 to " + (names.size() - 1) + ".");
        }
        return changed(copy -> {
            copy.instances = each.clone();
            copy.instanceNames = List.copyOf(names);
        });
    }

    private void check(String what, int length, LongStream values) {
        if (length != samples.size() || values.anyMatch(value -> value < 0)) {
            throw new InputException(
                    "It needs one " + what + ", 0 or more, for each of its " + samples.size() + " samples.");
        }
    }

    /** Says that the order of the samples means nothing, as in a table that has been sorted. */
    public ArmData unordered() {
        return changed(copy -> copy.ordered = false);
    }

    /** Says how many of the samples stand for pulls that failed. */
    public ArmData withFailed(long count) {
        return changed(copy -> copy.failed = count);
    }

    /** Names the unit of the samples, such as {@code ms}. */
    public ArmData withUnit(String name) {
        return changed(copy -> copy.unit = name);
    }

    /** Says that the samples are costs, not rewards. */
    public ArmData asCosts() {
        return changed(copy -> copy.costs = true);
    }

    /**
     * Adds a further metric, for requirements and spending limits. It has clusters, an order and a unit of its own. To be drawn from
     * by a run or to start a session, it needs one number for each of these samples.
     */
    public ArmData withMetric(String name, ArmData values) {
        Map<String, ArmData> more = new LinkedHashMap<>(metrics);
        more.put(name, values);
        return changed(copy -> copy.metrics = Collections.unmodifiableMap(more));
    }

    /** Returns the samples. */
    public Samples samples() {
        return samples;
    }

    /** Returns a copy of the counts. */
    public Optional<long[]> counts() {
        return Optional.ofNullable(counts).map(long[]::clone);
    }

    /** Returns a copy of each sample's cluster. */
    public Optional<int[]> clusters() {
        return Optional.ofNullable(clusters).map(int[]::clone);
    }

    /** Returns what messages call one cluster. */
    public String clusterWord() {
        return clusterWord;
    }

    /** Returns a copy of each sample's instance. */
    public Optional<int[]> instances() {
        return Optional.ofNullable(instances).map(int[]::clone);
    }

    /** Returns the names of the instances, if they have any. */
    public List<String> instanceNames() {
        return instanceNames;
    }

    /** Returns whether the order of the samples is that of their measurement. */
    public boolean isOrdered() {
        return ordered;
    }

    /** Returns how many samples stand for pulls that failed. */
    public long failed() {
        return failed;
    }

    /** Returns the unit, or the empty string. */
    public String unit() {
        return unit;
    }

    /** Returns whether the samples are known to be costs. */
    public boolean isCosts() {
        return costs;
    }

    /** Returns the further metrics, by name. */
    public Map<String, ArmData> metrics() {
        return metrics;
    }
}
