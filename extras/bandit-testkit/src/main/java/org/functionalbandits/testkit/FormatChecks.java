package org.functionalbandits.testkit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.functionalbandits.api.format.DataFormat;

/** Tries a data format on files of other kinds, on its own example, and on that example once damaged. */
final class FormatChecks {
    /** Files that the host reads as tables, or refuses by itself. */
    private static final List<String> OTHER_FILES = List.of(
            "",
            "\n",
            "arm,value\na,1.5\na,2\nb,3\nb,4.5\n",
            "red\tblue\n1\t2\n3\t4\n",
            "1.5\n2.5\n3\n",
            "# measured on Monday\nred blue\n1 2\n3 4\n",
            "{}",
            "[]",
            "{\"red\": [1, 2], \"blue\": [3, 4]}",
            "[{\"arm\": \"a\", \"value\": 1}, {\"arm\": \"b\", \"val",
            "{\"arm\": \"a\", \"value\": 1}\n{\"arm\": \"b\", \"value\": 2}\n",
            "<html><body>Not found</body></html>",
            "\u0001\u0002\ufffd");

    private static final Pattern WORD = Pattern.compile("[-\\w.]+");
    private static final List<String> ODD_WORDS = List.of("", "x", "null", "-1");

    /** A longer example is damaged only in so many words, which keeps the check within seconds. */
    private static final int MOST_DAMAGED = 500;

    private FormatChecks() {}

    static void leavesOtherFilesAlone(DataFormat format) {
        for (String text : OTHER_FILES) {
            CheckAbort.require(
                    !claims(format, text),
                    "It takes " + quote(text)
                            + " for one of its tool's files. Look for something that only that tool writes.");
        }
    }

    static void readsItsExample(DataFormat format) {
        String example = format.example()
                .orElseThrow(() -> CheckAbort.skip("It has no file to try. Return a small one from example()."));
        CheckAbort.require(
                attempt(example, () -> format.recognizes(new TrialFile(example))),
                "It does not recognize its own example.");
        List<String> samples = samples(format, example);
        CheckAbort.require(!samples.isEmpty(), "It finds no sample in its own example.");
        CheckAbort.require(
                samples.equals(samples(format, example)),
                "A second reading of its example gives other samples. Keep nothing between files.");
        String windows = example.replaceAll("\r?\n", "\r\n");
        CheckAbort.require(
                claims(format, windows) && samples.equals(samples(format, windows)),
                "Its example gives other samples once its lines end in CR LF, as on Windows. Read it with reader().");
    }

    static void explainsBadFiles(DataFormat format) {
        List<String> texts = new ArrayList<>(OTHER_FILES);
        String example = format.example().orElse("");
        WORD.matcher(example).results().limit(MOST_DAMAGED).forEach(word -> {
            texts.add(example.substring(0, word.start()));
            texts.add(example.substring(0, word.end()));
            ODD_WORDS.forEach(
                    odd -> texts.add(example.substring(0, word.start()) + odd + example.substring(word.end())));
        });
        for (String text : texts) {
            claims(format, text);
            attempt(text, () -> {
                try {
                    return read(format, text);
                } catch (IllegalArgumentException | IOException | UncheckedIOException explained) {
                    // The host shows the message, which in an InputException or a NumberFormatException names the
                    // fault.
                    return List.of();
                }
            });
        }
    }

    private static boolean claims(DataFormat format, String text) {
        TrialFile file = new TrialFile(text);
        boolean claimed = attempt(
                text, () -> format.recognizes(file) || format.refusal(file).isPresent());
        CheckAbort.require(
                !file.isOpened(),
                "It opens a file before it has been chosen to read it. Recognize files by head() or columns().");
        return claimed;
    }

    private static List<String> samples(DataFormat format, String text) {
        return attempt(text, () -> read(format, text));
    }

    /** Returns each sample with its benchmark and its metric. */
    private static List<String> read(DataFormat format, String text) throws IOException {
        TrialObservations observations = new TrialObservations();
        format.read(ExampleArguments.of(format.declaration()), new TrialFile(text), observations);
        return observations.samples;
    }

    private static <T> T attempt(String text, Callable<T> action) {
        try {
            return action.call();
        } catch (Exception thrown) {
            throw CheckAbort.failure(
                    "On the file " + quote(text) + " it threw " + thrown
                            + ". Users can name a format for any file, so read must refuse one that it cannot read, even if recognizes did, with an InputException that gives the place and the remedy.");
        }
    }

    private static String quote(String text) {
        return "'" + text.replace("\r", "\\r").replace("\n", "\\n") + "'";
    }
}
