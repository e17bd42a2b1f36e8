package org.functionalbandits.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.functionalbandits.Bandit;
import org.functionalbandits.Plugins;
import org.functionalbandits.io.DataFile;
import org.functionalbandits.io.DataSet;
import org.functionalbandits.testkit.CheckResult;
import org.functionalbandits.testkit.PluginChecker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compiles each Java block of the manual. A block that declares a top-level type is a whole file. Any other is a list
 * of statements, and may be preceded by {@code <!-- given: MEMBERS -->} to declare the static members that it assumes.
 */
class ManualTest {
    private static final Pattern BLOCK =
            Pattern.compile("(?ms)(?:^<!-- given:((?:(?!-->).)*)-->\\s*)?^ *```java\\R(.*?)^ *```");
    private static final Pattern TYPE =
            Pattern.compile("(?m)^(?:public |final )*class (\\w+)|^record (\\w+).* implements");
    private static final String WRAPPER = """
            import java.nio.file.*;
            import java.time.*;
            import java.util.*;
            import java.util.random.*;
            import org.functionalbandits.*;
            import org.functionalbandits.api.*;
            import org.functionalbandits.arm.*;
            import org.functionalbandits.result.*;
            %s
            public class %s {
            %s
            public static void main(String[] args) throws Exception {
            %s
            }}
            """;

    @TempDir
    Path folder;

    static Stream<String> pages() throws IOException {
        return Manual.pagesWith(BLOCK);
    }

    /** The sources stay in target/manual, where .ci/check-installed finds the README's. */
    private Path compile(String page) throws IOException {
        Path sources = Files.createDirectories(Unpacked.ROOT.resolve("extras/end-to-end/target/manual/" + page));
        Javac.compile(extract(Unpacked.ROOT.resolve(page), sources), folder.resolve("classes"));
        return folder.resolve("classes");
    }

    /** Writes each Java block of a page into a folder, and returns those files. */
    static List<Path> extract(Path page, Path sources) throws IOException {
        List<Path> files = new ArrayList<>();
        Matcher block = BLOCK.matcher(Files.readString(page));
        while (block.find()) {
            String code = block.group(2);
            Matcher type = TYPE.matcher(code);
            String name = "Block" + (files.size() + 1);
            if (type.find()) {
                name = type.group(1) != null ? type.group(1) : type.group(2);
            } else {
                var lines = code.lines()
                        .collect(Collectors.partitioningBy(
                                line -> line.startsWith("import "), Collectors.joining("\n")));
                code = WRAPPER.formatted(
                        lines.get(true), name, block.group(1) == null ? "" : block.group(1), lines.get(false));
            }
            files.add(Files.writeString(sources.resolve(name + ".java"), code));
        }
        return files;
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyJavaBlockCompiles(String page) throws IOException {
        assertThat(compile(page)).isNotEmptyDirectory();
    }

    @Test
    void theLibrarysExamplesOfItsOwnMeasuresAndRequirementsRun() throws Exception {
        Path classes = compile("docs/library.md");

        int run = 0;
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
            for (Path source : extract(Unpacked.ROOT.resolve("docs/library.md"), folder)) {
                if (Files.readString(source).contains(".require(")) {
                    String name = source.getFileName().toString().replace(".java", "");
                    loader.loadClass(name).getMethod("main", String[].class).invoke(null, (Object) new String[0]);
                    run++;
                }
            }
        }
        assertThat(run).isEqualTo(2);
    }

    @Test
    void theGuidesFormatReadsItsFile() throws Exception {
        Path jar =
                Javac.pack(compile("docs/writing-a-format.md"), "org.example.LapsPlugin", folder.resolve("laps.jar"));
        Path laps = Files.writeString(folder.resolve("race.txt"), "# laps\nred 61.2 60.8 61.0\nblue 59.9 60.1 60.0\n");
        try (Plugins plugins = Plugins.load(jar)) {
            DataSet data = DataFile.of(laps).readInto(Bandit.by("mean").plugins(plugins));
            assertThat(data.unit()).isEqualTo("s");
            assertThat(data.rank().selected()).containsExactly("blue");
            assertThat(PluginChecker.check(jar, plugins, result -> {}))
                    .isNotEmpty()
                    .allMatch(result -> result.status() == CheckResult.Status.PASSED);
        }
    }

    @Test
    void theGuidesPluginPassesTheKitAndRuns() throws Exception {
        Path jar =
                Javac.pack(compile("docs/plugin-reference.md"), "org.example.WholePlugin", folder.resolve("whole.jar"));
        try (Plugins installed = Plugins.load()) {
            assertThat(PluginChecker.check(jar, installed, result -> {}))
                    .isNotEmpty()
                    .allSatisfy(result -> assertThat(result.detail())
                            .isIn(
                                    "",
                                    "It leaves that to the core.",
                                    "It gives no rounds in advance.",
                                    "It declares no distribution."));
        }
        try (Plugins plugins = Plugins.load(jar)) {
            Bandit dice = Bandit.by("hit-rate:target=5")
                    .plugins(plugins)
                    .arm("small", "die")
                    .arm("large", "die:sides=20")
                    .schedule("two-stages")
                    .budget(400)
                    .seed(1);
            assertThat(dice.run().selected()).containsExactly("large");
        }
    }
}
