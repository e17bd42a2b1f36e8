package org.functionalbandits.internal.run;

import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.api.Samples;

/** Notices samples that rise or fall as a run goes on, by their rank correlation with time. */
final class DriftDetector {
    /** Fewer samples could not reach the threshold even if they only ever rose. */
    private static final int FEWEST_SAMPLES = 13;

    /** A steady arm strays this many standard errors about once in a thousand runs. */
    private static final double THRESHOLD = 3.3;

    /** A long run can prove a trend that is too faint to matter. */
    private static final double FAINTEST = 0.2;

    private DriftDetector() {}

    static Optional<String> warning(Samples samples) {
        if (samples.type() != SampleType.NUMBER || samples.size() < FEWEST_SAMPLES) {
            return Optional.empty();
        }
        double[] time = IntStream.range(0, samples.size()).asDoubleStream().toArray();
        double correlation = new SpearmansCorrelation().correlation(time, samples.toArray());
        if (!(Math.abs(correlation) > Math.max(FAINTEST, THRESHOLD / Math.sqrt(time.length - 1.0)))) {
            return Optional.empty();
        }
        return Optional.of("The samples drift " + (correlation > 0 ? "upward" : "downward")
                + " as the run goes on, so later ones may differ from any so far."
                + " Try setting `warmup`, setting `prepare` or a quieter machine.");
    }
}
