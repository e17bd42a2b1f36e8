package org.functionalbandits.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.functionalbandits.endtoend.Unpacked.Exit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class DistributionTest {
    private static final String COINS = "run --arm a=bernoulli:p=0.1 --arm b=bernoulli:p=0.9 --budget 200 --seed 1";

    @TempDir
    Path folder;

    private Unpacked zip;

    @BeforeEach
    void unpack() throws Exception {
        zip = Unpacked.into(folder);
    }

    private List<Path> files(String subfolder, String glob) throws IOException {
        List<Path> found = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(zip.home().resolve(subfolder), glob)) {
            files.forEach(found::add);
        }
        return found;
    }

    @Test
    void itRunsThroughLinksWithoutAWordFromTheJvmAndMakesOneArchive() throws Exception {
        Files.createDirectory(folder.resolve("bin"));
        Files.createSymbolicLink(folder.resolve("bin/first"), Path.of("../mes données/bandit/bin/bandit"));
        Path link = Files.createSymbolicLink(folder.resolve("second"), folder.resolve("bin/first"));
        List<String> command = new ArrayList<>(List.of(link.toString(), "run", "--json"));
        command.addAll(List.of(COINS.substring("run ".length()).split(" ")));

        Exit first = zip.start(Map.of(), command);
        assertThat(first.json().at("/selected/0").asText()).isEqualTo("b");
        assertThat(first.err()).isEmpty();
        assertThat(files("cache", "*"))
                .singleElement()
                .satisfies(archive -> assertThat(archive).isNotEmptyFile());

        Path archive = files("cache", "*").get(0);
        Files.delete(archive);
        Files.writeString(archive, "not an archive");
        assertThat(zip.start(Map.of(), command)).isEqualTo(first);
    }

    @Test
    void theCommandsAndLinksOfItsReadmeWorkFromTheZipAlone() throws Exception {
        String readme = Files.readString(zip.home().resolve("README.md"));
        String commands = readme.split("```(sh)?", -1)[1];

        Exit exit = new Unpacked(zip.home(), zip.home()).start(Unpacked.NO_ARCHIVE, List.of("sh", "-ec", commands));

        assertThat(exit.status()).as(exit.err()).isZero();
        assertThat(zip.home().resolve("report.html")).isNotEmptyFile();
        assertThat(Pattern.compile("]\\((.*?)\\)").matcher(readme).results())
                .isNotEmpty()
                .allSatisfy(
                        link -> assertThat(zip.home().resolve(link.group(1))).exists());
    }

    @Test
    void theProjectsFirstCommandRunsFromTheZipAlone() throws Exception {
        List<String> readme = Files.readAllLines(Unpacked.ROOT.resolve("README.md"));
        String command = readme.get(readme.indexOf("```sh") + 1);

        Exit exit = new Unpacked(zip.home(), zip.home()).start(Unpacked.NO_ARCHIVE, List.of("sh", "-c", command));

        assertThat(exit.out()).as(exit.err()).startsWith(readme.get(readme.indexOf("```text") + 1));
    }

    @Test
    void javaOptsMayNameAnotherCollectorAndHeap() throws Exception {
        Exit exit =
                zip.bandit(Map.of("JAVA_OPTS", "-XX:+UseParallelGC -Xmx64m -Xshare:auto -Xlog:gc*:stderr"), "--help");
        assertThat(exit.status()).isZero();
        assertThat(exit.err()).contains("Using Parallel", "64M");
    }

    @Test
    void aJavaHomeWithoutJavaIsExplained() throws Exception {
        Exit exit = zip.bandit(Map.of("JAVA_HOME", folder.toString()), "--help");
        assertThat(exit.status()).isEqualTo(1);
        assertThat(exit.err()).contains("JAVA_HOME", "Java 17");
    }

    @Test
    void inTheCLocaleAccentsSurviveAndCommandsSeeTheCallersLocale() throws Exception {
        for (String locale : List.of("", "POSIX")) {
            Map<String, String> variables = new HashMap<>(Unpacked.NO_ARCHIVE);
            variables.put(locale.isEmpty() ? "LANG" : "LC_ALL", "POSIX");
            String probe = "été=output:printf %s \"${LC_ALL-}\" >seen; echo 2";
            Exit exit = zip.bandit(
                    variables,
                    "run",
                    "--arm",
                    probe,
                    "--arm",
                    "b=output:echo 1",
                    "--budget=4",
                    "--csv=é.csv",
                    "--json");
            assertThat(exit.json().at("/selected/0").asText()).isEqualTo("été");
            assertThat(folder.resolve("é.csv")).exists();
            assertThat(folder.resolve("seen")).hasContent(locale);
        }
    }

    @Test
    void withoutTheRiskPluginTheOthersStillWork() throws Exception {
        assertThat(files("lib", "{estimators,schedules,junit,opentest}*")).isEmpty();
        Files.delete(files("plugins", "estimators-risk*").get(0));
        Exit risk = zip.bandit(COINS + " --by avar:tail=0.05");
        assertThat(risk.status()).isEqualTo(2);
        assertThat(risk.err()).contains("'avar'", "bandit plugins");
        assertThat(zip.bandit(COINS + " --by entropy --json").json().get("arms"))
                .hasSize(2);
    }

    @Test
    void plainJavaFindsTheBundledPluginsToo() throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command =
                new ArrayList<>(List.of(java, "-cp", zip.home() + "/lib/*", "org.functionalbandits.cli.Main"));
        command.addAll(List.of((COINS + " --json").split(" ")));
        Exit exit = zip.start(Map.of("LC_ALL", "C.UTF-8"), command);
        assertThat(exit.json().at("/selected/0").asText()).isEqualTo("b");
        assertThat(exit.err()).isEmpty();
    }

    @Test
    void aRunWithWarmUpsAndNoBudgetStopsWithItsResultBeforeTheHeapIsFull() throws Exception {
        var result = zip.bandit(
                        Map.of("JAVA_OPTS", "-Xmx48m -Xshare:auto"),
                        "run --arm a=normal --arm b=normal --by p99 --until-decided --warmup 1 --seed 1 --json"
                                .split(" "))
                .json();

        assertThat(result.get("verdict").asText()).isEqualTo("undecided");
        assertThat(result.get("pulls").asLong()).isGreaterThan(100_000);
    }
}
