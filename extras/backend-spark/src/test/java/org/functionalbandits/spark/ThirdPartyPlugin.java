package org.functionalbandits.spark;

import java.util.List;
import org.functionalbandits.api.BanditPlugin;
import org.functionalbandits.api.Declaration;
import org.functionalbandits.api.Functional;

/** Someone else's plugin. The tests put this class in a jar, and leave {@link Trap} on the class path. */
public final class ThirdPartyPlugin implements BanditPlugin {
    @Override
    public List<Functional> functionals() {
        return List.of(Functional.of(Declaration.of("midrange", "Halfway between the extremes"), context -> samples -> {
            Trap.holdOneExecutor();
            double[] sorted = samples.sorted();
            return (sorted[0] + sorted[sorted.length - 1]) / 2;
        }));
    }
}
