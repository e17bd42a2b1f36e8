package org.functionalbandits.api;

import java.util.List;
import java.util.function.DoubleBinaryOperator;

/**
 * The paper's Q(n, x): a bound on the chance that an estimate from n samples is at least x too high, and also on the
 * chance that it is at least x too low.
 */
public interface QBound {
    /** Returns a bound from its parts. */
    static QBound of(String assumptions, boolean finiteSample, DoubleBinaryOperator probability) {
        return new QBound() {
            @Override
            public double probability(double samples, double deviation) {
                return Math.min(1, probability.applyAsDouble(samples, deviation));
            }

            @Override
            public String assumptions() {
                return assumptions;
            }

            @Override
            public boolean isFiniteSample() {
                return finiteSample;
            }
        };
    }

    /**
     * Returns Q(n, x), from 0 to 1. It never rises with either argument, and is 1 where the bound says nothing.
     *
     * @param samples n, which is positive but need not be whole: the paper's theorem asks for (T − H) / H
     * @param deviation x, which is positive
     */
    double probability(double samples, double deviation);

    /** Returns what it assumes, as a clause that can follow "assumes that": "every sample lies in 0 to 1". */
    String assumptions();

    /** Returns whether it holds at every n, rather than resting on asymptotic constants. */
    boolean isFiniteSample();

    /**
     * Returns distributions of numbers that meet its assumptions, for the test kit to try it on. If there are none, a
     * finite-sample bound must hold for any samples from 0 to 1, a fair coin among them.
     *
     * @since 1.1
     */
    default List<Distribution> examples() {
        return List.of();
    }

    /**
     * Returns this bound with these {@link #examples}, each {@link Distribution.Discrete} or
     * {@link Distribution.Continuous}.
     *
     * @since 1.1
     */
    default QBound withExamples(Distribution... distributions) {
        QBound bound = this;
        List<Distribution> examples = List.of(distributions);
        return new QBound() {
            @Override
            public double probability(double samples, double deviation) {
                return bound.probability(samples, deviation);
            }

            @Override
            public String assumptions() {
                return bound.assumptions();
            }

            @Override
            public boolean isFiniteSample() {
                return bound.isFiniteSample();
            }

            @Override
            public List<Distribution> examples() {
                return examples;
            }
        };
    }
}
