package org.functionalbandits.io.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.functionalbandits.io.internal.read.TestFiles.NUMBERS;
import static org.functionalbandits.io.internal.read.TestFiles.PAIRS;
import static org.functionalbandits.io.internal.read.TestFiles.SYMBOLS;
import static org.functionalbandits.io.internal.read.TestFiles.read;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.io.internal.read.TestFiles.Purpose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever is done to a file, reading it gives arms or an error for people, and never another exception. */
class DamagedTablesTest {
    private static final int TRIES = 400;

    private static final List<String> PIECES = List.of(
            ",",
            ";",
            "\t",
            "\n",
            "\r",
            "\"",
            " ",
            "",
            "0",
            "-",
            "1e999",
            "NaN",
            "inf",
            "%",
            " ms",
            ":",
            "Total",
            "mean",
            "id",
            "arm",
            "date",
            "fold",
            "2024-01-31",
            "99999999999999999999",
            "[",
            "]",
            "{",
            "}",
            "null",
            "#",
            "\u00e9",
            "\u0000",
            "*");

    private static final List<String> FLAGS = List.of(
            "",
            "",
            "",
            "--prices",
            "--layout rows",
            "--layout long",
            "--layout wide",
            "--arm-column arm",
            "--value-column a",
            "--columns a*",
            "--exclude a",
            "--counts a=1,b=0",
            "--out-of b",
            "--cluster-column id",
            "--instance-column id",
            "--further b",
            "--where arm=x",
            "--header 2",
            "--header none",
            "--rewards",
            "--missing 1");

    private static final List<Purpose> PURPOSES = List.of(
            NUMBERS,
            NUMBERS,
            NUMBERS,
            SYMBOLS,
            PAIRS,
            new Purpose(Set.of(SampleType.NUMBER), Optional.empty(), true, List.of("x", "y")),
            new Purpose(
                    Set.of(SampleType.NUMBER, SampleType.VECTOR, SampleType.SYMBOL),
                    Optional.of("a"),
                    false,
                    List.of()));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Title\n\ndate,a,b\n2024-01-31,1.5,3\n2024-02-29,2.5,4\n2024-03-31,1,7\nTotal,5,14\n",
                "id;arm;a;b\n1;x;1;3\n1;y;2;4\n2;x;0;5\n2;y;1;6\n",
                "arm fold1 fold2\nx 1ms 0:01\ny 2s 0:02\nmean 1 1\n",
                "a\n1\n2\n",
                "[{\"arm\":\"x\",\"id\":1,\"a\":[1,2],\"b\":{\"c\":3}},{\"arm\":\"y\",\"id\":1,\"a\":[3,4]}]",
                "{\"arm\":\"x\",\"a\":1,\"b\":2}\n{\"arm\":\"y\",\"a\":3,\"b\":4}\n",
                "{\"columns\":[\"a\",\"b\"],\"index\":[0,1],\"data\":[[1,2],[3,4]]}",
                "{\"a\":{\"0\":1,\"1\":2},\"b\":{\"0\":3,\"1\":4}}"
            })
    void textsEndInArmsOrAPlainError(String text) {
        Random random = new Random(text.hashCode());
        for (int attempt = 0; attempt < TRIES; attempt++) {
            check(damaged(text, random).getBytes(UTF_8), random);
        }
    }

    @Test
    void workbooksAndGzipsEndInArmsOrAPlainError() throws IOException {
        Random random = new Random(1);
        for (int attempt = 0; attempt < TRIES; attempt++) {
            String rows = "<row r='1'><c r='A1' t='inlineStr'><is><t>a</t></is></c><c t='str'><v>b</v></c></row>"
                    + "<row><c s='1'><v>0.5</v></c><c><f>1</f><v>2</v></c></row>";
            byte[] bytes = attempt % 3 == 0
                    ? SeveralFilesTest.gzip("a,b\n1,2\n".getBytes(UTF_8))
                    : WorkbookTest.written("", attempt % 3 == 1 ? damaged(rows, random) : rows, "h:mm");
            if (attempt % 3 != 1) {
                bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            }
            check(bytes, random);
        }
    }

    private static String damaged(String text, Random random) {
        StringBuilder changed = new StringBuilder(text);
        for (int edits = random.nextInt(4); edits > 0; edits--) {
            int at = random.nextInt(changed.length() + 1);
            changed.replace(
                    at,
                    at + (random.nextInt(8) == 0 ? 20 : random.nextInt(3)),
                    PIECES.get(random.nextInt(PIECES.size())));
        }
        return changed.toString();
    }

    private static void check(byte[] bytes, Random random) {
        Purpose purpose = PURPOSES.get(random.nextInt(PURPOSES.size()));
        String flags = (FLAGS.get(random.nextInt(FLAGS.size())) + " " + FLAGS.get(random.nextInt(FLAGS.size()))
                        + (purpose.equals(PAIRS) ? " --target b" : ""))
                .strip();
        String said;
        try {
            FileContents contents = read(bytes, purpose, flags.isEmpty() ? new String[0] : flags.split(" +"));
            said = contents.summary() + contents.warnings();
        } catch (InputException refusal) {
            said = refusal.getMessage();
        } catch (RuntimeException e) {
            throw new AssertionError(new String(bytes, UTF_8) + " with " + flags + " for " + purpose, e);
        }
        assertThat(said)
                .as("%s with %s", new String(bytes, UTF_8), flags)
                .doesNotContainPattern("Exception|java\\.|jackson");
    }
}
