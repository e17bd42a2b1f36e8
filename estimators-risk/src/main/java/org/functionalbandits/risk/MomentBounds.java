package org.functionalbandits.risk;

import java.util.List;
import java.util.Set;
import org.functionalbandits.api.Arguments;
import org.functionalbandits.api.BoundFactory;
import org.functionalbandits.api.Context;
import org.functionalbandits.api.Declaration;
import org.functionalbandits.api.Parameter;
import org.functionalbandits.api.QBound;

/** The Q-bounds of the mean, of mean-variance and of a share. */
final class MomentBounds {
    private MomentBounds() {}

    static List<BoundFactory> all() {
        Set<String> sample = Set.of("sample");
        return List.of(
                BoundFactory.of(
                        Mean.ID,
                        sample,
                        Declaration.of("hoeffding", "for samples within setting `range`"),
                        MomentBounds::hoeffding),
                BoundFactory.of(
                        Mean.ID,
                        sample,
                        Declaration.of(
                                "sub-gaussian",
                                "for tails no heavier than a normal distribution's",
                                Parameter.number("sigma", "the standard deviation of that normal distribution")
                                        .above(0)
                                        .withExample("1")),
                        (arguments, context) -> subGaussian(arguments)),
                BoundFactory.of(
                        MeanVariance.ID,
                        sample,
                        Declaration.of("mcdiarmid", "for samples within setting `range`"),
                        MomentBounds::mcDiarmid),
                BoundFactory.of(
                        MeanVariance.ID,
                        sample,
                        Declaration.of("hoeffding", "the paper's bound, for samples within setting `range`"),
                        MomentBounds::hoeffdingTwice),
                BoundFactory.of(
                        ShareAbove.ID,
                        sample,
                        Declaration.of("hoeffding", "for any samples"),
                        (arguments, context) ->
                                QBound.of("samples are independent", true, (n, x) -> Math.exp(-2 * n * x * x))));
    }

    private static QBound hoeffding(Arguments arguments, Context context) {
        KnownRange range = KnownRange.neededBy(arguments, context);
        return QBound.of(range.assumption(), true, (n, x) -> Math.exp(-2 * n * square(x / range.width())));
    }

    private static QBound subGaussian(Arguments arguments) {
        double sigma = arguments.number("sigma");
        return QBound.of(
                "every arm is sub-Gaussian with sigma " + arguments.text("sigma"),
                true,
                (n, x) -> Math.exp(-n * square(x / sigma) / 2));
    }

    /** One sample moves the mean by at most R/n, and the variance by at most R²/n. */
    private static QBound mcDiarmid(Arguments arguments, Context context) {
        KnownRange range = KnownRange.neededBy(arguments, context);
        double reach = range.width() + Math.abs(context.functional().number("lambda")) * square(range.width());
        return QBound.of(range.assumption(), true, (n, x) -> Math.exp(-2 * n * square(x / reach)));
    }

    /** The paper's mean-variance theorem with γ = 2x: half the error is allowed to the mean, and half to the variance. */
    private static QBound hoeffdingTwice(Arguments arguments, Context context) {
        KnownRange range = KnownRange.neededBy(arguments, context);
        double width = range.width();
        double lambda = context.functional().number("lambda");
        return QBound.of(
                range.assumption(),
                true,
                (n, x) -> n <= 1
                        ? 1
                        : Math.exp(-n * square(x / width) / 2)
                                + Math.exp(-n * square((1 - 1 / n) * x / (lambda * width * width)) / 2));
    }

    private static double square(double value) {
        return value * value;
    }
}
