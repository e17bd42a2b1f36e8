package org.functionalbandits.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;

/** A copy of the distribution with the backend installed, and a third party's plugin beside it. */
final class SparkInstallation {
    /** These JVMs are short-lived, so optimizing and verifying Spark's classes cost more than anything that they do. */
    static final String QUICK_START = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-PrintWarnings -Xverify:none";

    private static final Path ROOT = Path.of(System.getProperty("project.root"));

    private final Path home;
    private final Path thirdParty;

    SparkInstallation(Path folder) throws IOException {
        home = folder.resolve("the bandit");
        for (String part : List.of("bin", "lib", "plugins")) {
            copy(ROOT.resolve("cli-runner/target/bandit").resolve(part), home.resolve(part));
        }
        copy(ROOT.resolve("extras/backend-spark/target/spark"), home.resolve("plugins/spark"));
        thirdParty = folder.resolve("third party.jar");
        String entry = MidrangePlugin.class.getName().replace('.', '/') + ".class";
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(thirdParty))) {
            jar.putNextEntry(new JarEntry(entry));
            Files.copy(testClasses().resolve(entry), jar);
            jar.putNextEntry(new JarEntry("META-INF/services/org.functionalbandits.api.BanditPlugin"));
            jar.write(MidrangePlugin.class.getName().getBytes(java.nio.charset.StandardCharsets.UTF_8));
        }
    }

    /** Leaves out a backend that the developer has installed. */
    private static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (!from.relativize(file).startsWith("spark")) {
                    Path target = to.resolve(from.relativize(file));
                    Files.createDirectories(target.getParent());
                    Files.copy(file, target);
                }
            }
        }
    }

    private static Path testClasses() {
        return ROOT.resolve("extras/backend-spark/target/test-classes");
    }

    Path home() {
        return home;
    }

    /** Starts {@code bin/bandit} in a folder. The words of {@code flags} are split at spaces; further ones are not. */
    Command start(Path folder, String javaOptions, String flags, String... further) throws IOException {
        List<String> words =
                new ArrayList<>(List.of("sh", home.resolve("bin/bandit").toString()));
        words.addAll(List.of(flags.split(" ", -1)));
        words.addAll(List.of(further));
        words.addAll(List.of("--plugins", thirdParty.toString()));
        Path output = Files.createTempFile(home, "output", "");
        Path errors = Files.createTempFile(home, "errors", "");
        ProcessBuilder builder = new ProcessBuilder(words)
                .directory(folder.toFile())
                .redirectOutput(output.toFile())
                .redirectError(errors.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("SPARK_"));
        builder.environment().put("CLASSPATH", testClasses().toString());
        // Naming -Xshare keeps the launcher from making a class-data archive for this copy.
        builder.environment().put("JAVA_OPTS", "-Xshare:auto " + javaOptions);
        // It reaches a local cluster's executors too.
        builder.environment().put("JAVA_TOOL_OPTIONS", QUICK_START);
        return new Command(builder.start(), output, errors);
    }

    /** A command that has been started. */
    record Command(Process process, Path output, Path errorFile) implements AutoCloseable {
        String errors() throws IOException {
            return Files.readString(errorFile).replaceAll("Picked up JAVA_TOOL_OPTIONS.*\\n", "");
        }

        /** Waits for it to succeed, and returns what it printed. */
        String result() throws IOException, InterruptedException {
            assertThat(process.waitFor()).as(errors()).isZero();
            return Files.readString(output);
        }

        /** Kills the executor that writes its process id in this file, once it has. */
        void killExecutor(Path file) throws IOException, InterruptedException {
            while (!Files.exists(file) || !Files.readString(file).endsWith("\n")) {
                assertThat(process.isAlive()).as(errors()).isTrue();
                Thread.sleep(20);
            }
            long pid = Long.parseLong(Files.readString(file).strip());
            ProcessHandle executor = ProcessHandle.current()
                    .descendants()
                    .filter(descendant -> descendant.pid() == pid)
                    .findFirst()
                    .orElseThrow();
            assertThat(pid).isNotEqualTo(process.pid());
            assertThat(executor.info().command().orElseThrow()).endsWith("java");
            assertThat(executor.destroyForcibly()).isTrue();
        }

        @Override
        public void close() {
            process.destroy();
        }
    }
}
