package org.functionalbandits.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.functionalbandits.endtoend.Unpacked.Exit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds the command to release 1.0. That release wrote journal.jsonl, and printed each answer in answers.json when given
 * its key and {@code --json}. An answer may gain fields, but must keep those that it had. Where a value has since
 * been corrected, corrections.json has the right one and the reason.
 */
@DisabledOnOs(OS.WINDOWS)
class ReleasedAnswersTest {
    private static final Path RELEASE = Unpacked.ROOT.resolve("extras/end-to-end/src/test/resources/release-1.0");

    /** Java lets {@code Math.exp} and its like differ in the last digit from one processor to another. */
    private static final double RELATIVE_ERROR = 1e-9;

    @TempDir
    Path folder;

    static Stream<Arguments> answers() throws IOException {
        ObjectMapper mapper = new ObjectMapper();
        JsonNode answers = mapper.readTree(RELEASE.resolve("answers.json").toFile());
        mapper.readTree(RELEASE.resolve("corrections.json").toFile())
                .forEachEntry((command, correction) -> correction
                        .required("fields")
                        .forEachEntry((field, value) ->
                                replace(answers.required(command), JsonPointer.compile(field), value)));
        return answers.propertyStream().map(answer -> arguments(answer.getKey(), answer.getValue()));
    }

    private static void replace(JsonNode answer, JsonPointer field, JsonNode value) {
        assertThat(answer.requiredAt(field)).as("the released %s", field).isNotEqualTo(value);
        answer.withObject(field.head()).set(field.last().getMatchingProperty(), value);
    }

    /** Runs a command on fresh copies of the release's files. */
    private JsonNode answerTo(String command) throws IOException {
        List<String> words = new ArrayList<>();
        for (String word : (command + " --json").split(" ", -1)) {
            boolean isFile = word.matches("\\w+\\.(yaml|csv|jsonl)");
            words.add(
                    isFile
                            ? Files.copy(RELEASE.resolve(word), folder.resolve(word))
                                    .toString()
                            : word);
        }
        Exit exit = InProcess.bandit(words, new byte[0]);
        return new Exit(exit.status(), exit.out().replace(folder + File.separator, ""), exit.err()).json();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("answers")
    void everyReleasedFieldKeepsItsValue(String command, JsonNode released) throws IOException {
        assertKept(released, answerTo(command), command + ": ");
    }

    @Test
    void resumingAReleasedJournalKeepsItsPullsAndAddsOnlyTheNewOnes() throws IOException {
        List<String> released = Files.readAllLines(RELEASE.resolve("journal.jsonl"));

        answerTo("run journal.yaml --journal journal.jsonl --budget 60");

        assertThat(Files.readAllLines(folder.resolve("journal.jsonl")))
                .containsSequence(released.subList(1, released.size()))
                .filteredOn(line -> line.startsWith("{\"arm\""))
                .hasSize(60);
    }

    private static void assertKept(JsonNode released, JsonNode actual, String place) {
        assertThat(actual.getNodeType()).as(place).isEqualTo(released.getNodeType());
        if (released.isObject()) {
            released.forEachEntry((name, value) -> assertKept(value, actual.path(name), place + "/" + name));
        } else if (released.isArray()) {
            assertThat(actual.size()).as("%s is %s", place, actual).isEqualTo(released.size());
            for (int i = 0; i < released.size(); i++) {
                assertKept(released.get(i), actual.get(i), place + "/" + i);
            }
        } else if (released.isFloatingPointNumber()) {
            double value = released.asDouble();
            assertThat(actual.asDouble()).as(place).isCloseTo(value, within(RELATIVE_ERROR * Math.abs(value)));
        } else {
            assertThat(actual.asText()).as(place).isEqualTo(released.asText());
        }
    }
}
