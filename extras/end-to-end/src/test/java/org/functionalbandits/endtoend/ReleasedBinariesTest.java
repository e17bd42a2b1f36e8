package org.functionalbandits.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.functionalbandits.Plugins;
import org.functionalbandits.endtoend.Unpacked.Exit;
import org.functionalbandits.testkit.CheckResult;
import org.functionalbandits.testkit.PluginChecker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Code that was compiled against the last release's jars runs with today's. The plugin is that of the release's own guide. */
class ReleasedBinariesTest {
    private static final Path RELEASE = Unpacked.ROOT.resolve("target/api-baseline");

    private static final String PROGRAM = """
            import java.nio.file.Path;
            import org.functionalbandits.*;
            import org.functionalbandits.api.*;
            import org.functionalbandits.arm.*;
            import org.functionalbandits.result.*;
            public class App {
                public static void main(String[] arguments) {
                    Plugins plugins = Plugins.load(Path.of("whole.jar"));
                    Bandit dice = Bandit.by("hit-rate:target=5").plugins(plugins).schedule("two-stages").budget(400).seed(1)
                            .arm("small", "die").arm("large", "die:sides=20").arm("low", random -> random.nextInt(5));
                    Result run = dice.listener(Progress::pulls).run();
                    System.out.println("run " + run.selected() + " " + run.verdict() + " " + run.best().pulls());
                    System.out.println("simulate " + dice.simulate(5).results().get(0).errorRate());
                    System.out.println("plan " + dice.schedule("uniform").planning().gap(0.4).plan().rounds());
                    Result ranked = Bandit.by("spread").plugins(plugins)
                            .arm("wide", Samples.ofNumbers(0, 10)).arm("narrow", Samples.ofNumbers(1, 3)).rank(Sampling.PAIRED);
                    System.out.println("rank " + ranked.selected() + " " + ranked.best().estimate().getAsDouble());
                    Session session = Bandit.minimizing("median").plugins(plugins).arms("a", "bb").budget(20).start();
                    while (!session.isDone()) {
                        session.ask().forEach(request -> session.tell(request.arm(), request.arm().length()));
                    }
                    System.out.println("session " + session.result().selected());
                }
            }
            """;

    @Test
    void aPluginAndAProgramRunUnchanged(@TempDir Path folder) throws Exception {
        assumeTrue(
                Files.exists(RELEASE.resolve("bandit-core.jar")),
                "The API guard builds the release, and -Dquick leaves it out.");
        String released = RELEASE.resolve("bandit-api.jar") + File.pathSeparator + RELEASE.resolve("bandit-core.jar");
        List<Path> sources = ManualTest.extract(RELEASE.resolve("source/docs/plugins.md"), folder).stream()
                .filter(file -> !file.toString().endsWith("Test.java"))
                .toList();
        Javac.compile(sources, folder.resolve("plugin"), "-cp", released);
        Path jar = Javac.pack(folder.resolve("plugin"), "org.example.WholePlugin", folder.resolve("whole.jar"));
        Javac.compile(
                List.of(Files.writeString(folder.resolve("App.java"), PROGRAM)),
                folder.resolve("app"),
                "-cp",
                released);

        String today = String.join(File.pathSeparator, "app", Unpacked.BUILT + "/lib/*", Unpacked.BUILT + "/plugins/*");
        Exit exit = Unpacked.java(folder, "-cp", today, "App");

        assertThat(exit.out().lines())
                .as(exit.err())
                .containsSubsequence(
                        "run [large] DECIDED 167",
                        "simulate 0.0",
                        "plan [Round[arms=3, pullsEach=133, eliminate=2]]",
                        "rank [narrow] 1.0",
                        "session [a]");
        try (Plugins installed = Plugins.load()) {
            assertThat(PluginChecker.check(jar, installed, result -> {}))
                    .isNotEmpty()
                    .noneMatch(result -> result.status() == CheckResult.Status.FAILED);
        }
    }
}
