package org.functionalbandits.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Holds the command to a journal that release 1.1 wrote, with instances, metrics and a requirement. */
@DisabledOnOs(OS.WINDOWS)
class JournalVersionTwoTest {
    private static final Path RELEASE = Unpacked.ROOT.resolve("extras/end-to-end/src/test/resources/release-1.1");
    private static final Path JOURNAL = RELEASE.resolve("journal.jsonl");

    private static JsonNode answerTo(String... words) throws IOException {
        return InProcess.bandit(List.of(words), new byte[0]).json();
    }

    @Test
    void anotherOfItsMetricsCanBeRanked() throws IOException {
        JsonNode arms = answerTo("rank", JOURNAL.toString(), "--metric", "usd", "--costs", "--json")
                .get("arms");

        assertThat(arms.findValuesAsText("name")).containsExactly("size1", "size2");
        assertThat(arms.findValuesAsText("estimate")).containsExactly("1.0", "2.0");
        assertThat(arms.findValuesAsText("pulls")).containsExactly("4", "4");
    }

    @Test
    void resumingKeepsItsPullsAndMeetsTheOtherInstances(@TempDir Path folder) throws IOException {
        Path copy = Files.copy(JOURNAL, folder.resolve("journal.jsonl"));
        List<String> released = Files.readAllLines(JOURNAL);

        answerTo(
                "run",
                RELEASE.resolve("journal.yaml").toString(),
                "--journal",
                copy.toString(),
                "--budget",
                "12",
                "--json");

        List<String> lines = Files.readAllLines(copy);
        assertThat(lines).containsSequence(released.subList(1, released.size()));
        for (String instance : List.of("p1", "p 2", "p3", "p4", "p5", "p6")) {
            assertThat(lines)
                    .filteredOn(line -> line.contains("\"instance\":\"" + instance + "\""))
                    .hasSize(2);
        }
    }
}
