package org.functionalbandits.spark;

import java.util.List;
import org.functionalbandits.api.BackendFactory;
import org.functionalbandits.api.BanditPlugin;

/** Provides the backend {@code spark:master=URL}. */
public final class SparkPlugin implements BanditPlugin {
    @Override
    public List<BackendFactory> backends() {
        return List.of(new SparkFactory());
    }
}
