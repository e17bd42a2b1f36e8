package org.functionalbandits.info;

import java.util.List;
import java.util.function.IntToDoubleFunction;

/** The weighted mean, variance and third central moment of the terms that an estimate averages. */
record TermMoments(double count, double mean, double variance, double third) {
    static TermMoments of(double[] terms) {
        return of(terms, i -> 1);
    }

    static TermMoments of(double[] terms, IntToDoubleFunction weight) {
        double count = 0;
        double sum = 0;
        for (int i = 0; i < terms.length; i++) {
            count += weight.applyAsDouble(i);
            sum += weight.applyAsDouble(i) * terms[i];
        }
        double mean = sum / count;
        double squares = 0;
        double cubes = 0;
        for (int i = 0; i < terms.length; i++) {
            double deviation = terms[i] - mean;
            double square = weight.applyAsDouble(i) * deviation * deviation;
            squares += square;
            cubes += square * deviation;
        }
        return new TermMoments(count, mean, squares / count, cubes / count);
    }

    /** Returns an estimate whose variance is that of the mean of independent terms, plus a further part. */
    InformationEstimate toEstimate(
            double value, double furtherVariance, double bias, double degreesOfFreedom, List<String> warnings) {
        double total = variance / count + furtherVariance;
        return new InformationEstimate(
                value, total, third / (count * count) / (total * Math.sqrt(total)), bias, degreesOfFreedom, warnings);
    }
}
