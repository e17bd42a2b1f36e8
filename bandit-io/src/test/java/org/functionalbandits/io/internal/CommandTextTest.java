package org.functionalbandits.io.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class CommandTextTest {
    @Test
    void aShellReadsTheCommandBackWordForWord() throws Exception {
        assumeTrue(Files.isExecutable(Path.of("/bin/bash")), "Skipped: there is no /bin/bash");
        List<String> words = List.of(
                "it's", "$(echo no) `echo no`", "", "a b", "*", "~", "=x", "#", "two\nlines'\\\u001b", "--", "-file");
        List<String> command = new CommandText(words, false).words(7);
        Process shell = new ProcessBuilder("/bin/bash", "-c", "printf '%s|' " + String.join(" ", command)).start();
        assertThat(new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .isEqualTo("bandit|" + String.join("|", words).replace("|--|", "|--seed|7|--|") + "|");
    }
}
