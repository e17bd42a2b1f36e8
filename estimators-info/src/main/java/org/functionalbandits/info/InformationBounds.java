package org.functionalbandits.info;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.functionalbandits.api.Arguments;
import org.functionalbandits.api.BoundFactory;
import org.functionalbandits.api.Context;
import org.functionalbandits.api.Declaration;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.Parameter;
import org.functionalbandits.api.QBound;
import org.functionalbandits.api.SampleType;

/** The Q-bounds of the entropy of symbols and of the nearest-neighbour estimators. */
final class InformationBounds {
    /** Below this, n / log²n still falls as n grows. */
    private static final int LEAST_SAMPLES = 8;

    private InformationBounds() {}

    static List<BoundFactory> all() {
        Declaration mcDiarmid = Declaration.of(
                "mcdiarmid",
                "for a known number of symbols",
                Parameter.integer("symbols", "the most symbols that an arm can give")
                        .atLeast(1)
                        .withExample("16"));
        Declaration chebyshev = Declaration.of(
                "chebyshev",
                "the paper's bound, from the asymptotic bias and variance",
                Parameter.number("c1", "the bias is c1 (k/M)^(1/dimension) + c2/k")
                        .atLeast(0)
                        .withExample("1"),
                Parameter.number("c2", "the part of the bias that only a larger k removes")
                        .atLeast(0)
                        .withDefault("0"),
                Parameter.number("c4", "the variance is c4/N + c5/M").above(0).withExample("3"),
                Parameter.number("c5", "the part of the variance that comes from the density")
                        .atLeast(0)
                        .withDefault("0"),
                Parameter.integer("dimension", "how many numbers make one sample")
                        .atLeast(1)
                        .optional()
                        .withExample("1"));
        Set<String> knn = Set.of(NeighbourEstimator.DECLARATION.id());
        return List.of(
                BoundFactory.of(
                        Entropy.ID,
                        Set.of(PlugInEntropy.DECLARATION.id(), MillerMadowEntropy.DECLARATION.id()),
                        mcDiarmid,
                        InformationBounds::mcDiarmid),
                BoundFactory.of(
                        DifferentialEntropy.ID,
                        Set.of(NeighbourEstimator.DECLARATION.id(), SricharanRaichHeroEntropy.DECLARATION.id()),
                        chebyshev,
                        InformationBounds::chebyshev),
                BoundFactory.of(DifferentialRenyiEntropy.ID, knn, chebyshev, InformationBounds::chebyshev),
                BoundFactory.of(Divergence.ID, knn, chebyshev, InformationBounds::chebyshev),
                BoundFactory.of(MutualInformation.ID, knn, chebyshev, InformationBounds::chebyshev));
    }

    /**
     * One sample moves the plug-in entropy by at most 2·ln(n)/n (Antos and Kontoyiannis), and its bias lies from
     * −ln(1 + (m − 1)/n) to 0 (Paninski). The Miller-Madow correction adds from 0 to (m − 1)/2n.
     */
    private static QBound mcDiarmid(Arguments arguments, Context context) {
        int symbols = arguments.integer("symbols");
        double natsPerUnit = InformationFunctional.natsPerUnit(context);
        boolean corrected = context.estimator().id().equals(MillerMadowEntropy.DECLARATION.id());
        return QBound.of("no arm has more than " + symbols + " symbols", true, (n, x) -> {
            double bias = Math.max(Math.log1p((symbols - 1) / n), corrected ? (symbols - 1) / (2 * n) : 0);
            double excess = x * natsPerUnit - bias;
            return n >= LEAST_SAMPLES && excess > 0 ? Math.exp(-n * Math.pow(excess / Math.log(n), 2) / 2) : 1;
        });
    }

    /** W / (x − V)², with the bias V and variance W of Sricharan, Raich and Hero, in the units of the result. */
    private static QBound chebyshev(Arguments arguments, Context context) {
        double c1 = arguments.number("c1");
        double c2 = arguments.number("c2");
        double c4 = arguments.number("c4");
        double c5 = arguments.number("c5");
        int dimension = dimension(arguments, context.sampleType());
        Arguments estimator = context.estimator();
        int k = estimator.integer("k");
        boolean split = estimator.id().equals(SricharanRaichHeroEntropy.DECLARATION.id());
        int fixed = estimator.has("m") ? estimator.integer("m") : 0;
        String assumptions =
                "every arm has a smooth density on a bounded support, and its bias and variance keep within "
                        + arguments;
        return QBound.of(assumptions, false, (n, x) -> {
            double forDensity = fixed > 0 ? fixed : split ? n / 2 : n;
            double averaged = split ? n - forDensity : n;
            double bias = c1 * Math.pow(k / forDensity, 1.0 / dimension) + c2 / k;
            return averaged > 0 && forDensity >= k && x > bias
                    ? (c4 / averaged + c5 / forDensity) / ((x - bias) * (x - bias))
                    : 1;
        });
    }

    private static int dimension(Arguments arguments, SampleType type) {
        if (arguments.has("dimension")) {
            return arguments.integer("dimension");
        }
        List<SampleType> sides = type.isPair() ? List.of(type.first(), type.second()) : List.of(type);
        if (sides.contains(SampleType.VECTOR)) {
            throw new InputException("For vectors, the chebyshev bound needs their length. Write setting `bound` "
                    + arguments + ",dimension=N.");
        }
        return Collections.frequency(sides, SampleType.NUMBER);
    }
}
