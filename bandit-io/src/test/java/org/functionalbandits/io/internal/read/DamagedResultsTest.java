package org.functionalbandits.io.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.functionalbandits.io.internal.read.TestFiles.read;
import static org.functionalbandits.io.internal.read.TestFiles.refusal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.functionalbandits.api.InputException;
import org.junit.jupiter.api.Test;

/** However a tool's file is damaged, its format reads it or says in its own words why not. */
class DamagedResultsTest {
    private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|[-\\w./]+|\\[[^\\[\\]]*]|\\{[^{}]*}");
    private static final List<String> ODD_VALUES = List.of(
            "",
            "null",
            "true",
            "0",
            "-1",
            "1e999",
            "NaN",
            "1e18",
            "[]",
            "{}",
            "[[]]",
            "[null]",
            "[1,\"x\"]",
            "\"\"",
            "\"x\"",
            "\"/\"",
            "\"\\u0000\"",
            "\"",
            ",",
            "\n",
            "\u001b",
            "[".repeat(200),
            "9".repeat(2000),
            "Benchmark",
            "+Inf");

    /** The host's words for a format that threw what it should not. */
    private static final Pattern JAVA_FAULT = Pattern.compile("Exception|java\\.|of the plugin|[\\p{Cc}&&[^\\n]]");

    @Test
    void eachFormatRecognizesItsOwnFile() {
        for (Map.Entry<String, String> file : ToolFiles.ALL) {
            assertThat(read(file.getValue()).summary())
                    .isEqualTo(read(file.getValue(), "--format", file.getKey()).summary());
        }
    }

    @Property(tries = 2000, seed = "15")
    void noDamageEndsInAJavaFault(@ForAll long seed) {
        Random random = new Random(seed);
        Map.Entry<String, String> file = pick(ToolFiles.ALL, random);
        String text = file.getValue();
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            text = damaged(text, random);
        }
        String[] flags = switch (random.nextInt(4)) {
            case 0 -> new String[] {"--format", pick(ToolFiles.ALL, random).getKey()};
            case 1 -> new String[] {"--format", file.getKey()};
            default -> new String[0];
        };
        String said;
        try {
            FileContents data = read(text, flags);
            said = data.summary() + data.warnings();
            assertThat(data.arms())
                    .allMatch(arm -> Arrays.stream(arm.samples().toArray()).noneMatch(Double::isNaN));
        } catch (InputException refusal) {
            said = refusal.getMessage();
        }
        assertThat(said).as(text).doesNotContainPattern(JAVA_FAULT);
    }

    private static String damaged(String text, Random random) {
        int at = random.nextInt(text.length() + 1);
        Matcher token = TOKEN.matcher(text);
        return switch (random.nextInt(8)) {
            case 0 -> text.substring(0, at);
            case 1 -> text.substring(0, at) + text.substring(Math.min(text.length(), at + random.nextInt(20)));
            case 2 -> text.substring(0, at) + pick(ODD_VALUES, random) + text.substring(at);
            default -> {
                // Replacing a whole value keeps the syntax, and so reaches the format's own checks.
                int start = text.indexOf(':', at) + 1;
                yield token.find(start > 0 && text.contains("{") ? start : at)
                        ? text.substring(0, token.start()) + pick(ODD_VALUES, random) + text.substring(token.end())
                        : text;
            }
        };
    }

    private static <T> T pick(List<T> items, Random random) {
        return items.get(random.nextInt(items.size()));
    }
}
