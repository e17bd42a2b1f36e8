package org.functionalbandits.api;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;

/**
 * What is measured: a number that describes an arm's distribution, such as its mean or its entropy. For the usual
 * case, use {@link #of(Declaration, Function)}.
 */
public interface Functional extends Extension {
    /**
     * Returns a functional of numbers with one estimator, whose id is {@code sample}. The highest value is best, or
     * the lowest if the samples are costs.
     */
    static Functional of(Declaration declaration, Function<Context, Estimator> estimator) {
        return of(declaration, Direction.HIGHEST, Direction.LOWEST, estimator);
    }

    /** Returns a functional like {@link #of(Declaration, Function)}, but whose direction costs do not change: a spread, say. */
    static Functional of(Declaration declaration, Direction best, Function<Context, Estimator> estimator) {
        return of(declaration, best, best, estimator);
    }

    private static Functional of(
            Declaration declaration, Direction ofRewards, Direction ofCosts, Function<Context, Estimator> estimator) {
        List<EstimatorFactory> estimators = List.of(EstimatorFactory.of(
                declaration.id(),
                Declaration.of("sample", "its value on the samples"),
                Set.of(SampleType.NUMBER),
                estimator));
        return new Functional() {
            @Override
            public Declaration declaration() {
                return declaration;
            }

            @Override
            public List<EstimatorFactory> estimators() {
                return estimators;
            }

            @Override
            public Direction direction(boolean costs) {
                return costs ? ofCosts : ofRewards;
            }
        };
    }

    /**
     * Returns its own estimators. They say which types of sample it takes, and the first that takes a type is the
     * default for that type. Other plugins may add more.
     */
    List<EstimatorFactory> estimators();

    /** Returns which end wins, unless the user overrides it. A measure of risk returns {@code LOWEST} either way. */
    default Direction direction(boolean costs) {
        return costs ? Direction.LOWEST : Direction.HIGHEST;
    }

    /** Returns whether it compares an arm with a {@linkplain Context#reference() reference sample}. */
    default boolean needsReference() {
        return false;
    }

    /**
     * Returns the arguments that a shorthand stands for, or nothing if it is not one of this functional's. The
     * quantile turns {@code p99} into {@code p=0.99}. Asked only about names that no functional has declared.
     *
     * @throws InputException if the shorthand is ambiguous; the user sees it unless another functional takes the name
     */
    default Optional<Arguments> expand(String shorthand) {
        return Optional.empty();
    }

    /**
     * Checks the arguments against each other, and returns them in the one form that its estimators read.
     *
     * @throws InputException if they contradict each other
     */
    default Arguments normalize(Arguments arguments) {
        return arguments;
    }

    /** Returns its true value on a known distribution, from a closed form or quadrature, for plans and simulations. */
    default OptionalDouble exactValue(Context context, Distribution distribution) {
        return OptionalDouble.empty();
    }

    /**
     * Returns the levels of the quantiles that decide its value, if they are one tail: 0 to 0.05 for the lowest 5%.
     * Schedules trust few samples less when the tail is thin, and the report marks it.
     */
    default Optional<Interval> tail(Context context) {
        return Optional.empty();
    }

    /**
     * Returns the interval that its true value lies in on every distribution: 0 to infinity for an entropy, say.
     * Confidence intervals are cut to it. An estimate is not, and may lie outside.
     *
     * @since 1.1
     */
    default Interval possibleValues(Context context) {
        return Interval.UNBOUNDED;
    }

    /** Returns the unit of its values, given the unit of the samples. The empty string stands for none. */
    default String unit(Context context, String sampleUnit) {
        return "";
    }

    /** Returns warnings about settings that are allowed but probably not meant, as whole sentences. */
    default List<String> warnings(Context context) {
        return List.of();
    }
}
