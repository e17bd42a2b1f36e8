package org.functionalbandits.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.functionalbandits.spark.SparkInstallation.Command;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The installed command, with executors in JVMs of their own. */
@Timeout(300)
class LostExecutorIT {
    /** Pull 7 of the first arm to reach it names its executor, and waits until that is dead. */
    private static final String SCRIPT = """
            if [ "$BANDIT_PULL" = 7 ] && mkdir sprung 2>/dev/null; then
              echo "$1" >pid
              while kill -0 "$1" 2>/dev/null; do sleep 0.1; done
              exit 1
            fi
            echo $((BANDIT_SEED % $2))
            """;

    private static SparkInstallation distribution;

    @TempDir
    Path folder;

    @BeforeAll
    static void install(@TempDir Path place) throws IOException {
        distribution = new SparkInstallation(place);
    }

    @Test
    void aRunOnALocalClusterGivesTheLocalJsonAndJournalThoughAnExecutorIsKilled() throws Exception {
        Files.writeString(folder.resolve("pull.sh"), SCRIPT);
        String flags = "run --by midrange --grid size=100,120,200 --budget 90 --warmup 1 --seed 5 --json --journal";
        String arm = "--arm=draw=output:sh ./pull.sh $PPID {size}";
        String json;
        try (Command spark = distribution.start(
                folder, "", flags + " spark.jsonl --backend spark:master=local-cluster[2,1,512]", arm)) {
            spark.killExecutor(folder.resolve("pid"));
            assertThat(Files.readAllLines(folder.resolve("spark.jsonl")))
                    .as("the first batch's pulls so far")
                    .hasSizeGreaterThan(10);
            List<ProcessHandle> started = spark.process().children().toList();
            json = spark.result();
            assertThat(started).isNotEmpty().noneMatch(ProcessHandle::isAlive);
            assertThat(spark.errors()).isEmpty();
        }
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("pull.sh", "sprung", "pid", "spark.jsonl");

        try (Command local = distribution.start(folder, "", flags + " local.jsonl", arm)) {
            assertThat(json).contains("draw[size=200]").isEqualTo(local.result());
        }
        assertThat(pulls("spark.jsonl")).hasSize(90).containsExactlyInAnyOrderElementsOf(pulls("local.jsonl"));
    }

    /** Returns the journal's pulls without their durations, which differ from run to run. */
    private List<String> pulls(String journal) throws IOException {
        return Files.readAllLines(folder.resolve(journal)).stream()
                .skip(1)
                .map(line -> line.replaceAll("(\"time\"|\"seconds\"):[-.0-9E]+", "$1"))
                .toList();
    }

    @Test
    void aSimulationOnAStandaloneClusterUsesEveryCoreAndGivesTheLocalJsonThoughAnExecutorIsKilled() throws Exception {
        String flags = "simulate --by midrange --arm a=uniform:low=0,high=1 --arm b=uniform:low=0.03,high=1"
                + " --schedule uniform --schedule successive-rejects --budget 20 --runs 2000 --seed 5 --json";
        Path executorOptions = Files.writeString(
                folder.resolve("executor.options"),
                SparkInstallation.QUICK_START + " -Djava.io.tmpdir=" + folder + " -D" + ExecutorBlocker.FOLDER + "="
                        + folder);
        String options = "-Dspark.executor.cores=2 -Dspark.executorEnv.JDK_JAVA_OPTIONS=@" + executorOptions;
        try (StandaloneCluster cluster = new StandaloneCluster()) {
            cluster.addWorker(4, folder.resolve("work"));
            try (Command spark = distribution.start(
                            folder, options, flags + " --verbose --backend spark:wait=120,master=" + cluster.url());
                    Command local = distribution.start(folder, "", flags)) {
                spark.killExecutor(folder.resolve("pid"));
                assertThat(spark.result()).contains("errorRate").isEqualTo(local.result());
                assertThat(spark.errors()).contains("Spark runs 4 tasks at once", "Lost executor", local.errors());
            }
        }
    }

    @Test
    void runsThatDoNotUseSparkOpenNoneOfItsJars() throws Exception {
        Path damaged =
                Files.writeString(distribution.home().resolve("plugins/spark/runtime/spark/jars/damaged.jar"), "text");
        try (Command plugins = distribution.start(folder, "", "plugins --json")) {
            assertThat(plugins.result()).contains("backend-spark").doesNotContain("damaged.jar");
        } finally {
            Files.delete(damaged);
        }
    }
}
