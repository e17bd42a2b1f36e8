package org.functionalbandits.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.functionalbandits.endtoend.Unpacked.Exit;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The example's jar lies in plugins/, with four bad copies of it. */
@DisabledOnOs(OS.WINDOWS)
class ExamplePluginTest {
    private static final String CLASS_FILE = "org/example/trimmed/TrimmedMeanPlugin.class";
    /** The mean prefers "spiky"; the trimmed mean does not. */
    private static final String ARMS = " --by trimmed-mean --arm steady=normal:mean=1,sd=1 --seed 1 --json"
            + " --arm spiky=normal-mixture:weights=0.98/0.02,mean=0/100,sd=1";

    @TempDir
    static Path folder;

    private static Unpacked zip;
    private static Path plugins;

    @BeforeAll
    static void install() throws Exception {
        zip = Unpacked.into(folder);
        plugins = zip.home().resolve("plugins");
        Path sources = Unpacked.ROOT.resolve("examples/trimmed-mean-plugin/src/main");
        Path classes = folder.resolve("classes");
        Javac.compile(List.of(sources.resolve("java").resolve(CLASS_FILE.replace(".class", ".java"))), classes);
        String services = Files.readString(sources.resolve("resources").resolve(Javac.SERVICE_FILE));
        Path jar = Javac.pack(classes, services, plugins.resolve("trimmed-mean.jar"));
        Files.copy(jar, folder.resolve("sound.jar"));

        byte[] whole = Files.readAllBytes(jar);
        Files.write(plugins.resolve("truncated.jar"), Arrays.copyOf(whole, whole.length / 2));
        try (FileSystem newer = FileSystems.newFileSystem(Files.copy(jar, plugins.resolve("newer-java.jar")));
                FileSystem other = FileSystems.newFileSystem(Files.copy(jar, plugins.resolve("other-api.jar")));
                FileSystem empty = FileSystems.newFileSystem(Files.copy(jar, plugins.resolve("no-class.jar")))) {
            byte[] code = Files.readAllBytes(newer.getPath(CLASS_FILE));
            code[7] = 60 + 44;
            Files.write(newer.getPath(CLASS_FILE), code);
            Files.writeString(
                    other.getPath("META-INF/MANIFEST.MF"), "Manifest-Version: 1.0\nBandit-Api-Version: 2.0\n");
            Files.delete(empty.getPath(CLASS_FILE));
        }
    }

    private static void assertEachBadJarIsNamed(JsonNode listing) {
        Map<String, String> messages = new HashMap<>();
        listing.get("problems")
                .forEach(problem -> messages.put(
                        new File(problem.get("source").asText()).getName(),
                        problem.get("message").asText()));
        assertThat(messages).hasSize(4);
        assertThat(messages.get("truncated.jar")).contains("truncated");
        assertThat(messages.get("newer-java.jar")).contains("Java 60");
        assertThat(messages.get("other-api.jar")).contains("2.0", "1.1");
        assertThat(messages.get("no-class.jar")).contains("TrimmedMeanPlugin", "missing");
        assertThat(listing.get("plugins").findValuesAsText("name")).containsOnlyOnce("trimmed-mean");
    }

    @Test
    void eachBadJarIsNamedWithItsCause() throws Exception {
        assertEachBadJarIsNamed(zip.bandit("plugins --json").json());
    }

    @Test
    void theSameHoldsOnTheClassPath() throws Exception {
        Map<String, String> variables = new HashMap<>(Unpacked.NO_ARCHIVE);
        Unpacked plain = Unpacked.into(Files.createDirectory(folder.resolve("plain")));
        variables.put(
                "CLASSPATH",
                String.join(
                        File.pathSeparator,
                        Stream.of("truncated", "newer-java", "other-api", "no-class", "trimmed-mean")
                                .map(name -> plugins.resolve(name + ".jar").toString())
                                .toList()));
        assertEachBadJarIsNamed(plain.bandit(variables, "plugins", "--json").json());
    }

    @Test
    void aRunIsDecidedWithIntervals() throws Exception {
        JsonNode result = zip.bandit("run --budget 4000" + ARMS).json();
        assertThat(result.at("/selected/0").asText()).isEqualTo("steady");
        assertThat(result.get("verdict").asText()).isEqualTo("decided");
        assertThat(result.at("/arms/0/interval/0").asDouble()).isBetween(0.5, 1.0);
        assertThat(result.at("/arms/0/interval/1").asDouble()).isBetween(1.0, 1.5);
    }

    @Test
    void rankAndNextWorkOnAFile() throws Exception {
        StringBuilder rows = new StringBuilder("arm,value\n");
        for (int i = 1; i <= 100; i++) {
            rows.append("squares," + i * i + "\nplain," + i + "\n");
        }
        Files.writeString(folder.resolve("rows.csv"), rows);
        // Exactly 29 go at each end, although 0.29 · 100 is under 29 in doubles: the mean of 30² to 71².
        JsonNode ranking =
                zip.bandit("rank rows.csv --by trimmed-mean:trim=0.29 --json").json();
        assertThat(ranking.at("/arms/0/estimate").asDouble()).isEqualTo(113_281 / 42.0);
        JsonNode next = zip.bandit("next rows.csv --by trimmed-mean --arms squares,plain,new --budget 900 --json")
                .json();
        assertThat(next.get("pull").findValuesAsText("arm")).contains("new");
    }

    @Test
    void aSimulationKnowsTheBestArm() throws Exception {
        JsonNode simulation = zip.bandit("simulate --runs 20 --budget 400 --schedule adaptive" + ARMS)
                .json();
        assertThat(simulation.at("/results/0/errorRate").asDouble(1)).isZero();
    }

    @Test
    void theCheckCommandPassesTheExampleAndFailsABadJar() throws Exception {
        JsonNode report = zip.bandit("plugins check sound.jar --json").json();
        assertThat(report.get("passed").asBoolean()).isTrue();
        assertThat(report.findValuesAsText("check")).contains("converges");

        Files.copy(plugins.resolve("no-class.jar"), folder.resolve("broken.jar"));
        Exit broken = zip.bandit("plugins check broken.jar");
        assertThat(broken.status()).isEqualTo(1);
        assertThat(broken.out()).contains("FAILED", "which is missing");
        assertThat(zip.bandit("plugins check absent.jar").status()).isEqualTo(2);
    }
}
