package org.example.trimmed;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.functionalbandits.api.*;

/** Provides {@code trimmed-mean:trim=0.1}: the mean without the lowest and the highest ⌊trim·n⌋ samples. */
public final class TrimmedMeanPlugin implements BanditPlugin {
    @Override
    public List<Functional> functionals() {
        Declaration declaration = Declaration.of(
                "trimmed-mean",
                "The mean without the lowest and the highest samples",
                Parameter.number("trim", "the share to drop at each end").atLeast(0).below(0.5).withDefault("0.1"));
        return List.of(Functional.of(declaration, TrimmedMeanPlugin::estimator));
    }

    private static Estimator estimator(Context context) {
        BigDecimal trim = context.functional().decimal("trim"); // As typed: in doubles, 0.29 · 100 is under 29.
        return samples -> {
            int cut = trim.multiply(BigDecimal.valueOf(samples.size())).intValue();
            return Arrays.stream(samples.sorted(), cut, samples.size() - cut).average().orElseThrow();
        };
    }
}
