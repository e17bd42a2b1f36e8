package org.functionalbandits.internal.arms;

import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.CancellationException;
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
import org.functionalbandits.internal.statistics.ResolvedFunctional;
import org.functionalbandits.result.RunException;
import org.jspecify.annotations.Nullable;

/**
 * An arm that can be pulled.
 *
 * @param expensive whether a pull acts on the world
 */
public record OpenArm(ArmDefinition definition, SampleType type, Arm arm, boolean expensive) {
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

    /** Pulls it once, and checks what comes back. Whatever goes wrong comes out as a failed pull. */
    public Sample pull(Pull pull) throws PullException, InterruptedException {
        Sample sample;
        try {
            sample = Objects.requireNonNull(arm.pull(pull), "the arm returned null");
        } catch (RuntimeException | LinkageError | AssertionError thrown) {
            throw new PullException(thrown.toString(), thrown);
        }
        if (sample.type() != type) {
            throw new PullException(
                    "it gave " + ResolvedFunctional.words(sample.type()) + ", not " + ResolvedFunctional.words(type));
        }
        if (hasNaN(sample)) {
            throw new PullException("it gave NaN, which is no sample");
        }
        return sample;
    }

    /** Returns whether any number in a sample is NaN. */
    public static boolean hasNaN(Sample sample) {
        return sample.type().isPair()
                ? hasNaN(sample.first()) || hasNaN(sample.second())
                : sample.type() != SampleType.SYMBOL
                        && Arrays.stream(sample.vector()).anyMatch(Double::isNaN);
    }

    /** Returns a way to draw from it in bulk, in which a failed pull fails the run. */
    public Sampler sampler(SymbolTable symbols) {
        if (arm instanceof DrawnArm model) {
            return model;
        }
        if (definition instanceof ArmDefinition.Numbers numbers && type == SampleType.NUMBER) {
            return (key, firstPull, count, buffer) -> drawNumbers(numbers.function(), key, firstPull, count, buffer);
        }
        return (key, firstPull, count, buffer) -> {
            SampleBuffer drawn = new SampleBuffer(type);
            for (long index = firstPull; index < firstPull + count; index++) {
                try {
                    drawn.add(symbols.encode(pull(new PullRandom(key, index))));
                } catch (PullException | InterruptedException thrown) {
                    throw stopped(index, thrown);
                }
            }
            return drawn.samples();
        };
    }

    private Samples drawNumbers(NumberArm function, long key, long firstPull, int count, DrawBuffer buffer) {
        PullRandom random = new PullRandom(key, firstPull);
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
