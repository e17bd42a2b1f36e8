package org.functionalbandits.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ArchiveTrainingTest {
    @Test
    void everyTrainingCommandRunsToItsEnd() {
        assertThat(ArchiveTraining.COMMANDS).allMatch(command -> ArchiveTraining.run(command) == 0);
    }
}
