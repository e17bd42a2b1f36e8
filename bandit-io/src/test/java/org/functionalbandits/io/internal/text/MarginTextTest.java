package org.functionalbandits.io.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.OptionalDouble;
import org.functionalbandits.api.Direction;
import org.functionalbandits.api.Interval;
import org.functionalbandits.result.Margin;
import org.functionalbandits.result.Objective;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarginTextTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mean               | LOWEST  | s     | 1     | 3.1  | 2.9  | 3.3      | a is 3.1 times as fast as b (2.9 to 3.3)
            p99                | LOWEST  | ms    | 100   | 100.4| 99.9 | 100.9    | a is 1.004 times as fast as b (0.999 to 1.009)
            median             | LOWEST  | s     | 2     | 1    | 0.8  | 1.25     | a takes 2.0 times as long as b (1.6 to 2.5)
            mean               | LOWEST  | s     | 1     | 3    | 2    | Infinity | a is 3.0 times as fast as b (2.0 or more)
            mean               | HIGHEST | ops/s | 150   | 100  | 75   | 120      | a is 1.50 times as fast as b (1.25 to 2.00)
            standard-deviation | LOWEST  | s     | 1     | 1.25 | 1.1  | 2        | a is lower than b by 250 ms (100 to 1,000 ms), or 20% (9.1% to 50%)
            mean               | HIGHEST | ''    | 9     | 3    | 2    | 4.5      | a is higher than b by 6.00 (4.50 to 7.00), a factor of 3.0 (2.0 to 4.5)
            mean               | HIGHEST | ''    | 1     | -1   | -3   | 1.5      | a is higher than b by 2.00 (-0.500 to 4.00)
            mean               | HIGHEST | ''    | 1     | 0.5  | -0.5 | 1.5      | a is higher than b by 0.500 (-0.500 to 1.50)
            mean               | HIGHEST | ''    | 1     | 1    | 0    | 2        | a ties with b (-1.00 to 1.00)
            """)
    void theMarginOfAnExactArmOverAnUncertainOne(
            String functional,
            Direction direction,
            String unit,
            double a,
            double b,
            double low,
            double high,
            String expected) {
        Objective objective = new Objective(functional, "", direction, unit, unit, Optional.empty(), 1, 0.95, 0);
        Margin ofB = new Margin(
                "a",
                b - a,
                new Interval(low - a, high - a),
                b > 0 ? OptionalDouble.of(b / a) : OptionalDouble.empty(),
                b > 0 ? Optional.of(new Interval(Math.max(0, low / a), high / a)) : Optional.empty());

        assertThat(new MarginText(objective, MarginText.reversed(ofB, "b")).sentence("a"))
                .isEqualTo(expected);
    }
}
