package org.functionalbandits.internal.verdict;

/**
 * The answer that the arms' samples give at one moment: what is selected, and which arms leave that in doubt. Each
 * question that a run can be asked is one implementation, which {@link DecisionFactory} picks.
 */
public interface Decision {
    /** Returns the comparison that it rests on. */
    Comparison comparison();

    /** Returns the selected arms, in any order. */
    int[] selected();

    /** Returns whether the verdict is decided. */
    boolean isDecided();

    /** Returns whether an arm is selected, or keeps the verdict from being decided. */
    boolean isContender(int arm);

    /** Returns what would settle the doubts about these contenders, none of which is selected. */
    DecisionForecast forecast(int[] rivals);
}
