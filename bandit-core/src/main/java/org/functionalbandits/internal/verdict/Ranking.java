package org.functionalbandits.internal.verdict;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.functionalbandits.internal.statistics.PairedErrors;
import org.functionalbandits.internal.statistics.PairedSamples;
import org.functionalbandits.internal.statistics.StatisticsTable;
import org.jspecify.annotations.Nullable;

/** The arms' scores at one moment, on one footing even where they have met different instances. */
public final class Ranking {
    private final StatisticsTable statistics;
    private final BitSet dropped;
    private final Pairing pairing;
    private double @Nullable [] pairedScores;
    private int mostPulled;

    /** Only the latest pair is kept, since each may hold a copy of an arm's samples. */
    private @Nullable PairedSamples latest;

    private int latestFirst;
    private int latestSecond;

    /**
     * Creates the ranking, which holds until more samples come.
     *
     * @param dropped the arms that have failed, and are no longer compared
     */
    public Ranking(StatisticsTable statistics, BitSet dropped, Pairing pairing) {
        this.statistics = statistics;
        this.dropped = dropped;
        this.pairing = pairing;
    }

    /** Returns the statistics. */
    public StatisticsTable statistics() {
        return statistics;
    }

    Pairing pairing() {
        return pairing;
    }

    int arms() {
        return statistics.arms();
    }

    /** Returns whether an arm has failed, and is no longer compared. */
    boolean isDropped(int arm) {
        return dropped.get(arm);
    }

    int armsCompared() {
        return arms() - dropped.cardinality();
    }

    boolean hasEstimate(int arm) {
        return !dropped.get(arm) && statistics.ranked(arm).hasEstimate();
    }

    /** Returns an arm's ranked score, or −∞ if its estimates miss a requirement. */
    public double score(int arm) {
        return statistics.meetsRequirements(arm) ? rankedScore(arm) : Double.NEGATIVE_INFINITY;
    }

    /** Returns an arm's score. In a paired run, that is the most pulled arm's, plus their difference on the trials that they share. */
    public double rankedScore(int arm) {
        double own = statistics.ranked(arm).score();
        if (pairing != Pairing.TRIALS || !Double.isFinite(own)) {
            return own;
        }
        if (pairedScores == null) {
            pairedScores = new double[arms()];
            Arrays.fill(pairedScores, Double.NaN);
            mostPulled = IntStream.range(0, arms())
                    .boxed()
                    .max(Comparator.<Integer, Boolean>comparing(each ->
                                    Double.isFinite(statistics.ranked(each).score()))
                            .thenComparingLong(each -> statistics.ranked(each).count())
                            .thenComparingDouble(each -> statistics.ranked(each).score()))
                    .orElseThrow();
        }
        if (Double.isNaN(pairedScores[arm])) {
            PairedSamples shared = shared(arm, mostPulled);
            double easier =
                    shared.second().score() - statistics.ranked(mostPulled).score();
            pairedScores[arm] = Double.isFinite(easier) && shared.first().hasEstimate()
                    ? shared.first().score() - easier
                    : own;
        }
        return pairedScores[arm];
    }

    /** Returns a standard error of the difference between two arms that is good enough to steer by. */
    public double roughError(int arm, int other) {
        Optional<PairedErrors> paired =
                pairing.hasInstances() ? shared(arm, other).errors(true) : Optional.empty();
        return paired.isPresent()
                ? paired.get().difference()
                : Math.hypot(
                        statistics.ranked(arm).roughUncertainty().standardError(),
                        statistics.ranked(other).roughUncertainty().standardError());
    }

    /** Returns two arms' samples on the instances that both have met. */
    PairedSamples shared(int first, int second) {
        if (latest == null || latestFirst != first || latestSecond != second) {
            latest = PairedSamples.shared(statistics.ranked(first), statistics.ranked(second));
            latestFirst = first;
            latestSecond = second;
        }
        return latest;
    }
}
