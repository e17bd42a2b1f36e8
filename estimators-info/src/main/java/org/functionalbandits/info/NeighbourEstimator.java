package org.functionalbandits.info;

import java.util.Arrays;
import java.util.Set;
import java.util.SplittableRandom;
import org.functionalbandits.api.Context;
import org.functionalbandits.api.Declaration;
import org.functionalbandits.api.Direction;
import org.functionalbandits.api.Parameter;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.api.Samples;

/** What the nearest-neighbour estimators share: k, the samples that they keep, and what to do with awkward ones. */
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

    /** Reads enough finite samples. The random numbers are the same at every look. */
    abstract Reading read(Samples samples, SplittableRandom random);

    @Override
    public int minimumSamples() {
        return k + 1;
    }

    @Override
    public final boolean needsDistinctSamples() {
        return true;
    }

    @Override
    final Memory remember() {
        return keepingAll(type, samples -> {
            Samples finite = finite(samples);
            return finite.size() < minimumSamples()
                    ? Reading.unbounded(worst, INFINITE)
                    : read(finite, new SplittableRandom(seed).split())
                            .withWarningIf(finite.size() < samples.size(), INFINITE);
        });
    }

    static Samples finite(Samples samples) {
        int[] kept = new int[samples.size()];
        int count = 0;
        for (int i = 0; i < kept.length; i++) {
            if (isFinite(samples, i)) {
                kept[count++] = i;
            }
        }
        return count == kept.length ? samples : samples.select(Arrays.copyOf(kept, count));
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
    final double sharedVariance(Terms terms) {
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
}
