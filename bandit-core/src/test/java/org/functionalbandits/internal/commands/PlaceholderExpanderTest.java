package org.functionalbandits.internal.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.functionalbandits.api.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
class PlaceholderExpanderTest {
    private static final String AWKWARD = "a  b'c\"d $(echo no) `echo no`; * \\n $HOME {x} %s é & #";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "printf '<%s>' {x}",
                "printf '<%s>' \"{x}\"",
                "printf '<%s>' '{x}'",
                "printf %s \"$(printf '<%s>' {x})\"",
                "printf %s \"$(printf '<%s>' \"$(printf %s '{x}')\")\"",
                "printf %s \"`printf '<%s>' {x}`\"",
                "printf %s \"$( (true); printf '<%s>' {x})\"",
                "printf %s \"$(case a in a) printf '<%s>' {x};; esac)\"",
                ": \"it's\" \\' $((1 << (2))); printf '<%s>' {x}",
                "# it's a comment\nprintf '<%s>' {x}",
                "printf '<%s>' ${unset_variable:-{x}}",
                "cat <<END\nit's\n<{x}>\nEND",
                "cat <<'END'\nit's\n<{x}>\nEND",
                "cat <<-END\n\tit's\n\tEND\nprintf '<%s>' {x}"
            })
    void aValueStaysOneWordOfText(String command) throws Exception {
        assertThat(printed(command, AWKWARD)).isEqualTo("<" + AWKWARD + ">");
    }

    @Test
    void anEmptyValueIsAWordAndLineBreaksAreKept() throws Exception {
        assertThat(printed("set -- {x}; echo $#", "")).isEqualTo("1");
        assertThat(printed("printf %s {x} | tr '\\n' N", "é\n1é\n")).isEqualTo("éN1éN");
    }

    @Test
    void otherBracesAreLeftAlone() throws Exception {
        assertThat(printed("x=shell; echo ${x} {y} \\{x} {x} | awk '{print $0, \"{x}\"}'", "5"))
                .isEqualTo("shell {y} {x} 5 5");
    }

    @Test
    void arithmeticTakesWholeNumbersOnly() throws Exception {
        assertThat(printed("echo \"$((10 - ({x} * 2)))\" $((1-{x}))", "-3")).isEqualTo("16 4");
        assertThatThrownBy(() -> printed("echo $(({x}))", "1+1"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("'1+1' is not a whole number");
    }

    @ParameterizedTest
    @ValueSource(strings = {"END", "a\nEND\necho no"})
    void aValueCannotEndAHereDocument(String value) {
        assertThatThrownBy(() -> printed("cat <<'END'\n{x}\nEND", value)).isInstanceOf(InputException.class);
    }

    @Test
    void cmdGetsValuesThroughQuotedVariables() {
        Shell.Script script = new WindowsShell().fill("zip {x} \"in {x}\" {y}", Map.of("x", "a & %b%"));
        assertThat(script.text()).isEqualTo("zip \"%BANDIT_GRID_0%\" \"in %BANDIT_GRID_1%\" {y}");
        assertThat(script.variables().values()).containsExactly("a & %b%", "a & %b%");
        assertThatThrownBy(() -> new WindowsShell().fill("zip {x}", Map.of("x", "a\" & b")))
                .isInstanceOf(InputException.class);
    }

    private static String printed(String command, String value) throws Exception {
        return CommandArmContext.plain()
                .ofSymbols()
                .with("x", value)
                .pullOnce("output:" + command)
                .symbol();
    }
}
