package org.functionalbandits.internal.arms;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.functionalbandits.api.Arm;
import org.functionalbandits.api.Pull;
import org.functionalbandits.api.PullException;
import org.functionalbandits.api.Sample;
import org.functionalbandits.api.SampleBuffer;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.api.Samples;
import org.functionalbandits.arm.NumberArm;
import org.functionalbandits.internal.sampling.DrawBuffer;
import org.functionalbandits.internal.sampling.DrawnArm;
import org.functionalbandits.internal.sampling.PullRandom;
import org.functionalbandits.internal.sampling.Sampler;
import org.functionalbandits.internal.sampling.SymbolTable;
import org.functionalbandits.internal.settings.ArmDefinition;
import org.functionalbandits.internal.settings.MetricSettings;
import org.functionalbandits.result.RunException;
import org.jspecify.annotations.Nullable;

/**
 * An arm that can be pulled.
 *
 * @param expensive whether a pull acts on the world
 */
public record OpenArm(ArmDefinition definition, SampleType type, Arm arm, boolean expensive) {
    private static final double NANOSECOND = 1e-9;

    /** Returns its name. */
    public String name() {
        return definition.name();
    }

    /** Returns whether it only draws from a distribution or from data. */
    public boolean isDrawn() {
        return arm instanceof DrawnArm;
    }

    /** Returns whether it draws from data. */
    public boolean isData() {
        return definition instanceof ArmDefinition.Data;
    }

    /** Pulls it once. Whatever goes wrong comes out as a failed pull. */
    public Sample pull(Pull pull) throws PullException, InterruptedException {
        try {
            return Objects.requireNonNull(arm.pull(pull), "the arm returned null");
        } catch (RuntimeException | LinkageError | AssertionError thrown) {
            throw new PullException(thrown.toString(), thrown);
        }
    }

    /** Returns the seconds since a reading of {@link System#nanoTime}, or NaN if it only draws, which takes no time worth knowing. */
    public double secondsSince(long start) {
        return isDrawn() ? Double.NaN : (double) (System.nanoTime() - start) * NANOSECOND;
    }

    /** Returns the sample to rank from what a pull gave. A pull that has not timed itself gets its seconds as its time, if that is needed. */
    public Sample select(Sample pulled, double seconds, PullMetrics metrics) throws PullException {
        boolean needsTime = MetricSettings.TIME.equals(metrics.ranked())
                || metrics.further().contains(MetricSettings.TIME);
        if (!needsTime || pulled.metrics().containsKey(MetricSettings.TIME)) {
            return metrics.select(pulled, type, isData());
        }
        Map<String, Double> timed = new LinkedHashMap<>(pulled.metrics());
        timed.put(MetricSettings.TIME, seconds);
        return metrics.select(pulled.withMetrics(timed), type, isData());
    }

    /** Returns a way to draw from it in bulk, in which a failed pull fails the run. */
    Sampler sampler(SymbolTable symbols, PullMetrics metrics, List<String> instances) {
        if (arm instanceof DrawnArm model && metrics.columns() == 0 && (isData() || !metrics.areNamed())) {
            return model;
        }
        if (definition instanceof ArmDefinition.Numbers numbers && type == SampleType.NUMBER && !metrics.areNamed()) {
            return (key, firstPull, count, buffer) ->
                    drawNumbers(numbers.function(), key, firstPull, count, buffer, metrics.weighsTime());
        }
        return (key, firstPull, count, buffer) -> {
            SampleBuffer drawn = new SampleBuffer(type);
            double[][] columns = new double[metrics.columns()][count];
            for (int i = 0; i < count; i++) {
                try {
                    PullRandom pull = new PullRandom(key, firstPull + i, instances);
                    long start = System.nanoTime();
                    Sample pulled = pull(pull);
                    double seconds = secondsSince(start);
                    Sample sample = select(pulled, seconds, metrics);
                    drawn.add(symbols.encode(sample));
                    double[] values = metrics.columnsOf(sample, seconds);
                    for (int column = 0; column < values.length; column++) {
                        columns[column][i] = values[column];
                    }
                } catch (PullException | InterruptedException thrown) {
                    throw stopped(firstPull + i, thrown);
                }
            }
            buffer.setColumns(Stream.of(columns).map(Samples::ofNumbers).toList());
            return drawn.samples();
        };
    }

    private Samples drawNumbers(
            NumberArm function, long key, long firstPull, int count, DrawBuffer buffer, boolean weighsTime) {
        PullRandom random = new PullRandom(key, firstPull);
        long start = weighsTime ? System.nanoTime() : 0;
        for (int i = 0; i < count; i++) {
            random.moveTo(firstPull + i);
            try {
                buffer.values()[i] = function.pull(random.random());
            } catch (Exception thrown) {
                throw stopped(firstPull + i, thrown);
            }
            if (Double.isNaN(buffer.values()[i])) {
                throw failure(firstPull + i, "it gave NaN, which is no sample", null);
            }
        }
        if (weighsTime) {
            // Only the total of an arm's expense is used.
            buffer.setColumns(List.of(Samples.ofNumbers(secondsSince(start))));
        }
        return Samples.view(SampleType.NUMBER, 1, buffer.values(), count);
    }

    private RuntimeException stopped(long index, Exception thrown) {
        if (thrown instanceof InterruptedException) {
            Thread.currentThread().interrupt();
            return new CancellationException();
        }
        return failure(
                index,
                thrown instanceof PullException ? String.valueOf(thrown.getMessage()) : thrown.toString(),
                thrown);
    }

    /** Returns the error that ends a run when a pull has failed. */
    public RunException failure(long index, String reason, @Nullable Throwable cause) {
        String message =
                "Arm '" + name() + "' failed on " + (index < 0 ? "warm-up " + -index : "pull " + index) + ": " + reason
                        + "\nMend it, or go on past failures with setting `onFailure` drop or setting `onFailure` worst.";
        return cause == null ? new RunException(message) : new RunException(message, cause);
    }
}
