package org.functionalbandits.spark;

import java.util.List;
import org.functionalbandits.api.BackendFactory;
import org.functionalbandits.api.BanditPlugin;

/** Provides {@code --backend spark:master=URL}. */
public final class SparkPlugin implements BanditPlugin {
    @Override
    public List<BackendFactory> backends() {
        return List.of(new SparkFactory());
    }
}
