package org.functionalbandits.risk;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.functionalbandits.api.Arguments;
import org.functionalbandits.api.Context;
import org.functionalbandits.api.Declaration;
import org.functionalbandits.api.Distribution;
import org.functionalbandits.api.EstimatorFactory;
import org.functionalbandits.api.Functional;
import org.functionalbandits.api.Interval;
import org.functionalbandits.api.Parameter;

/** The least value with at least a share p of the distribution at or below it. */
final class Quantile implements Functional {
    static final String ID = "quantile";
    private static final Pattern PERCENTILE = Pattern.compile("p(100(?:\\.0+)?|\\d{1,2}(?:\\.\\d{1,30})?)");

    @Override
    public Declaration declaration() {
        return Declaration.of(
                ID,
                "the value with a share p of the samples below it; also median, p95, p99.9 and so on",
                Parameter.number("p", "the share, such as 0.95 for the 95th percentile")
                        .atLeast(0)
                        .atMost(1)
                        .withExample("0.95"));
    }

    @Override
    public List<EstimatorFactory> estimators() {
        return QuantileEstimator.all(ID);
    }

    @Override
    public Optional<Arguments> expand(String shorthand) {
        Matcher percentile = PERCENTILE.matcher(shorthand.equals("median") ? "p50" : shorthand);
        if (!percentile.matches()) {
            return Optional.empty();
        }
        BigDecimal p = new BigDecimal(percentile.group(1)).movePointLeft(2).stripTrailingZeros();
        return Optional.of(declaration().parse("p=" + p.toPlainString()));
    }

    @Override
    public OptionalDouble exactValue(Context context, Distribution distribution) {
        return QuantileTarget.of(context).exactValue(distribution);
    }

    @Override
    public Optional<Interval> tail(Context context) {
        double p = context.functional().number("p");
        return p == 0.5 ? Optional.empty() : Optional.of(p < 0.5 ? new Interval(0, p) : new Interval(p, 1));
    }

    @Override
    public String unit(Context context, String sampleUnit) {
        return sampleUnit;
    }

    @Override
    public List<String> warnings(Context context) {
        double p = context.functional().number("p");
        return p == 0 || p == 1
                ? List.of("The lowest or highest sample grows more extreme with more pulls, and no sample bounds the"
                        + " true one. Try p1 or p99.")
                : List.of();
    }
}
