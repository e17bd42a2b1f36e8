package org.functionalbandits.internal.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.functionalbandits.api.Arm;
import org.functionalbandits.api.Sample;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledOnOs(OS.LINUX)
@Timeout(60)
class EndingTest {
    /** Starts six sleepers that each escape in another way, and notes their ids. */
    private static final String SCATTER = """
            sleep 99 & echo $! >> {file}
            (sleep 99 & echo $! >> {file})
            (nohup sleep 99 >/dev/null 2>&1 & echo $! >> {file})
            (setsid sleep 99 >/dev/null 2>&1 9<&- & echo $! >> {file})
            (env -i sleep 99 >/dev/null 2>&1 & echo $! >> {file})
            env -i sleep 99 9<&- & echo $! >> {file}
            """;

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private Path file;
    private CommandArmContext arms;

    @BeforeEach
    void createFile(@TempDir Path folder) throws IOException {
        file = Files.createFile(folder.resolve("ids"));
        arms = CommandArmContext.plain().with("file", file.toString());
    }

    @AfterEach
    void stopThreads() {
        threads.shutdownNow();
    }

    @Test
    void aTimeOutEndsEveryDescendantEvenIfItIgnoresTheRequest() throws Exception {
        try (Arm arm = arms.timingOutAfter(700).create("time:trap '' TERM\n" + SCATTER + "wait")) {
            assertThatThrownBy(() -> arm.pull(CommandArmContext.pull(0))).hasMessageContaining("timed out after 0.7 s");
            assertThat(Files.readAllLines(file)).isNotEmpty().noneMatch(EndingTest::isRunning);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"time:", "output:", "stream:"})
    void anInterruptEndsEveryDescendant(String kind) throws Exception {
        try (Arm arm = arms.create(kind + SCATTER + "wait")) {
            Future<Sample> pull = threads.submit(() -> arm.pull(CommandArmContext.pull(0)));
            assertThat(awaitIds(6)).allMatch(EndingTest::isRunning);
            threads.shutdownNow();
            assertThatThrownBy(pull::get).hasCauseInstanceOf(InterruptedException.class);
            assertThat(awaitIds(6)).noneMatch(EndingTest::isRunning);
        }
    }

    @Test
    void endingOnePullSparesTheArmsOtherPulls() throws Exception {
        try (Arm arm = arms.create("time:sleep 99 & echo $! >> {file}; wait")) {
            Future<Sample> spared = threads.submit(() -> arm.pull(CommandArmContext.pull(0)));
            awaitIds(1);
            Future<Sample> ended = threads.submit(() -> arm.pull(CommandArmContext.pull(1)));
            List<String> ids = awaitIds(2);
            ended.cancel(true);
            while (isRunning(ids.get(1))) {
                Thread.sleep(5);
            }
            assertThat(isRunning(ids.get(0))).isTrue();
            assertThat(spared).isNotDone();
        }
    }

    @Test
    void whatPrepareOrADetachedCommandStartedRunsUntilClosing() throws Exception {
        try (Arm arm = arms.preparedBy("sleep 99 & echo $! >> {file}")
                .create("time:env -i sleep 99 >/dev/null 2>&1 & echo $! >> {file}")) {
            arm.pull(CommandArmContext.pull(0));
            arms.pullOnce("time:true");
            assertThat(isRunning(awaitIds(2).get(0))).isTrue();
        }
        assertThat(awaitIds(2)).noneMatch(EndingTest::isRunning);
    }

    @Test
    void closingAStreamLetsItFinishFirst() throws Exception {
        arms.pullOnce("stream:while read line; do echo 1; done; sleep 99 & echo $! >> {file}");
        assertThat(Files.readAllLines(file)).hasSize(1).noneMatch(EndingTest::isRunning);
    }

    @Test
    void aCommandThatCtrlCReachesFirstIsNotAFailure() throws Exception {
        try (Arm arm = arms.create("output:echo $$ >> {file}; exit 130")) {
            Future<Sample> pull = threads.submit(() -> arm.pull(CommandArmContext.pull(0)));
            String shell = awaitIds(1).get(0);
            while (isRunning(shell)) {
                Thread.sleep(5);
            }
            Thread.sleep(100);
            threads.shutdownNow();
            assertThatThrownBy(pull::get).hasCauseInstanceOf(InterruptedException.class);
        }
    }

    @Test
    void psFindsAMarkWhereThereIsNoProc() throws Exception {
        assumeTrue(Files.isExecutable(Path.of("/bin/ps")), "needs ps");
        String mark = UUID.randomUUID().toString();
        ProcessBuilder builder = new ProcessBuilder("sleep", "99");
        builder.environment().put("MARK", mark);
        Process process = builder.start();
        try {
            assertThat(ProcessSearch.listedByPs(mark)).containsExactly(process.toHandle());
        } finally {
            process.destroy();
        }
    }

    private List<String> awaitIds(int count) throws Exception {
        while (Files.readAllLines(file).size() < count) {
            Thread.sleep(5);
        }
        return Files.readAllLines(file);
    }

    private static boolean isRunning(String id) {
        try {
            return !Files.readString(Path.of("/proc", id, "stat")).contains(") Z ");
        } catch (IOException gone) {
            return false;
        }
    }
}
