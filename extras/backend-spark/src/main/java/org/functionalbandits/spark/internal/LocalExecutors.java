package org.functionalbandits.spark.internal;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;

/** The executor JVMs of a local cluster. Each exits by itself if this JVM dies. */
final class LocalExecutors {
    static final String SECRET = "spark.authenticate.secret";

    private static final int SECONDS_TO_EXIT = 10;

    private final SparkMaster.LocalCluster cluster;
    private final SparkContext context;
    private final Path temporaryFolder;

    /** By executor id. */
    private final Map<String, Process> processes = new HashMap<>();

    private int started;

    LocalExecutors(SparkMaster.LocalCluster cluster, SparkContext context, Path temporaryFolder) {
        this.cluster = cluster;
        this.context = context;
        this.temporaryFolder = temporaryFolder;
    }

    /** Starts as many as are missing. */
    void startMissingExecutors() throws IOException {
        processes.values().removeIf(process -> !process.isAlive());
        while (processes.size() < cluster.executors()) {
            String id = Integer.toString(started++);
            processes.put(id, start(id));
        }
    }

    boolean anyHasExited() {
        return processes.values().stream().anyMatch(process -> !process.isAlive());
    }

    private Process start(String id) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + cluster.megabytes() + "m",
                "-XX:+UseSerialGC",
                "-XX:+DisplayVMOutputToStderr",
                "@" + ClassPathScanner.ownJar().resolveSibling("jvm.options"),
                "-Djava.io.tmpdir=" + temporaryFolder,
                "-Dspark.authenticate=true"));
        // The launcher's settings, such as the locale that commands get.
        System.getProperties().stringPropertyNames().stream()
                .filter(name -> name.startsWith("bandit.") || name.startsWith("guice_"))
                .forEach(name -> command.add("-D" + name + "=" + System.getProperty(name)));
        SparkConf settings = context.getConf();
        command.addAll(List.of(
                "-cp",
                classPath(),
                "org.apache.spark.executor.CoarseGrainedExecutorBackend",
                "--driver-url",
                "spark://CoarseGrainedScheduler@" + SparkMaster.LOOPBACK + ":" + settings.get("spark.driver.port"),
                "--executor-id",
                id,
                "--hostname",
                SparkMaster.LOOPBACK,
                "--cores",
                Integer.toString(cluster.cores()),
                "--app-id",
                context.applicationId()));
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectOutput(Redirect.DISCARD).redirectError(Redirect.INHERIT);
        builder.environment().put("SPARK_LOCAL_IP", SparkMaster.LOOPBACK);
        builder.environment().put("SPARK_LOCAL_HOSTNAME", SparkMaster.LOOPBACK);
        builder.environment().put("_SPARK_AUTH_SECRET", settings.get(SECRET));
        Process process = builder.start();
        process.getOutputStream().close();
        return process;
    }

    /** Wildcards keep the command within the length that Windows allows. */
    private static String classPath() {
        return ClassPathScanner.ofSpark().stream()
                .map(file -> Files.isDirectory(file) || file.equals(ClassPathScanner.ownJar())
                        ? file.toString()
                        : file.getParent() + File.separator + "*")
                .distinct()
                .collect(Collectors.joining(File.pathSeparator));
    }

    /** Kills those that are still starting. They run nothing yet, and would print a stack trace once the driver has stopped. */
    void killUnless(Predicate<String> hasJoined) {
        processes.forEach((id, process) -> {
            if (!hasJoined.test(id)) {
                process.destroyForcibly();
            }
        });
    }

    /** Asks them to exit, which ends their commands, and waits until they have. */
    void stop() throws InterruptedException {
        processes.values().forEach(Process::destroy);
        for (Process process : processes.values()) {
            if (!process.waitFor(SECONDS_TO_EXIT, TimeUnit.SECONDS)) {
                process.descendants().forEach(ProcessHandle::destroyForcibly);
                process.destroyForcibly();
            }
        }
    }
}
