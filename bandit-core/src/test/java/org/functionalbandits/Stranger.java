package org.functionalbandits;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.functionalbandits.api.BanditPlugin;
import org.functionalbandits.api.Declaration;
import org.functionalbandits.api.Direction;
import org.functionalbandits.api.Estimator;
import org.functionalbandits.api.EstimatorFactory;
import org.functionalbandits.api.Functional;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.api.ScheduleFactory;

/** A third party's plugin: one-method estimators, sound and broken, and a schedule that ignores its budget. */
public final class Stranger implements BanditPlugin {
    private static Functional functional(String id, Estimator estimator) {
        return Functional.of(Declaration.of(id, "a test"), context -> estimator);
    }

    @Override
    public List<Functional> functionals() {
        return List.of(
                functional(
                        "average", samples -> Arrays.stream(samples.toArray()).sum() / samples.size()),
                functional("middle", samples -> samples.sorted()[samples.size() / 2]),
                Functional.of(Declaration.of("iqr", "a test"), Direction.LOWEST, context -> samples -> {
                    double[] sorted = samples.sorted();
                    return sorted[sorted.length * 3 / 4] - sorted[sorted.length / 4];
                }),
                functional("nan", samples -> Double.NaN),
                functional("throwing", samples -> samples.number(-1)),
                functional("claimed", samples -> 1));
    }

    @Override
    public List<EstimatorFactory> estimators() {
        return List.of(EstimatorFactory.of(
                "mean",
                Declaration.of("first", "a test"),
                Set.of(SampleType.NUMBER),
                context -> samples -> samples.number(0)));
    }

    @Override
    public List<ScheduleFactory> schedules() {
        return List.of(ScheduleFactory.of(
                Declaration.of("greedy", "a test"), (arguments, problem) -> contest -> contest.pull(0, 7)));
    }
}
