package org.functionalbandits.internal.verdict;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.functionalbandits.api.Interval;
import org.functionalbandits.internal.statistics.ArmStatistics;
import org.functionalbandits.internal.statistics.PairedSamples;
import org.functionalbandits.result.Margin;

/** Compares the arms at one moment, paired or not. Verdicts, margins and changes all come from it. */
public final class Comparison {
    /** The leads of an arm over another, and of the other over it. */
    private record Leads(BoundedDifference ofArm, BoundedDifference ofOther) {}

    private final Ranking ranking;
    private final Bounds bounds;
    private final Map<Long, Leads> pairedLeads = new HashMap<>();

    Comparison(Ranking ranking, Bounds bounds) {
        this.ranking = ranking;
        this.bounds = bounds;
    }

    Ranking ranking() {
        return ranking;
    }

    Bounds bounds() {
        return bounds;
    }

    ArmStatistics statistics(int arm) {
        return ranking.statistics().ranked(arm);
    }

    /** Returns how much better one arm is than another. The bounds that could make a verdict wrong hold all at once. */
    BoundedDifference lead(int ahead, int behind) {
        if (!ranking.hasEstimate(ahead) || !ranking.hasEstimate(behind)) {
            return BoundedDifference.unbounded(Double.NaN, Double.NaN);
        }
        if (!ranking.pairing().hasInstances()) {
            return bounds.lead(statistics(ahead), statistics(behind), ranking.pairing() == Pairing.NONE);
        }
        int first = Math.min(ahead, behind);
        int second = Math.max(ahead, behind);
        Leads leads = pairedLeads.computeIfAbsent((long) first * ranking.arms() + second, key -> paired(first, second));
        return ahead == first ? leads.ofArm : leads.ofOther;
    }

    private Leads paired(int arm, int other) {
        PairedSamples shared = ranking.shared(arm, other);
        if (shared.isWhole() || (ranking.pairing() == Pairing.TRIALS && shared.hasEstimates())) {
            return leads(shared);
        }
        if (!shared.isEnough()) {
            boolean independent = shared.instances() == 0;
            return new Leads(
                    bounds.lead(statistics(arm), statistics(other), independent),
                    bounds.lead(statistics(other), statistics(arm), independent));
        }
        Leads onAll = leads(PairedSamples.all(statistics(arm), statistics(other)));
        Leads onShared = leads(shared);
        return new Leads(lesser(onAll.ofArm, onShared.ofArm), lesser(onAll.ofOther, onShared.ofOther));
    }

    private Leads leads(PairedSamples pair) {
        return new Leads(bounds.lead(pair, true), bounds.lead(pair, false));
    }

    private static BoundedDifference lesser(BoundedDifference one, BoundedDifference other) {
        return one.least() <= other.least() ? one : other;
    }

    /** Returns how far an arm is from another, in the functional's own terms, if both have estimates that can be subtracted. */
    Optional<Margin> margin(int arm, int against) {
        if (!ranking.hasEstimate(arm) || !ranking.hasEstimate(against)) {
            return Optional.empty();
        }
        PairedSamples shared = ranking.pairing() == Pairing.TRIALS ? ranking.shared(arm, against) : null;

        double own = (shared != null && shared.hasEstimates() ? shared.first() : statistics(arm)).estimate();
        double other = (shared != null && shared.hasEstimates() ? shared.second() : statistics(against)).estimate();
        double sign = statistics(arm).sign();
        if (Double.isNaN(own - other)) {
            return Optional.empty();
        }
        BoundedDifference upward = sign > 0 ? lead(arm, against) : lead(against, arm);
        BoundedDifference downward = sign > 0 ? lead(against, arm) : lead(arm, against);
        boolean hasRatio = own > 0 && other > 0 && Double.isFinite(own / other) && own / other > 0;
        return Optional.of(new Margin(
                statistics(against).name(),
                own - other + 0.0,
                around(own - other, upward.least(), -downward.least()),
                hasRatio ? OptionalDouble.of(own / other) : OptionalDouble.empty(),
                hasRatio
                        ? Optional.of(around(own / other, upward.leastRatio(), 1 / downward.leastRatio()))
                        : Optional.empty()));
    }

    private static Interval around(double estimate, double low, double high) {
        return new Interval(Math.min(low, estimate) + 0.0, Math.max(high, estimate) + 0.0);
    }
}
