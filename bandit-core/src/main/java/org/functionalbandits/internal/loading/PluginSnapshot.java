package org.functionalbandits.internal.loading;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.functionalbandits.api.ArmSource;
import org.functionalbandits.api.BackendFactory;
import org.functionalbandits.api.BanditPlugin;
import org.functionalbandits.api.BoundFactory;
import org.functionalbandits.api.EstimatorFactory;
import org.functionalbandits.api.Extension;
import org.functionalbandits.api.Functional;
import org.functionalbandits.api.ScheduleFactory;
import org.functionalbandits.api.format.DataFormat;
import org.jspecify.annotations.Nullable;

/** What a plugin provides, read once. Making one asks each extension what a catalog will, so a fault shows here. */
record PluginSnapshot(
        String entryPoint,
        List<Functional> functionals,
        List<EstimatorFactory> estimators,
        List<BoundFactory> bounds,
        List<ScheduleFactory> schedules,
        List<ArmSource> armSources,
        List<BackendFactory> backends,
        List<DataFormat> dataFormats)
        implements BanditPlugin {

    static PluginSnapshot of(BanditPlugin plugin) {
        return new PluginSnapshot(
                plugin.getClass().getName(),
                copy(plugin.functionals(), "functionals()"),
                copy(plugin.estimators(), "estimators()"),
                copy(plugin.bounds(), "bounds()"),
                copy(plugin.schedules(), "schedules()"),
                copy(plugin.armSources(), "armSources()"),
                copy(plugin.backends(), "backends()"),
                copy(plugin.dataFormats(), "dataFormats()"));
    }

    /** Returns a phrase for each extension, such as "functional mean"; equal phrases claim the same id. */
    Set<String> claims() {
        Set<String> claims = new HashSet<>();
        List<EstimatorFactory> allEstimators = new ArrayList<>(estimators);
        for (Functional functional : functionals) {
            claim(claims, "functional", functional);
            allEstimators.addAll(copy(functional.estimators(), "A functional's estimators()"));
        }
        for (EstimatorFactory estimator : allEstimators) {
            claim(claims, present(estimator.functional(), "An estimator's functional()") + " estimator", estimator);
            copy(estimator.sampleTypes(), "An estimator's sampleTypes()");
        }
        for (BoundFactory bound : bounds) {
            claim(claims, present(bound.functional(), "A bound's functional()") + " bound", bound);
            copy(bound.estimators(), "A bound's estimators()");
        }
        schedules.forEach(schedule -> claim(claims, "schedule", schedule));
        armSources.forEach(source -> claim(claims, "arm source", source));
        backends.forEach(backend -> claim(claims, "backend", backend));
        dataFormats.forEach(format -> claim(claims, "data format", format));
        return claims;
    }

    private static void claim(Set<String> claims, String kind, Extension extension) {
        String claim = kind + " "
                + present(extension.declaration(), "The declaration() of its " + kind)
                        .id();
        if (!claims.add(claim)) {
            throw new BrokenContract("It provides the " + claim + " twice");
        }
    }

    private static <T> List<T> copy(@Nullable Iterable<T> items, String method) {
        List<T> copy = new ArrayList<>();
        for (T item : present(items, method)) {
            copy.add(present(item, "An item from " + method));
        }
        return List.copyOf(copy);
    }

    private static <T> T present(@Nullable T value, String what) {
        if (value == null) {
            throw new BrokenContract(what + " is null");
        }
        return value;
    }

    /** The plugin's code ran, but gave something that the API rules out. */
    static final class BrokenContract extends RuntimeException {
        private static final long serialVersionUID = 1L;

        BrokenContract(String message) {
            super(message);
        }
    }
}
