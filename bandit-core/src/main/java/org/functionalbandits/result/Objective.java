package org.functionalbandits.result;

import java.util.Optional;
import org.functionalbandits.api.Direction;
import org.functionalbandits.api.Interval;

/**
 * What the arms were compared by.
 *
 * @param functional the functional's spec as it was asked for, such as {@code p99}
 * @param estimator the estimator's spec, with its defaults
 * @param direction which end wins
 * @param unit the unit of the functional's values; empty if there is none
 * @param sampleUnit the unit of the samples; empty if there is none
 * @param tail the levels of the quantiles that decide the value, if they are one tail
 * @param top how many arms were to be chosen
 * @param confidence the verdict's level
 * @param tolerance the difference that does not matter
 */
public record Objective(
        String functional,
        String estimator,
        Direction direction,
        String unit,
        String sampleUnit,
        Optional<Interval> tail,
        int top,
        double confidence,
        double tolerance) {}
