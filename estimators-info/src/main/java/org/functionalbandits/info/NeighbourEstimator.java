package org.functionalbandits.info;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.functionalbandits.api.Context;
import org.functionalbandits.api.Declaration;
import org.functionalbandits.api.Direction;
import org.functionalbandits.api.Estimator;
import org.functionalbandits.api.EstimatorFactory;
import org.functionalbandits.api.Parameter;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.api.Samples;

/** The base of the nearest-neighbour estimators. It keeps the samples, and leaves out infinite ones. */
abstract class NeighbourEstimator extends InformationEstimator {
    static final Parameter K = Parameter.integer("k", "which neighbour: more gives less noise and more bias")
            .atLeast(1)
            .atMost(1_000_000)
            .withDefault("3");
    static final Declaration DECLARATION = Declaration.of("knn", "from the distances to nearest neighbours", K);
    static final Set<SampleType> POINTS = Set.of(SampleType.NUMBER, SampleType.VECTOR);
    static final String REPEATS =
            "Some values repeat, but nearest neighbours need a density, so each was moved at random"
                    + " within the least step between values. If the values are categories, use an estimator for symbols.";

    private static final String INFINITE = "Infinite samples are at no distance from the others, and were left out."
            + " Replace them by a finite limit to count them.";

    /** From here on, the asymptotic series of ψ is as exact as a double. */
    private static final int DIGAMMA_SERIES_FROM = 16;

    final int k;
    private final long seed;
    private final SampleType type;
    private final double worst;

    NeighbourEstimator(Context context) {
        super(context);
        this.k = context.estimator().integer("k");
        this.seed = context.seed();
        this.type = context.sampleType();
        this.worst = context.direction() == Direction.HIGHEST ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }

    /** An estimate, and each sample's influence on it in nats, which need not be centred. */
    @SuppressWarnings("ArrayRecordComponent") // It is only read, and never compared.
    record Evaluation(InformationEstimate estimate, double[] influence) {}

    /** Returns the estimator {@code knn} of a functional of numbers or vectors. */
    static EstimatorFactory factory(String functional, Function<Context, Estimator> create) {
        return EstimatorFactory.of(functional, DECLARATION, POINTS, create);
    }

    /** Estimates from at least the minimum of finite samples. The random numbers are the same at every look. */
    abstract Evaluation evaluate(Samples samples, SplittableRandom random);

    @Override
    public int minimumSamples() {
        return k + 1;
    }

    @Override
    public final boolean needsDistinctSamples() {
        return true;
    }

    @Override
    final ArmState newState() {
        return keepingAll(type, samples -> evaluateFinite(samples).estimate());
    }

    @Override
    public final Optional<double[]> influence(Samples samples) {
        double[] influence = evaluateFinite(samples).influence();
        return centred(influence.length, i -> influence[i]);
    }

    private Evaluation evaluateFinite(Samples samples) {
        int[] kept = finitePositions(samples);
        if (kept.length < minimumSamples()) {
            return new Evaluation(InformationEstimate.unbounded(worst, INFINITE), new double[samples.size()]);
        }
        SplittableRandom random = new SplittableRandom(seed).split();
        if (kept.length == samples.size()) {
            return evaluate(samples, random);
        }
        Evaluation finite = evaluate(samples.select(kept), random);
        return new Evaluation(
                finite.estimate().withWarningIf(true, INFINITE), spreadOver(finite.influence(), kept, samples.size()));
    }

    /** Returns the influence of all the samples on a mean of terms that only those at some positions have. */
    static double[] spreadOver(double[] terms, int[] positions, int size) {
        double mean = Arrays.stream(terms).sum() / terms.length;
        double[] influence = new double[size];
        for (int i = 0; i < terms.length; i++) {
            influence[positions[i]] = (terms[i] - mean) * size / terms.length;
        }
        return influence;
    }

    static int[] finitePositions(Samples samples) {
        return IntStream.range(0, samples.size())
                .filter(i -> isFinite(samples, i))
                .toArray();
    }

    private static boolean isFinite(Samples samples, int index) {
        if (samples.type().isPair()) {
            return isFinite(samples.first(), index) && isFinite(samples.second(), index);
        }
        for (int axis = 0; axis < samples.dimension(); axis++) {
            if (Double.isInfinite(samples.coordinate(index, axis))) {
                return false;
            }
        }
        return true;
    }

    /**
     * Returns the variance that the mean of some terms has beyond that of independent ones, because neighbours share
     * distances and smooth each other's density. The factors are fitted by simulation, erring high.
     */
    final double sharedVariance(TermMoments terms) {
        return (1.0 / k + 0.3 * terms.variance()) / terms.count();
    }

    /**
     * Returns an allowance, in nats, for the density not being flat across a neighbourhood. It is about the bias on a
     * uniform cube, whose edges make it a hard case.
     */
    final double smoothingBias(int samples, int dimension) {
        double share = (double) k / samples;
        return share + 0.3 * dimension * Math.pow(share, 1.0 / dimension);
    }

    /** Returns the logarithm of each ball's volume. A radius that rounding made 0 or infinite counts as the nearest double. */
    static double[] logBallVolumes(double[] radii, int dimension) {
        double unit = dimension % 2 == 0 ? 0 : Math.log(2);
        for (int d = dimension; d > 1; d -= 2) {
            unit += Math.log(2 * Math.PI / d);
        }
        double[] logs = new double[radii.length];
        for (int i = 0; i < logs.length; i++) {
            logs[i] = unit + dimension * Math.log(Math.max(Double.MIN_VALUE, Math.min(Double.MAX_VALUE, radii[i])));
        }
        return logs;
    }

    /** Returns ψ(n) to about 10⁻¹⁴. Commons Math's is good to only 3·10⁻⁹. */
    static double digamma(int n) {
        double x = n;
        double sum = 0;
        for (; x < DIGAMMA_SERIES_FROM; x++) {
            sum -= 1 / x;
        }
        double y = 1 / (x * x);
        return sum + Math.log(x) - 0.5 / x - y * (1.0 / 12 - y * (1.0 / 120 - y * (1.0 / 252 - y / 240)));
    }

    /** Returns the log volume of the ball that reaches each point's k-th neighbour among the others. */
    final double[] logNeighbourVolumes(Points points) {
        return logBallVolumes(new KdTree(points).neighbourDistances(k, KdTree.Norm.EUCLIDEAN), points.dimension());
    }
}
