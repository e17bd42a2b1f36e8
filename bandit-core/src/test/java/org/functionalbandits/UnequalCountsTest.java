package org.functionalbandits;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.functionalbandits.api.Estimator;
import org.functionalbandits.api.Samples;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnequalCountsTest {
    private static final Map<String, Estimator> LAMBDAS = Map.of(
            "greatest", samples -> samples.sorted()[samples.size() - 1],
            "least", samples -> samples.sorted()[0],
            "total", samples -> Arrays.stream(samples.toArray()).sum(),
            "drawdown", UnequalCountsTest::drawdown,
            "average", samples -> Arrays.stream(samples.toArray()).sum() / samples.size(),
            "middle", samples -> samples.sorted()[samples.size() / 2],
            "high", samples -> samples.sorted()[(int) (0.95 * samples.size())],
            "positive", samples -> Math.signum(samples.sorted()[samples.size() / 2]));

    private static double drawdown(Samples returns) {
        double below = 0;
        double deepest = 0;
        for (double gain : returns.toArray()) {
            below = Math.max(0, below - gain);
            deepest = Math.max(deepest, below);
        }
        return deepest;
    }

    @ParameterizedTest
    @CsvSource({
        "greatest, 50, 10",
        "least, 50, 10",
        "total, 50, 10",
        "drawdown, 50, 10",
        "p100, 50, 10",
        "greatest, 200, 0",
        "average, 50, 0",
        "middle, 50, 0",
        "high, 50, 0",
        "positive, 50, 0",
        "p95, 50, 0"
    })
    void onlyAMeasureThatDependsOnTheCountIsWarnedOf(String by, int shorter, int warnedOfTen) {
        Bandit base = Bandit.by(by).plugins(Fixtures.BUNDLED);
        LAMBDAS.forEach(base::functional);
        long warned = IntStream.range(0, 10)
                .mapToObj(seed -> Bandit.by(by)
                        .plugins(base.plugins())
                        .seed(1)
                        .arm("short", Fixtures.normals(100 + seed, shorter, 0))
                        .arm("long", Fixtures.normals(seed, 200, 0))
                        .rank())
                .filter(result -> result.warnings().stream().anyMatch(warning -> warning.contains("unequal numbers")))
                .count();

        assertThat(warned).isEqualTo(warnedOfTen);
    }
}
