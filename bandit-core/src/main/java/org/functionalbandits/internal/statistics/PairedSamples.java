package org.functionalbandits.internal.statistics;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.api.Samples;

/** Two arms' samples, matched by their instances. */
public final class PairedSamples {
    /** How many rows are looked at to see whether the arms move together. It shows a correlation of 0.06. */
    private static final int MOST_CORRELATED = 2000;

    /** Arms that share nothing stray this many standard errors above no correlation about once in 160 times. */
    private static final double CLEAR_CORRELATION = 2.5;

    /** Shared instances are enough to judge by if they are this many, or else this share of the smaller arm's and at least three. */
    private static final int ENOUGH = 30;

    private static final double ENOUGH_SHARE = 0.2;

    /** One arm's part, with the instance of each of its samples. The instances of both parts are numbered from 0 together. */
    record Side(ArmStatistics statistics, IntUnaryOperator instance) {}

    private final Side first;
    private final Side second;
    private final int instances;
    private final boolean whole;
    private final int fewerInstances;
    private final Map<Boolean, Optional<PairedErrors>> errorsByRoughness = new HashMap<>(2);

    private PairedSamples(Side first, Side second, int instances, boolean whole, int fewerInstances) {
        this.first = first;
        this.second = second;
        this.instances = instances;
        this.whole = whole;
        this.fewerInstances = fewerInstances;
    }

    /** Returns the samples on the instances that both arms have met. */
    public static PairedSamples shared(ArmStatistics first, ArmStatistics second) {
        if (first.layout().aligned()) {
            int size = (int) Math.min(first.count(), second.count());
            IntUnaryOperator instance = Objects.requireNonNull(first.layout().instances());
            int instances = size == 0
                    ? 0
                    : instance.applyAsInt(size - 1) == size - 1
                            ? size
                            : IdRenumbering.size(IdRenumbering.first(size, instance));
            return new PairedSamples(
                    new Side(prefix(first, size), instance),
                    new Side(prefix(second, size), instance),
                    instances,
                    first.count() == second.count(),
                    instances);
        }
        BitSet own = instancesOf(first);
        BitSet other = instancesOf(second);
        int fewer = Math.min(own.cardinality(), other.cardinality());
        boolean whole = own.equals(other);
        own.and(other);
        return on(own, first, second, whole, fewer);
    }

    /** Returns all the samples of both arms. */
    public static PairedSamples all(ArmStatistics first, ArmStatistics second) {
        BitSet either = instancesOf(first);
        either.or(instancesOf(second));
        return on(either, first, second, true, 0);
    }

    private static ArmStatistics prefix(ArmStatistics arm, int size) {
        return size == arm.count() ? arm : arm.part(arm.samples().slice(0, size), arm.layout());
    }

    private static BitSet instancesOf(ArmStatistics arm) {
        BitSet met = new BitSet();
        IntStream.range(0, (int) arm.count())
                .map(Objects.requireNonNull(arm.layout().instances()))
                .forEach(met::set);
        return met;
    }

    private static PairedSamples on(
            BitSet chosen, ArmStatistics first, ArmStatistics second, boolean whole, int fewerInstances) {
        int[] number = new int[chosen.length()];
        int next = 0;
        for (int instance = chosen.nextSetBit(0); instance >= 0; instance = chosen.nextSetBit(instance + 1)) {
            number[instance] = next++;
        }
        return new PairedSamples(
                side(first, chosen, number), side(second, chosen, number), next, whole, fewerInstances);
    }

    private static Side side(ArmStatistics arm, BitSet chosen, int[] number) {
        IntUnaryOperator instance = Objects.requireNonNull(arm.layout().instances());
        int[] rows = IntStream.range(0, (int) arm.count())
                .filter(row -> chosen.get(instance.applyAsInt(row)))
                .toArray();
        return new Side(
                rows.length == arm.count()
                        ? arm
                        : arm.part(arm.samples().select(rows), arm.layout().select(i -> rows[i])),
                i -> number[instance.applyAsInt(rows[i])]);
    }

    /** Returns the statistics of the first arm's part. */
    public ArmStatistics first() {
        return first.statistics;
    }

    /** Returns the statistics of the second arm's part. */
    public ArmStatistics second() {
        return second.statistics;
    }

    /** Returns the number of instances. */
    public int instances() {
        return instances;
    }

    /** Returns whether no sample of either arm has been left out. */
    public boolean isWhole() {
        return whole;
    }

    /** Returns whether the arms share enough to be judged by. */
    public boolean isEnough() {
        return hasEstimates()
                && (instances >= ENOUGH || (instances >= 3 && instances >= ENOUGH_SHARE * fewerInstances));
    }

    /** Returns whether both parts have an estimate. */
    public boolean hasEstimates() {
        return first().hasEstimate() && second().hasEstimate();
    }

    /** Returns the standard errors of the two scores and of their difference, if the estimator and the samples allow. */
    public Optional<PairedErrors> errors(boolean rough) {
        return errorsByRoughness.computeIfAbsent(
                rough, key -> new PairedErrorFinder(first, second, instances, rough).find());
    }

    /** Returns whether the two arms' numbers clearly rise and fall together, by their ranks. Other samples are taken to. */
    public boolean isCorrelated() {
        if (first().samples().type() != SampleType.NUMBER) {
            return true;
        }
        int size = Math.min(instances, MOST_CORRELATED);
        return size > 2
                && new SpearmansCorrelation().correlation(lastOn(first, size), lastOn(second, size))
                                * Math.sqrt(size - 1.0)
                        > CLEAR_CORRELATION;
    }

    private static double[] lastOn(Side side, int instances) {
        double[] values = new double[instances];
        Samples samples = side.statistics.samples();
        for (int row = 0; row < samples.size(); row++) {
            int instance = side.instance.applyAsInt(row);
            if (instance < instances) {
                values[instance] = samples.number(row);
            }
        }
        return values;
    }
}
