package org.functionalbandits.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import javax.tools.ToolProvider;
import org.functionalbandits.Bandit;
import org.functionalbandits.Plugins;
import org.functionalbandits.api.InputException;
import org.functionalbandits.arm.NumberArm;
import org.functionalbandits.arm.OnFailure;
import org.functionalbandits.result.Ending;
import org.functionalbandits.result.Result;
import org.functionalbandits.result.RunException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The backend from Java. On Spark's threads, tasks are serialized and loaded just as on any executor. */
@Timeout(300)
class SparkLibraryIT {
    private static final String THREADS = "spark:master=local[2]";

    private static Plugins plugins;

    @TempDir
    Path folder;

    @BeforeAll
    static void load() {
        plugins = Plugins.load();
    }

    @AfterAll
    static void close() {
        plugins.close();
    }

    private static Bandit bandit() {
        return Bandit.maximizing("mean").plugins(plugins).budget(24).seed(3);
    }

    private static Bandit lambdas(double shift) {
        return bandit().arm("low", random -> random.nextGaussian())
                .arm("high", random -> shift + random.nextGaussian());
    }

    @Test
    void lambdasGiveWhatTheyGiveLocally() {
        assertThat(lambdas(0.5).backend(THREADS).run().arms())
                .isEqualTo(lambdas(0.5).run().arms());
        assertThat(lambdas(0.5).backend(THREADS).simulate(50, "uniform"))
                .isEqualTo(lambdas(0.5).simulate(50, "uniform"));
    }

    @Test
    void aUsersChoiceOfKryoChangesNothing() {
        System.setProperty("spark.serializer", "org.apache.spark.serializer.KryoSerializer");
        try {
            assertThat(lambdas(0.5).backend(THREADS).run().arms())
                    .isEqualTo(lambdas(0.5).run().arms());
        } finally {
            System.clearProperty("spark.serializer");
        }
    }

    @Test
    void anArmThatCannotBeSerializedIsNamed() {
        Thread captured = Thread.currentThread();
        Bandit bandit =
                lambdas(1).arm("stuck", random -> captured.getPriority()).backend(THREADS);

        assertThatThrownBy(bandit::run)
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("Arm 'stuck'", "java.lang.Thread is not serializable");
    }

    @Test
    void anArmWhoseClassIsNotOnTheClassPathIsRefusedAndWorksOnceItIs() throws Exception {
        Path source = Files.writeString(folder.resolve("Elsewhere.java"), """
                public class Elsewhere {
                    public static final org.functionalbandits.arm.NumberArm ARM = random -> 100;
                }
                """);
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source.toString()))
                .isZero();
        ClassLoader usual = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, usual)) {
            NumberArm arm =
                    (NumberArm) loader.loadClass("Elsewhere").getField("ARM").get(null);
            Bandit bandit = lambdas(1).arm("elsewhere", arm).backend(THREADS);

            assertThatThrownBy(bandit::run)
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("The class Elsewhere cannot be sent");
            Thread.currentThread().setContextClassLoader(loader);
            assertThat(bandit.run().selected()).containsExactly("elsewhere");
        } finally {
            Thread.currentThread().setContextClassLoader(usual);
        }
    }

    /** Holds what cannot be serialized, as many exceptions do. */
    private static final class Awkward extends RuntimeException {
        @SuppressWarnings("UnusedVariable") // only serialization meets it
        final Thread thread = Thread.currentThread();
    }

    @Test
    void whatATaskThrowsArrivesAsItDoesLocally() {
        Bandit bandit = lambdas(1).arm("broken", random -> {
            throw new Awkward();
        });
        Throwable local = catchThrowable(() -> bandit.simulate(1, "uniform"));

        assertThat(local).isInstanceOf(RunException.class).hasMessageContaining("Arm 'broken' failed on pull 0");
        assertThatThrownBy(() -> bandit.backend(THREADS).simulate(1, "uniform"))
                .isInstanceOf(RunException.class)
                .hasMessage(local.getMessage());
    }

    @Test
    void anArmThatTimesOutIsDroppedAndNotPulledAgainAndAgain() throws IOException {
        Path starts = folder.resolve("starts");
        Result result = bandit().arm("sound", "output:echo 1")
                .arm("hung", "output:echo >>'" + starts + "'; sleep 600")
                .schedule("uniform")
                .timeout(Duration.ofSeconds(1))
                .onFailure(OnFailure.DROP)
                .backend(THREADS)
                .run();

        assertThat(result.selected()).containsExactly("sound");
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("timed out"));
        assertThat(Files.readAllLines(starts))
                .as("starts, of 12 that were asked for")
                .hasSizeLessThan(8);
    }

    @Test
    void jobsLimitsHowManyPullsRunAtOnce() {
        String alone = "output:cd '" + folder + "' && mkdir busy && sleep 0.1 && rmdir busy && echo $BANDIT_SEED";
        Bandit bandit = bandit().arm("a", alone)
                .arm("b", alone)
                .budget(6)
                .schedule("uniform")
                .jobs(1);

        assertThat(bandit.backend(THREADS).run().pulls()).isEqualTo(6);
    }

    @Test
    void anInterruptGivesTheResultSoFarAndLeavesNoCommandRunning() throws Exception {
        Path pids = folder.resolve("pids");
        String hangs = "output:[ $BANDIT_PULL -lt 3 ] || { echo $$ >>'" + pids + "'; exec sleep 600; }; echo 1";
        Thread caller = Thread.currentThread();
        Result result = bandit().arm("a", hangs)
                .arm("b", hangs)
                .schedule("uniform")
                .backend("spark:master=local[1]")
                .listener(progress -> {
                    if (pids.toFile().length() > 0) {
                        caller.interrupt();
                    }
                })
                .run();
        Thread.interrupted();

        assertThat(result.ending()).isEqualTo(Ending.CANCELLED);
        assertThat(result.pulls()).isPositive();
        assertThat(Files.readAllLines(pids))
                .isNotEmpty()
                .noneMatch(pid -> ProcessHandle.of(Long.parseLong(pid))
                        .flatMap(process -> process.info().command())
                        .isPresent());
    }

    @Test
    void aClosedPortIsAnErrorThatNamesTheMaster() throws IOException {
        // Bound but not listening, so that nothing else can take the port meanwhile.
        try (Socket closed = new Socket()) {
            closed.bind(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0));
            String url = "spark://127.0.0.1:" + closed.getLocalPort();

            assertThatThrownBy(lambdas(1).backend("spark:master=" + url)::run)
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(url + " cannot be reached");
        }
    }

    @Test
    void aClusterThatGrantsNoExecutorIsAnError() {
        try (StandaloneCluster withoutWorkers = new StandaloneCluster()) {
            assertThatThrownBy(lambdas(1).backend("spark:wait=1,master=" + withoutWorkers.url())::run)
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("granted no executor in 1 s");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            yarn                    | local[2]
            local[0]                | local[2]
            local-cluster[2,1]      | local-cluster[2,1,1024]
            local-cluster[2,1,100]  | at least 512
            spark://127.0.0.1       | spark://host:7077
            spark://127.0.0.1:99999 | spark://host:7077
            """)
    void aBadMasterIsRefusedWithWhatWouldDo(String master, String advice) {
        assertThatThrownBy(lambdas(1).backend("spark:master=" + master)::run)
                .isInstanceOf(InputException.class)
                .hasMessageContaining(advice);
    }
}
