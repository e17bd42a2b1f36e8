package org.functionalbandits.cli.internal.flags;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FlagSpellingTest {
    @Test
    void aSettingBecomesItsFlag() {
        assertThat(FlagSpelling.of("Setting `budget` is $1. Give setting `untilDecided`, or setting `onFailure` drop."))
                .isEqualTo("--budget is $1. Give --until-decided, or --on-failure drop.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"setting `listener`", "setting budget", "resetting `budget`", "setting `max-gap`", "`budget`"})
    void anythingElseStaysAsItIs(String text) {
        assertThat(FlagSpelling.of(text)).isEqualTo(text);
    }
}
