package org.functionalbandits.internal.verdict;

import java.util.Optional;
import org.functionalbandits.internal.settings.DecisionSettings;
import org.functionalbandits.result.Change;

/**
 * The answer that the arms' samples give at one moment: what is selected, and which arms leave that in doubt. Each
 * question that a run can be asked is one implementation, which {@link DecisionFactory} picks.
 */
public abstract class Decision {
    /** With fewer samples, the next few narrow an interval far faster than as 1/√n, since Student's t is still falling. */
    private static final int FEWEST_TO_FORECAST = 8;

    final Comparison comparison;
    final Ranking ranking;
    final RequirementChecks requirements;
    final DecisionSettings settings;

    Decision(Comparison comparison, RequirementChecks requirements, DecisionSettings settings) {
        this.comparison = comparison;
        this.ranking = comparison.ranking();
        this.requirements = requirements;
        this.settings = settings;
    }

    /** Returns the selected arms, in any order. */
    public abstract int[] selected();

    /** Returns whether the verdict is decided. */
    public abstract boolean isDecided();

    /** Returns whether an arm is selected, or may be as good as one that is. */
    abstract boolean isContender(int arm);

    /** Returns whether more pulls of an arm could help to decide. */
    public boolean isInDoubt(int arm) {
        return isContender(arm);
    }

    /** Returns how an arm differs from the baseline, if there is one and it is another arm. */
    public Optional<Change> change(int arm) {
        return Optional.empty();
    }

    /** Returns what would settle the verdict, which is undecided. */
    abstract DecisionForecast forecast();

    /** Returns the difference from an arm that does not matter. */
    final double toleranceAgainst(int arm) {
        return settings.relativeTolerance() == 0 || !ranking.hasEstimate(arm)
                ? settings.tolerance()
                : settings.toleranceAgainst(comparison.statistics(arm).estimate());
    }

    /** Returns the further pulls that would multiply each arm's samples by its growth, or 0 if that cannot be foreseen. */
    final double morePulls(double[] growth) {
        double pulls = 0;
        for (int arm = 0; arm < growth.length; arm++) {
            if (growth[arm] > 0 && comparison.statistics(arm).count() < FEWEST_TO_FORECAST) {
                return 0;
            }
            pulls += Math.max(0, growth[arm] - 1)
                    * (double) comparison.statistics(arm).count();
        }
        return pulls;
    }
}
