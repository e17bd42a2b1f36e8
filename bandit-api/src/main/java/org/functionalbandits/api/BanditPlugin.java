package org.functionalbandits.api;

import java.util.List;
import org.functionalbandits.api.format.DataFormat;

/**
 * The one entry point of a plugin jar. Name the class in
 * {@code META-INF/services/org.functionalbandits.api.BanditPlugin}, and give it a public constructor without
 * parameters. Override only what the jar provides; each method is called once, when the plugin is loaded.
 */
public interface BanditPlugin {
    /** Returns the measures that this plugin adds, for setting {@code by}. */
    default List<Functional> functionals() {
        return List.of();
    }

    /** Returns the estimators that this plugin adds to other plugins' functionals, for setting {@code estimator}. */
    default List<EstimatorFactory> estimators() {
        return List.of();
    }

    /** Returns the Q-bounds that this plugin adds, for setting {@code bound}. Without that setting, earlier ones are preferred. */
    default List<BoundFactory> bounds() {
        return List.of();
    }

    /** Returns the schedules that this plugin adds, for setting {@code schedule}. */
    default List<ScheduleFactory> schedules() {
        return List.of();
    }

    /** Returns the kinds of arm that this plugin adds, for setting {@code arm}. */
    default List<ArmSource> armSources() {
        return List.of();
    }

    /** Returns the places to carry out work that this plugin adds, for setting {@code backend}. */
    default List<BackendFactory> backends() {
        return List.of();
    }

    /**
     * Returns the kinds of data file that this plugin reads, for setting {@code format}.
     *
     * @since 1.1
     */
    default List<DataFormat> dataFormats() {
        return List.of();
    }
}
