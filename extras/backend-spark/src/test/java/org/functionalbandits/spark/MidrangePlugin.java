package org.functionalbandits.spark;

import java.util.List;
import org.functionalbandits.api.BanditPlugin;
import org.functionalbandits.api.Declaration;
import org.functionalbandits.api.Functional;

/** Someone else's plugin. The tests put this class in a jar, and leave {@link ExecutorBlocker} on the class path. */
public final class MidrangePlugin implements BanditPlugin {
    @Override
    public List<Functional> functionals() {
        return List.of(Functional.of(Declaration.of("midrange", "Halfway between the extremes"), context -> samples -> {
            ExecutorBlocker.holdOneExecutor();
            double[] sorted = samples.sorted();
            return (sorted[0] + sorted[sorted.length - 1]) / 2;
        }));
    }
}
