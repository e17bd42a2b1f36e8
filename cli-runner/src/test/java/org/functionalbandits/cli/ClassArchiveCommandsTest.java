package org.functionalbandits.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ClassArchiveCommandsTest {
    @Test
    void everyTrainingCommandRunsToItsEnd() {
        assertThat(ClassArchiveCommands.COMMANDS).allMatch(command -> ClassArchiveCommands.run(command) == 0);
    }
}
