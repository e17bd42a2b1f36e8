package org.functionalbandits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.functionalbandits.Fixtures.bandit;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.functionalbandits.api.Sample;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.arm.OnFailure;
import org.functionalbandits.internal.journal.Journal;
import org.functionalbandits.internal.journal.JournalContents;
import org.functionalbandits.internal.journal.JournalEntry;
import org.functionalbandits.result.Result;
import org.functionalbandits.result.RunException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a journal does to a run, and what happens to a journal during one. */
class ResumingTest {
    @TempDir
    Path folder;

    private Path journal() {
        return folder.resolve("sub").resolve("j");
    }

    private Bandit journalled(Bandit bandit) throws IOException {
        Files.createDirectories(journal().getParent());
        return bandit.journal(journal());
    }

    private static JournalContents read(Path journal) throws IOException {
        try (InputStream input = Files.newInputStream(journal)) {
            return Journal.read(input, "j");
        }
    }

    @Test
    void infiniteDrawsGiveTheSameVerdictWithAndWithoutAJournal() throws IOException {
        Bandit bandit = bandit("mean", "normal:mean=1", "pareto:scale=1,shape=0.002")
                .costs()
                .budget(400);
        Result plain = bandit.run();

        assertThat(plain.isDecided()).isTrue();
        assertThat(journalled(bandit).run()).isEqualTo(plain);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aRunThatTimedOutResumesWithALongerTimeout() throws IOException {
        Bandit bandit = journalled(bandit("mean", "output:echo 1", "output:[ $BANDIT_PULL != 1 ] || sleep 1.5; echo 2"))
                .budget(6)
                .jobs(1);
        assertThatThrownBy(() -> bandit.timeout(Duration.ofSeconds(1)).run()).hasMessageContaining("timed out");
        List<JournalEntry> before = read(journal()).entries();

        assertThat(bandit.timeout(Duration.ofMinutes(1)).run().pulls()).isEqualTo(6);
        assertThat(read(journal()).entries()).hasSize(6).startsWith(before.toArray(JournalEntry[]::new));
    }

    @Test
    void aFailedRunResumesUnderAnotherPolicyWhichTheJournalThenRecords() throws IOException {
        Bandit bandit = journalled(bandit("median", "normal:mean=1"))
                .arm("flaky", SampleType.NUMBER, pull -> Sample.ofNumber(pull.index() == 2 ? Double.NaN : 5))
                .schedule("uniform")
                .budget(20);
        assertThatThrownBy(bandit::run).isInstanceOf(RunException.class);

        Result resumed = bandit.onFailure(OnFailure.WORST).run();

        assertThat(resumed.best().name()).isEqualTo("flaky");
        assertThat(resumed.best().failed()).isEqualTo(1);
        assertThat(read(journal()).settings()).containsEntry("worst-value", "-Infinity");
        assertThat(bandit.onFailure(OnFailure.STOP).run()).isEqualTo(resumed);
        assertThat(bandit.onFailure(OnFailure.DROP).run().selected()).containsExactly("a0");
        assertThat(read(journal()).settings()).containsEntry("worst-value", "");
    }

    @ParameterizedTest
    @DisabledOnOs(OS.WINDOWS)
    @CsvSource({"rm -f sub/j, j", "rm -rf sub, j", ": > sub/j, j", "rm sub/j; echo mine > sub/j, j.1"})
    void aJournalThatACommandRemovesIsWrittenAgainWhole(String command, String name) throws IOException {
        Result result = journalled(bandit("mean", "output:echo 1", "output:echo 2"))
                .prepare("cd '" + folder + "'; " + command)
                .budget(8)
                .jobs(1)
                .run();

        assertThat(result.warnings()).anyMatch(warning -> warning.contains("deleted or overwritten"));
        assertThat(read(journal().resolveSibling(name)).entries()).hasSize(8);
    }
}
