package org.functionalbandits.internal.run;

import org.functionalbandits.api.Samples;
import org.functionalbandits.internal.engine.Engine;
import org.functionalbandits.internal.sampling.DrawBuffer;
import org.functionalbandits.internal.sampling.Sampler;
import org.functionalbandits.internal.statistics.ArmEstimators;
import org.functionalbandits.result.Ending;

/** Draws the pulls of cheap arms in bulk, one arm after another, straight into the engine. */
public final class DrawingExecutor implements PullExecutor {
    private final Sampler[] samplers;
    private final long[] keys;
    private final DrawBuffer buffer;

    /** Creates the executor of one run. The buffer may serve later runs on the same thread. */
    public DrawingExecutor(Sampler[] samplers, ArmEstimators estimators, long seed, DrawBuffer buffer) {
        this.samplers = samplers;
        this.keys = new long[samplers.length];
        for (int arm = 0; arm < keys.length; arm++) {
            keys[arm] = estimators.pullKey(seed, arm);
        }
        this.buffer = buffer;
    }

    @Override
    public Ending pull(Engine engine) throws InterruptedException {
        if (Thread.interrupted()) {
            throw new InterruptedException();
        }
        for (int arm = 0; arm < keys.length; arm++) {
            draw(engine, arm, engine.missing(arm), buffer);
        }
        return Ending.NOT_YET;
    }

    /** Draws an arm's next pulls. Different arms may be drawn at once, each with its own buffer. */
    void draw(Engine engine, int arm, long count, DrawBuffer into) {
        for (long left = count; left > 0; left -= Sampler.CHUNK) {
            Samples samples =
                    samplers[arm].draw(keys[arm], engine.samples(arm), (int) Math.min(left, Sampler.CHUNK), into);
            engine.tell(arm, samples, samplers[arm].isFinite(), into.columns());
        }
    }
}
