package org.functionalbandits.internal.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.functionalbandits.api.Arm;
import org.functionalbandits.api.PullException;
import org.functionalbandits.api.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
@Timeout(60)
class CommandArmsTest {
    private final CommandArmContext arms = CommandArmContext.plain();

    @Test
    void aCommandKnowsItsArmPullAndSeed() throws Exception {
        assertThat(arms.named("größe's")
                        .ofSymbols()
                        .pullOnce("output:env | grep -E '^BANDIT_(ARM|PULL|SEED)' | sort | tr '\\n' ' '"))
                .hasToString("BANDIT_ARM=größe's BANDIT_PULL=3 BANDIT_SEED=103");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "printf 'log\\r\\n 7 \\r\\n \\r\\n\\n'",
                "printf '1\\n7'",
                "printf '50%%\\r7\\n'",
                "cat; read line; echo 7",
                "yes | head -c 20000000; yes | head -c 20000000 >&2; echo 7",
                "head -c 20000000 /dev/zero; echo; echo 7",
                "sleep 99 & echo 7",
                "yes >&2 & echo 7"
            })
    void theLastLineIsTheSample(String command) throws Exception {
        assertThat(arms.pullOnce("output:" + command).number()).isEqualTo(7);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            time:seq 9999 >&2; exit 3                       # status 3. Its standard error ends: 9997 | 9998 | 9999
            time:no-such-program-here                       # a program was not found
            time:echo "                                     # status 2
            output:echo 1; exit 1                           # status 1
            output:echo oops >&2                            # printed nothing
            output:echo 12 ms; echo why >&2                 # no unit. Its standard error ends: why
            output:yes 1 | tr -d '\\n' | head -c 2000000    # more than 1 MiB
            time:yes | tr -d '\\n' | head -c 9999 >&2; exit 1 # ends: ...yyy
            stream:echo why >&2; sleep 99 & exit 4          # status 4 before it answered. Its standard error ends: why
            """)
    void aFailureSaysWhyInBrief(String spec, String reason) {
        assertThatThrownBy(() -> arms.pullOnce(spec))
                .isInstanceOf(PullException.class)
                .hasMessageContaining(reason)
                .message()
                .hasSizeLessThan(500);
    }

    @Test
    void symbolsInAnotherEncodingStayApart() throws Exception {
        assertThat(arms.ofSymbols().pullOnce("output:printf '\\351'"))
                .isNotEqualTo(arms.ofSymbols().pullOnce("output:printf '\\350'"));
    }

    @Test
    void prepareRunsFirstWithTheSameVariables(@TempDir Path folder) throws Exception {
        CommandArmContext prepared =
                arms.with("file", folder.resolve("a b").toString()).preparedBy("echo $BANDIT_SEED > {file}");
        assertThat(prepared.pullOnce("output:cat {file}").number()).isEqualTo(103);
        assertThatThrownBy(() -> arms.preparedBy("exit 5").pullOnce("time:true"))
                .hasMessage("the setting `prepare` command exited with status 5");
    }

    @Test
    void theTimeCoversTheCommandAndNotPrepare() throws Exception {
        long start = System.nanoTime();
        double seconds =
                arms.preparedBy("sleep 0.1").pullOnce("time:sleep 0.05").number();
        assertThat(seconds).isBetween(0.05, (System.nanoTime() - start) / 1e9 - 0.1);
    }

    @Test
    void onlyACommandNearTheCostOfAShellIsTooQuick() {
        ShellStartTime cost = new ShellStartTime();
        assertThat(cost.warning(1e-5)).get().asString().contains("too quick", "stream:");
        assertThat(cost.warning(2e-5)).isEqualTo(cost.warning(1e-5));
        assertThat(cost.warning(10)).isEmpty();
    }

    @Test
    void oneProcessAnswersEachThreadsOwnQuestion() throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(4);
        try (Arm arm = arms.create(
                "stream:n=0; while read pull seed; do n=$((n+1)); seq 500 >&2; echo; echo $((n*1000+seed)); done")) {
            List<Future<Sample>> pulls = IntStream.range(0, 40)
                    .mapToObj(index -> threads.submit(() -> arm.pull(CommandArmContext.pull(index))))
                    .toList();
            Set<Integer> turns = new HashSet<>();
            for (int index = 0; index < pulls.size(); index++) {
                int answer = (int) pulls.get(index).get().number();
                assertThat(answer % 1000).isEqualTo(index + 100);
                turns.add(answer / 1000);
            }
            assertThat(turns).hasSize(40);
        } finally {
            threads.shutdown();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            exit 1     # status 1
            echo what  # not a number
            sleep 99   # flush
            """)
    void aStreamStartsAgainAfterAFailure(String fault, String reason) throws Exception {
        try (Arm arm = arms.timingOutAfter(fault.startsWith("sleep") ? 1000 : 30_000)
                .create("stream:while read pull seed; do if [ $pull = 0 ]; then " + fault + "; fi; echo $pull; done")) {
            assertThatThrownBy(() -> arm.pull(CommandArmContext.pull(0))).hasMessageContaining(reason);
            assertThat(arm.pull(CommandArmContext.pull(1)).number()).isEqualTo(1);
        }
    }

    @Test
    void aStreamThatAnswersTwiceFails() {
        try (Arm arm = arms.preparedBy("sleep 0.01").create("stream:while read line; do printf '1\\n2\\n'; done")) {
            assertThatThrownBy(() -> {
                        for (int index = 0; index < 100; index++) {
                            arm.pull(CommandArmContext.pull(index));
                        }
                    })
                    .hasMessageContaining("without being asked");
        }
    }
}
