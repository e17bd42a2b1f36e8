package org.functionalbandits.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.functionalbandits.testkit.BrokenPluginTest.assertFails;
import static org.functionalbandits.testkit.BrokenPluginTest.result;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.functionalbandits.api.Arguments;
import org.functionalbandits.api.BanditPlugin;
import org.functionalbandits.api.Declaration;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.format.DataFormat;
import org.functionalbandits.api.format.InputFile;
import org.functionalbandits.api.format.Metric;
import org.functionalbandits.api.format.Observations;
import org.junit.jupiter.api.Test;

/** Each check of a data format is shown to fail, on a format that has just that fault. */
class BrokenFormatTest {
    private static final String OTHERS = "leaves other files alone";
    private static final String EXAMPLE = "reads its example";
    private static final String BAD_FILES = "explains bad files";

    private static class Laps implements BanditPlugin, DataFormat {
        @Override
        public List<DataFormat> dataFormats() {
            return List.of(this);
        }

        @Override
        public Declaration declaration() {
            return Declaration.of("laps", "");
        }

        @Override
        public Optional<String> example() {
            return Optional.of("# laps\n61.2 red\n59.9 blue\n");
        }

        @Override
        public boolean recognizes(InputFile file) throws IOException {
            return file.head().startsWith("# laps");
        }

        @Override
        public void read(Arguments arguments, InputFile file, Observations observations) throws IOException {
            lines(file).skip(1).map(line -> line.split(" ", -1)).forEach(words -> add(words, observations));
        }

        Stream<String> lines(InputFile file) {
            return file.reader().lines();
        }

        void add(String[] words, Observations observations) {
            if (words.length != 2) {
                throw new InputException("a line is not a time and a name.");
            }
            observations.benchmark(words[1]).add(Metric.lowerIsBetter("lap", "s"), Double.parseDouble(words[0]));
        }
    }

    @Test
    void aSoundFormatPasses() throws InterruptedException {
        for (String promise : List.of(OTHERS, EXAMPLE, BAD_FILES)) {
            assertThat(result(new Laps(), promise).status()).isEqualTo(CheckResult.Status.PASSED);
        }
    }

    @Test
    void aFormatThatClaimsEveryCommentFails() throws InterruptedException {
        assertFails(
                new Laps() {
                    @Override
                    public boolean recognizes(InputFile file) {
                        return file.head().startsWith("#");
                    }
                },
                OTHERS,
                "measured on Monday");
    }

    @Test
    void aFormatThatTripsOnAnEmptyFileFails() throws InterruptedException {
        assertFails(
                new Laps() {
                    @Override
                    public boolean recognizes(InputFile file) {
                        return file.head().substring(0, 6).equals("# laps");
                    }
                },
                OTHERS,
                "On the file '' it threw");
    }

    @Test
    void aFormatThatOpensEveryFileFails() throws InterruptedException {
        assertFails(
                new Laps() {
                    @Override
                    public boolean recognizes(InputFile file) throws IOException {
                        return "# laps".equals(file.reader().readLine());
                    }
                },
                OTHERS,
                "before it has been chosen");
    }

    @Test
    void aFormatThatFindsNothingFails() throws InterruptedException {
        assertFails(
                new Laps() {
                    @Override
                    void add(String[] words, Observations observations) {}
                },
                EXAMPLE,
                "no sample");
    }

    @Test
    void aFormatThatRemembersTheLastFileFails() throws InterruptedException {
        assertFails(
                new Laps() {
                    private int lap;

                    @Override
                    void add(String[] words, Observations observations) {
                        super.add(new String[] {words[0], "lap" + lap++}, observations);
                    }
                },
                EXAMPLE,
                "second reading");
    }

    @Test
    void aFormatThatKeepsCarriageReturnsInNamesFails() throws InterruptedException {
        assertFails(
                new Laps() {
                    @Override
                    Stream<String> lines(InputFile file) {
                        return Pattern.compile("\n").splitAsStream(file.head());
                    }
                },
                EXAMPLE,
                "CR LF");
    }

    @Test
    void aFormatThatTrustsEveryLineFails() throws InterruptedException {
        assertFails(
                new Laps() {
                    @Override
                    void add(String[] words, Observations observations) {
                        super.add(new String[] {words[0], words[1]}, observations);
                    }
                },
                BAD_FILES,
                "ArrayIndexOutOfBoundsException");
    }
}
