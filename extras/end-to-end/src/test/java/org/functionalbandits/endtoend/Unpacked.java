package org.functionalbandits.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** The zip, unpacked under a name with a space and an accent, and run from another folder. */
record Unpacked(Path home, Path folder) {
    static final Path ROOT = Path.of(System.getProperty("project.root"));
    /** The distribution where the build left it, for tests that change nothing in it. */
    static final Path BUILT = ROOT.resolve("cli-runner/target/bandit");

    /** Spares a test the seconds that it takes to make a class-data archive. */
    static final Map<String, String> NO_ARCHIVE = Map.of("JAVA_OPTS", "-Xshare:auto -XX:TieredStopAtLevel=1");

    record Exit(int status, String out, String err) {
        JsonNode json() throws IOException {
            assertThat(status).as(err).isZero();
            return new ObjectMapper().readTree(out);
        }
    }

    static Unpacked into(Path folder) throws IOException, InterruptedException {
        Unpacked unpacked = new Unpacked(folder.resolve("mes données/bandit"), folder);
        String zip = ROOT.resolve("cli-runner/target/bandit.zip").toString();
        Exit unzip = unpacked.start(Map.of(), List.of("unzip", "-q", zip, "-d", "mes données"));
        assertThat(unzip.status()).as(unzip.err()).isZero();
        return unpacked;
    }

    /** Runs a plain JVM in a folder. */
    static Exit java(Path folder, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-XX:TieredStopAtLevel=1"));
        command.addAll(List.of(arguments));
        return new Unpacked(BUILT, folder).start(Map.of("LC_ALL", "C.UTF-8"), command);
    }

    /** Runs the launcher with arguments that are separated by spaces. */
    Exit bandit(String arguments) throws IOException, InterruptedException {
        return bandit(NO_ARCHIVE, arguments.split(" "));
    }

    Exit bandit(Map<String, String> variables, String... arguments) throws IOException, InterruptedException {
        List<String> command =
                new ArrayList<>(List.of(home.resolve("bin/bandit").toString()));
        command.addAll(List.of(arguments));
        return start(variables, command);
    }

    Exit start(Map<String, String> variables, List<String> command) throws IOException, InterruptedException {
        Path out = folder.resolve("out.txt");
        Path err = folder.resolve("err.txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().keySet().retainAll(List.of("PATH"));
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().putAll(variables);
        Process process = builder.start();
        try {
            process.getOutputStream().close();
            assertThat(process.waitFor(3, TimeUnit.MINUTES))
                    .as("%s ends", command)
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
        return new Exit(process.exitValue(), Files.readString(out), Files.readString(err));
    }
}
