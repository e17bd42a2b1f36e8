package org.functionalbandits.internal.sampling;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.apache.commons.rng.UniformRandomProvider;
import org.functionalbandits.api.Pull;
import org.jspecify.annotations.Nullable;

/** An arm's generator, which can jump to any pull. Each pull has a stream of its own, however much it draws. */
public final class PullRandom implements UniformRandomProvider, Pull {
    /** A second odd increment, unrelated to the one between pulls: 2⁶⁴ · (√3 − 1). */
    private static final long WITHIN_PULL = 0xbb67ae8584caa73bL;

    private final long key;
    private final List<String> instances;
    private long index;
    private long state;
    private @Nullable RandomGenerator view;

    /** Creates the generator of the arm with this key, standing at the start of a pull. */
    public PullRandom(long key, long index) {
        this(key, index, List.of());
    }

    /** Creates the generator of a pull in a run that has these instances, in the order given. */
    public PullRandom(long key, long index, List<String> instances) {
        this.key = key;
        this.instances = instances;
        moveTo(index);
    }

    /** Moves to the start of a pull. */
    public void moveTo(long pull) {
        index = pull;
        state = key + pull * RandomStreams.GOLDEN;
    }

    @Override
    public long nextLong() {
        long bits = RandomStreams.mix(state);
        state += WITHIN_PULL;
        return bits;
    }

    @Override
    public long index() {
        return index;
    }

    /** Each step is a permutation of 31 bits, so no two pulls of an arm share a seed. */
    @Override
    public int seed() {
        int bits = (int) (index + key) & Integer.MAX_VALUE;
        bits = ((bits ^ (bits >>> 16)) * 0x7feb352d + (int) (key >>> 32)) & Integer.MAX_VALUE;
        bits = ((bits ^ (bits >>> 15)) * 0x846ca68b) & Integer.MAX_VALUE;
        return bits ^ (bits >>> 16);
    }

    @Override
    public RandomGenerator random() {
        if (view == null) {
            view = this::nextLong;
        }
        return view;
    }

    @Override
    public Optional<String> instance() {
        return instances.isEmpty() ? Optional.empty() : Optional.of(instances.get(instanceAmong(instances.size())));
    }

    /** Returns which of a paired run's instances this pull is on. */
    int instanceAmong(int count) {
        return InstanceOrder.at(key, count, index);
    }
}
