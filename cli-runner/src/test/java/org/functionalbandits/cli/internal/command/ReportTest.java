package org.functionalbandits.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    private static final String RUN =
            "run --arm a=normal:mean=2 --arm b=normal:mean=1.9 --arm c=normal:mean=-9 --budget 300";

    @TempDir
    Path folder;

    private Reports reports() {
        return new Reports(folder);
    }

    private static List<String> row(Document page, String section, int row) {
        return page.select("section:has(h2:contains(" + section + ")) tbody tr")
                .get(row)
                .select("bdi, td:not(.plot)")
                .eachText();
    }

    @Test
    void thePageSaysWhatTheTerminalSaysAndChangesNoAnswer() throws IOException {
        String terminal = reports().write(RUN + " --seed 1").out();
        Document page = Jsoup.parse(reports().page());
        assertThat(terminal)
                .isEqualTo(Reports.bandit(RUN + " --seed 1").out())
                .startsWith(page.select("h1").text() + " "
                        + page.select(".verdict strong").text())
                .contains(page.select(".undecided p").get(1).text())
                .contains(row(page, "compare", 1));
        assertThat(page.select("section:has(h2:contains(compare)) .badge").eachText())
                .containsExactly("chosen", "contender");
    }

    @Test
    void itsCommandGivesTheSameBytesThoughNoSeedWasGiven() throws IOException {
        String command = reports().of(RUN).select("pre").text();
        assertThat(command).matches("bandit " + RUN + " --seed \\d+");
        Path again = folder.resolve("again.html");
        Reports.bandit(command.substring("bandit ".length()), "--report=" + again);
        assertThat(again).hasSameBinaryContentAs(reports().page());
    }

    @Test
    void itShowsWhenAnArmWentOut() throws IOException {
        // Successive rejects, with 3 arms and 300 pulls: ⌈297 / (4/3 × 3)⌉ = 75 pulls each in the first round.
        Document page = reports().of(RUN + " --seed 1 --schedule successive-rejects");
        List<String> worst = row(page, "pulls were spent", 2);
        assertThat(worst).startsWith("c", "75").endsWith("225", "at 225");
        assertThat(row(page, "pulls were spent", 0)).endsWith("the end", "no");
    }

    @Test
    void aDroppedArmIsNotShownAsPulledAfterItWentOut() throws IOException {
        Document page = reports()
                .of(
                        "run --budget 30 --seed 1 --on-failure drop",
                        "--arm=a=output:echo 1",
                        "--arm=b=output:echo 2",
                        "--arm=broken=output:exit 1");
        List<String> broken = row(page, "pulls were spent", 2);
        assertThat(broken).startsWith("broken", "1").endsWith("at " + broken.get(3));
        assertThat(Integer.parseInt(broken.get(3))).isLessThan(15);
    }

    @Test
    void warningsAndWhatWasReadAreThere() throws IOException {
        String data = reports().data("a,b", Stream.of("1,5", "2,6", "3,7"));
        String terminal = reports().write("rank --by p99", data).err();
        Document page = Jsoup.parse(reports().page());
        assertThat(page.select(".warnings li").eachText())
                .isNotEmpty()
                .isEqualTo(terminal.lines()
                        .filter(line -> line.startsWith("Warning: "))
                        .map(line -> line.substring(9))
                        .toList());
        assertThat(page.text())
                .contains(terminal.lines().findFirst().orElseThrow())
                .doesNotContain("pulls were spent");
    }

    @Test
    void tailsOutliersInfinitiesConstantsAndCoinsAreToldTruly() throws IOException {
        String data = reports()
                .data(
                        "wild,flat,coin",
                        IntStream.rangeClosed(1, 100)
                                .mapToObj(i ->
                                        (i == 100 ? "Infinity" : i == 99 ? "1e9" : i) + ",3," + (i % 4 == 0 ? 1 : 0)));
        Document page = reports().of("rank --by p90", data);
        assertThat(row(page, "samples look", 0))
                .containsExactly("wild", "50.0", "1.00 to 1,000,000,000, and 1 infinite");
        assertThat(row(page, "samples look", 1)).containsExactly("flat", "3", "always 3");
        assertThat(row(page, "samples look", 2)).containsExactly("coin", "0", "0 (75.0%), 1 (25.0%)");
        assertThat(page.select(".tall title").get(0).text())
                .isEqualTo("100 samples; the tail starts at 90.0; 2 beyond the scale");
        assertThat(page.text()).contains("highest 10%");
        assertThat(reports().of("rank --by avar:tail=0.07", data).text())
                .contains("lowest 7%", "the tail starts at 7.0");
    }

    @Test
    void symbolsVectorsAndPairsSayWhatIsDrawn() throws IOException {
        String data = reports()
                .data("x,y,z", IntStream.range(0, 40).mapToObj(i -> "s" + i % 4 + ",t" + i % 2 + ",u" + i % 2));
        assertThat(row(reports().of("rank --by entropy", data), "samples look", 0))
                .containsExactly("x", "4", "25.0%");
        assertThat(reports().of("rank --by mutual-information --target z", data).text())
                .contains("does not show how it varies with its target");
        assertThat(reports()
                        .of(
                                "run --by differential-entropy --budget 200 --seed 1 --arm a=multivariate-normal:mean=0/0,sd=1/2 --arm b=multivariate-normal:mean=0/0,sd=1/1")
                        .text())
                .contains("only their first coordinate");
    }

    @Test
    void thousandsOfArmsMakeASmallPageThatSaysHowToSeeTheRest() throws IOException {
        String data = reports().data("arm,value", IntStream.range(0, 9000).mapToObj(i -> "n" + i / 3 + "," + i));
        Document page = reports().of("rank", data);
        assertThat(page.select("section > table").get(0).select("tbody tr")).hasSize(12);
        assertThat(page.text()).contains("The next 88 arms", "the best 100 of 3,000 arms", "--csv FILE");
        assertThat(Files.size(reports().page())).isLessThan(250_000);
    }

    @Test
    void aSimulationShowsErrorRatesAndRanks() throws IOException {
        String terminal = reports()
                .write(RUN.replace("run", "simulate") + " --seed 1 --runs 50 --schedule uniform")
                .out();
        Document page = Jsoup.parse(reports().page());
        assertThat(terminal).contains(page.select("h1").text()).contains(row(page, "is wrong", 0));
        assertThat(page.select(".card li > span").eachText())
                .hasSize(6)
                .containsSequence("2. b", row(page, "is wrong", 0).get(1), "3. c", "0%");
    }

    @Test
    void nextReportsBeforeAnythingIsMeasured() throws IOException {
        Document page = reports()
                .of("next --arms a,b --budget 20", folder.resolve("none.csv").toString());
        assertThat(page.select("header").text()).startsWith("The result so far No arm has enough samples");
    }

    @Test
    void aReportThatWouldReplaceTheInputOrCannotBeWrittenIsRefusedBeforeAnyWork() throws IOException {
        String data = reports().data("a,b", Stream.of("1,2", "3,4"));
        String journal = folder.resolve("pulls.jsonl").toString();
        assertThat(List.of(
                        Reports.bandit("rank", data, "--report", data),
                        Reports.bandit(RUN, "--journal", journal, "--report", journal),
                        Reports.bandit(
                                RUN,
                                "--report",
                                folder.resolve("absent/report.html").toString())))
                .allSatisfy(outcome -> {
                    assertThat(outcome.status()).isEqualTo(2);
                    assertThat(outcome.out()).isEmpty();
                    assertThat(outcome.err()).contains("--report");
                });
        assertThat(Files.readAllLines(Path.of(data))).containsExactly("a,b", "1,2", "3,4");
    }
}
