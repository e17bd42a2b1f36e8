package org.functionalbandits.internal.journal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.Sample;
import org.functionalbandits.result.RunException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class JournalTest {
    private static final List<JournalEntry> VERSION_1 = List.of(
            number("a", 0, 1.5),
            number("b", 2, Double.NEGATIVE_INFINITY),
            number("b", 0, 2.5e-7),
            new JournalEntry("a", 3, null, "the command exited with status 3"));

    private Path path;

    @BeforeEach
    void choosePath(@TempDir Path folder) {
        path = folder.resolve("run.jsonl");
    }

    @Test
    void opensVersionOneWhole() throws IOException {
        Files.writeString(path, fixture());
        try (Journal journal = Journal.open(path)) {
            assertThat(journal.settings()).containsExactlyEntriesOf(settings());
            assertThat(journal.entries()).isEqualTo(VERSION_1);
        }
    }

    @Test
    void versionTwoKeepsInstancesMetricsAndSecondsAlsoWhenItResumesVersionOne() throws IOException {
        List<JournalEntry> more = List.of(
                new JournalEntry(
                        "a",
                        1,
                        Sample.ofNumber(2).withMetrics(Map.of("usd", 0.25, "wait", Double.POSITIVE_INFINITY)),
                        null,
                        "p \"1\"; x",
                        0.5),
                new JournalEntry("b", 1, null, "timed out", "p2", 30));
        Files.writeString(path, fixture());
        write(settings(), more);
        assertThat(Files.readString(path)).startsWith(fixture());
        try (Journal journal = Journal.open(path)) {
            assertThat(journal.entries())
                    .isEqualTo(Stream.concat(VERSION_1.stream(), more.stream()).toList());
        }
    }

    static Stream<Sample> samples() {
        return Stream.of(
                Sample.ofNumber(-0.0),
                Sample.ofSymbol("Infinity"),
                Sample.ofSymbol("\"é\"\n😀\\"),
                Sample.ofVector(DoubleStream.concat(
                                DoubleStream.of(Double.MIN_VALUE, Double.MAX_VALUE, Double.POSITIVE_INFINITY),
                                new SplittableRandom(1).longs(2000).mapToDouble(Double::longBitsToDouble))
                        .filter(number -> !Double.isNaN(number))
                        .toArray()),
                Sample.ofPair(Sample.ofNumber(1), Sample.ofNumber(2)),
                Sample.ofPair(Sample.ofVector(1, 2), Sample.ofSymbol("3")));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("samples")
    void givesBackExactlyWhatWasWritten(Sample sample) throws IOException {
        List<JournalEntry> entries = List.of(new JournalEntry("a", 0, sample, null));
        write(settings("sample-type", sample.type().name()), entries);
        assertThat(read().entries()).isEqualTo(entries);
    }

    @Test
    void resumesFromACutAtAnyByte() throws IOException {
        byte[] whole = fixture().replace("\"version\":1", "\"version\":2").getBytes(UTF_8);
        for (int cut = 0; cut <= whole.length; cut++) {
            Files.write(path, Arrays.copyOf(whole, cut));
            try (Journal journal = Journal.open(path)) {
                assertThat(Files.size(path)).isEqualTo(cut);
                long wholeLines = (new String(whole, 0, cut, UTF_8) + "\n")
                        .lines()
                        .filter(line -> line.startsWith("{\"arm\"") && line.endsWith("}"))
                        .count();
                assertThat(journal.entries()).hasSize((int) wholeLines);
                journal.begin(settings(), Set.of());
                VERSION_1.stream().skip(wholeLines).forEach(journal::append);
            }
            assertThat(path).hasBinaryContent(whole);
        }
    }

    @Test
    void resumesAfterAnEditorAddsAByteOrderMarkAndCarriageReturns() throws IOException {
        Files.writeString(path, "\uFEFF" + fixture().replace("\n", "\r\n") + "\r\n{\"arm\":\"a\",\"pu");
        write(settings(), List.of(number("a", 1, 4)));
        assertThat(read().entries()).hasSize(5).endsWith(number("a", 1, 4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"arm,value", "a,1\nb,2\n", "{\"arm\":\"a\"}", "{\"results\":[", "{\n}\n", "\n"})
    void neverAltersAFileThatIsNotAJournal(String text) throws IOException {
        Files.writeString(path, text);
        assertRefused(settings(), "is not a journal");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "value":1.5}        | "value":1.5            | line 2: it is not a JSON object
            "value":1.5}        | "value":1.5}{}         | line 2: it is not a JSON object
            "value":1.5         | "value":"1.5"          | line 2: its value is not a number
            "value":1.5         | "value":null           | line 2: its value is not a number
            "value":1.5         | "valu":1.5             | line 2: it must have either
            "pull":2            | "pull":0               | line 4: pull 0 of arm 'b' is already on line 3
            "pull":2            | "pull":2.5             | line 3: "pull" is not a whole number
            "arm":"a","pull":3  | "arm":"c","pull":3     | line 5: arm 'c' is not among
            status 3"}          | status                 | line 5: it is not a JSON object
            "NUMBER"            | "VECTOR"               | line 2: its value is not a vector
            "NUMBER"            | "COLOUR"               | line 1: its sample-type
            ./b"}}              | ./b"}                  | line 1: it is not a JSON object
            "version":1         | "version":3            | has version 3
            """)
    void namesTheDamagedLineAndLeavesTheFile(String sound, String damaged, String message) throws IOException {
        Files.writeString(path, fixture().replace(sound, damaged));
        assertRefused(settings(), message);
    }

    @Test
    void namesEachChangedSettingAndKeepsEvenAHalfWrittenLine() throws IOException {
        Files.writeString(path, fixture() + "{\"arm\"");
        assertRefused(
                settings("by", "p99", "estimator", "order-statistic"), ": setting `by` was mean, is now p99. Undo");
        assertRefused(settings("schedule.batches", "2"), "setting `schedule` batches was not given, is now 2");
        assertRefused(settings("top", "2"), "setting `top` was not given, is now 2");
        assertRefused(settings("arm.b", "output:./c"), "arm 'b' was output:./b, is now output:./c");
        assertRefused(settings("arms", "b,a"), "the order of the arms was a,b, is now b,a");
        Map<String, String> renamed = settings("arms", "a,c", "arm.c", "output:./b");
        renamed.remove("arm.b");
        assertRefused(renamed, ": arm 'b' was removed; arm 'c' was added.");
    }

    @Test
    void letsTheBudgetChange() throws IOException {
        write(settings("budget", "10"), VERSION_1);
        write(settings("budget", "20"), List.of(number("a", 1, 4)));
        assertThat(read().entries()).hasSize(5);
    }

    @Test
    void keepsItsLockWhenASecondRunInThisJvmIsRefused() throws Exception {
        try (Journal first = Journal.open(path)) {
            first.begin(settings(), Set.of());
            Path alias = Files.createLink(path.resolveSibling("alias"), path);
            assertThatThrownBy(() -> Journal.open(alias)).hasMessageContaining("in use by another run");
            Process other = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-cp",
                            System.getProperty("java.class.path"),
                            OtherRun.class.getName(),
                            path.toString())
                    .redirectErrorStream(true)
                    .start();
            assertThat(new String(other.getInputStream().readAllBytes(), UTF_8)).contains("in use by another run");
        }
        write(settings(), VERSION_1);
    }

    static final class OtherRun {
        public static void main(String[] arguments) {
            Journal.open(Path.of(arguments[0])).close();
        }
    }

    @Test
    void worksOnAnInterruptedThread() throws IOException {
        Thread.currentThread().interrupt();
        try {
            write(settings(), VERSION_1);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
        assertThat(read().entries()).isEqualTo(VERSION_1);
    }

    @Test
    void leavesNoFileIfNeverBegun() {
        Journal.open(path).close();
        assertThat(path).doesNotExist();
    }

    @Test
    void saysWhenTheFolderIsMissing() {
        assertThatThrownBy(() -> Journal.open(path.resolve("inner")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("its folder does not exist");
    }

    @Test
    void aFullDiskFailsTheRun() {
        path = Path.of("/dev/full");
        assumeTrue(Files.isWritable(path), "needs /dev/full");
        assertThatThrownBy(() -> write(settings(), VERSION_1))
                .isInstanceOf(RunException.class)
                .hasMessageContaining("Cannot write to the journal /dev/full");
    }

    private void assertRefused(Map<String, String> settings, String message) throws IOException {
        byte[] before = Files.readAllBytes(path);
        assertThatThrownBy(() -> write(settings, List.of()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
        assertThat(path).hasBinaryContent(before);
    }

    private void write(Map<String, String> settings, List<JournalEntry> entries) {
        try (Journal journal = Journal.open(path)) {
            journal.begin(settings, Set.of("budget"));
            entries.forEach(journal::append);
        }
    }

    private JournalContents read() throws IOException {
        try (InputStream input = Files.newInputStream(path)) {
            return Journal.read(input, "run.jsonl");
        }
    }

    private static String fixture() throws IOException {
        try (InputStream input = JournalTest.class.getResourceAsStream("version-1.jsonl")) {
            return new String(input.readAllBytes(), UTF_8);
        }
    }

    private static Map<String, String> settings(String... changes) {
        Map<String, String> settings = new LinkedHashMap<>();
        settings.put("by", "mean");
        settings.put("seed", "7");
        settings.put("sample-type", "NUMBER");
        settings.put("arms", "a,b");
        settings.put("arm.a", "output:./a");
        settings.put("arm.b", "output:./b");
        for (int i = 0; i < changes.length; i += 2) {
            settings.put(changes[i], changes[i + 1]);
        }
        return settings;
    }

    private static JournalEntry number(String arm, long pull, double value) {
        return new JournalEntry(arm, pull, Sample.ofNumber(value), null);
    }
}
