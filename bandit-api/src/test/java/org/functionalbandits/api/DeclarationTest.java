package org.functionalbandits.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeclarationTest {
    private static final Declaration RISK = Declaration.of(
            "risk",
            "a test",
            Parameter.number("tail", "the tail").above(0).atMost(1).withExample("0.05"),
            Parameter.integer("k", "neighbours").atLeast(1).withDefault("3"),
            Parameter.numbers("weights", "weights").atLeast(0).optional(),
            Parameter.choice("base", "the base", "2", "e").optional());

    @Test
    void keepsTheDecimalThatWasTypedAndFillsInDefaults() {
        Arguments arguments = RISK.parse(" weights = 1/2.5 , tail=0.07");

        assertThat(arguments.decimal("tail").movePointRight(2)).isEqualByComparingTo("7");
        assertThat(arguments.integer("k")).isEqualTo(3);
        assertThat(arguments.numbers("weights")).containsExactly(1, 2.5);
        assertThat(arguments.has("base")).isFalse();
        assertThat(arguments).hasToString("risk:tail=0.07,k=3,weights=1/2.5");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            tale=0.1                | Did you mean 'tail'?
            ""                      | risk:tail=0.05,k=3
            tail=0                  | above 0 and at most 1
            tail=NaN                | a number above 0
            tail=1e-999999999       | a number above 0
            tail=0,5                | a point in decimals
            tail=0.1,tail=0.2       | twice
            tail=0.1,k=2.5          | a whole number at least 1
            tail=0.1,k=4294967297   | a whole number
            tail=0.1,weights=1//2   | separated by /
            tail=0.1,base=10        | 2 or e
            """)
    void refusesABadSpecAndSaysWhatWouldDo(String text, String advice) {
        assertThatThrownBy(() -> RISK.parse(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(advice);
    }

    @Test
    void aCommaInsideSquareBracketsBelongsToTheValue() {
        Declaration pair = Declaration.of("pair", "a test", Parameter.text("a", "one"), Parameter.text("b", "other"));

        assertThat(pair.parse("a=cluster[2,1,1024],b=x[3,4]").text("a")).isEqualTo("cluster[2,1,1024]");
        assertThat(pair.parse("a=cluster[2,1,1024],b=x[3,4]").text("b")).isEqualTo("x[3,4]");
        assertThat(pair.parse("a=open[,b=closed]").text("b")).isEqualTo("closed]");
    }

    @Test
    void aVerbatimParameterTakesEverything() {
        Declaration time = Declaration.of("time", "a test", Parameter.verbatim("command", "what to run"));

        assertThat(time.parse("a=1, b:c").text("command")).isEqualTo("a=1, b:c");
        assertThat(time.example()).isEqualTo("time:COMMAND");
    }

    @Test
    void suggestsOnlyANameThatIsNear() {
        List<String> known = List.of("mean", "avar");

        assertThat(InputException.unknown("functional", "avra", known)).hasMessageContaining("Did you mean 'avar'?");
        assertThat(InputException.unknown("functional", "entropy", known)).hasMessageNotContaining("Did you mean");
    }
}
