package org.functionalbandits.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.functionalbandits.api.Direction;
import org.functionalbandits.api.Functional;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.Interval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RiskArgumentsTest {
    @ParameterizedTest
    @CsvSource({
        "median,quantile:p=0.5",
        "p95,quantile:p=0.95",
        "p99.9,quantile:p=0.999",
        "p100,quantile:p=1",
        "p0,quantile:p=0",
        "cvar,avar:tail=0.05",
        "expected-shortfall:confidence=0.9,avar:tail=0.1",
        "value-at-risk:confidence=0.95,value-at-risk:tail=0.05",
        "mean-variance,mean-variance:lambda=1"
    })
    void shorthandsAliasesAndDefaultsHaveOneNormalForm(String written, String normal) {
        assertThat(FakeRiskContext.of(written).functional()).hasToString(normal);
    }

    @ParameterizedTest
    @ValueSource(strings = {"p", "p999", "p100.1", "p-1", "p9x"})
    void otherNamesAreNotPercentiles(String name) {
        assertThat(new Quantile().expand(name)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "avar:tail=0.1,confidence=0.95|disagree",
                "spectral:tails=0.01/0.05,weights=1|one weight for each",
                "spectral:tails=0.01/0.05,weights=0.5/0.4|add up to 0.9"
            })
    void contradictionsAreRefused(String spec, String words) {
        assertThatThrownBy(() -> FakeRiskContext.of(spec))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
    }

    @Test
    void everyExampleIsAValidSpec() {
        for (Functional functional : new RiskPlugin().functionals()) {
            assertThat(FakeRiskContext.of(functional.declaration().example()).estimate(0.25, 2, 4))
                    .isFinite();
        }
    }

    @Test
    void aTailAboveOneHalfDrawsAWarningWithTheLikelyValue() {
        FakeRiskContext mistaken = FakeRiskContext.of("avar:tail=0.95");
        FakeRiskContext usual = FakeRiskContext.of("avar:tail=0.5");
        assertThat(mistaken.measure().warnings(mistaken))
                .singleElement()
                .asString()
                .contains("0.05");
        assertThat(usual.measure().warnings(usual)).isEmpty();
    }

    @Test
    void costsMoveTheTailToTheTopAndRiskIsStillMinimised() {
        FakeRiskContext costs = FakeRiskContext.of("avar:tail=0.25").withCosts(true);
        assertThat(costs.measure().tail(costs)).contains(new Interval(0.75, 1));
        assertThat(costs.direction()).isEqualTo(Direction.LOWEST);
        assertThat(FakeRiskContext.of("sharpe").withCosts(true).direction()).isEqualTo(Direction.HIGHEST);
    }
}
