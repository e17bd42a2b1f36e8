package org.functionalbandits.io.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.functionalbandits.Bandit;
import org.functionalbandits.api.Samples;
import org.functionalbandits.io.Output;
import org.functionalbandits.result.Result;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The report in a real browser. */
class BrowserTest {
    private static final int PHONE = 360;
    private static final int DESKTOP = 1100;
    private static final String BACKGROUND = "getComputedStyle(document.body).backgroundColor";
    private static final List<String> NAMES = List.of(
            "</title><script>console.error(1)</script>",
            "\"><img src=absent.png>",
            "a'&amp;\u001b[31m\u202eb",
            "W".repeat(150));

    @TempDir
    static Path profile;

    private static Chromium chromium;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() throws IOException {
        if (Chromium.find().isPresent()) {
            chromium = new Chromium(Chromium.find().orElseThrow(), profile);
        }
    }

    @BeforeEach
    void needsABrowser() {
        assumeTrue(chromium != null, "Skipped: there is no Chromium on the PATH");
    }

    private Path write(String html) throws IOException {
        return Files.writeString(folder.resolve("report.html"), html);
    }

    @AfterAll
    static void stop() {
        if (chromium != null) {
            chromium.close();
        }
    }

    @Test
    void reportsAreQuietFitAPhoneAndKeepNamesAsText() throws Exception {
        Bandit bandit = Bandit.by("p90").seed(1).tracing();
        for (int arm = 0; arm < NAMES.size(); arm++) {
            int start = -8 * arm;
            bandit.arm(
                    NAMES.get(arm),
                    Samples.ofNumbers(IntStream.range(0, 40)
                            .mapToDouble(i -> start + 4 * i)
                            .toArray()));
        }
        for (Output output : List.of(
                Output.of(bandit.rank()),
                Output.of(bandit.budget(400).run()),
                Output.of(bandit.budget(200).simulate(5, "uniform")))) {
            Path page = write(output.command(NAMES, true).html());
            assertThat(chromium.faults(page, DESKTOP)).as(output.summary()).isEmpty();
            assertThat(chromium.faults(page, PHONE)).as(output.summary()).isEmpty();
            assertThat(chromium.evaluate("document.querySelectorAll('script, img').length"))
                    .isEqualTo("0");
            assertThat(chromium.evaluate("document.body.innerText"))
                    .contains(NAMES.get(0), NAMES.get(1), "a'&amp;\\u001b[31m\\u202eb", NAMES.get(3));
        }
        chromium.prefer("light");
        assertThat(chromium.evaluate(BACKGROUND)).isEqualTo("rgb(255, 255, 255)");
        chromium.prefer("dark");
        assertThat(chromium.evaluate(BACKGROUND)).isEqualTo("rgb(18, 22, 29)");
    }

    @Test
    void thePolicyStopsAScriptThatGotIn() throws Exception {
        Result result = Bandit.by("mean")
                .arm("a", "normal")
                .arm("b", "normal")
                .budget(20)
                .seed(1)
                .run();
        Path page = write(Output.of(result).html().replace("<main>", "<script>document.title='ran'</script><main>"));
        assertThat(chromium.faults(page, PHONE)).singleElement().asString().contains("Content Security Policy");
        assertThat(chromium.evaluate("document.title")).contains("has the highest mean");
    }

    @Test
    void aFaultyPageIsCaught() throws Exception {
        Path page = Files.writeString(
                folder.resolve("faulty.html"),
                "<!DOCTYPE html><img src=absent.png><p style='width:500px'>wide<script>console.error('loud')</script>");
        assertThat(chromium.faults(page, PHONE))
                .contains("scrolls sideways")
                .anyMatch(fault -> fault.startsWith("request: ") && fault.endsWith("absent.png"))
                .anyMatch(fault -> fault.startsWith("console: ") && fault.contains("loud"));
    }
}
