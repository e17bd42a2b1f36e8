package org.functionalbandits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.functionalbandits.Fixtures.bandit;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.functionalbandits.api.Sample;
import org.functionalbandits.result.ArmResult;
import org.functionalbandits.result.Ending;
import org.functionalbandits.result.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SessionTest {
    private static final Map<String, Double> MEANS = Map.of("a", 0.0, "b", 0.6, "c", 0.2);

    private final SplittableRandom random = new SplittableRandom(1);

    private static Bandit threeArms() {
        return bandit("mean").arms("a", "b", "c").budget(300);
    }

    private void measure(Session session, String arm, long count) {
        session.tell(
                arm,
                DoubleStream.generate(() -> random.nextGaussian(MEANS.get(arm), 1))
                        .limit(count)
                        .toArray());
    }

    private int finish(Session session) {
        int rounds = 0;
        for (; !session.isDone(); rounds++) {
            session.ask().forEach(request -> measure(session, request.arm(), request.count()));
        }
        return rounds;
    }

    @Test
    void spendsTheBudgetInAFewRounds() {
        Session session = threeArms().start();

        assertThat(finish(session)).isBetween(2, 10);
        assertThat(session.result().selected()).containsExactly("b");
        assertThat(session.result().pulls()).isEqualTo(300);
    }

    @Test
    void aPartlyDoneBatchGetsTheRemainder() {
        Session session = threeArms().start();
        long each = session.ask().get(0).count();

        measure(session, "a", each);
        measure(session, "c", 5);

        assertThat(session.ask()).containsExactly(new Request("b", each), new Request("c", each - 5));
        assertThat(session.result().arm("b").estimate()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"adaptive", "uniform", "successive-rejects"})
    void unaskedSamplesCountTowardTheBudgetAndEnterTheResult(String schedule) {
        Session session = threeArms().schedule(schedule).start();

        measure(session, "a", 239);
        finish(session);

        assertThat(session.result().pulls()).isEqualTo(300);
        assertThat(session.result().arms()).extracting(ArmResult::pulls).containsExactlyInAnyOrder(239L, 31L, 30L);
    }

    @Test
    void anArmEliminatedOnItsFirstSamplesWinsIfTheRestSayOtherwise() {
        Session session = bandit("mean")
                .arms("late", "b", "c")
                .budget(50)
                .schedule("batch-single")
                .start();

        session.tell(
                "late",
                DoubleStream.iterate(0, x -> x + 1)
                        .map(x -> x < 10 ? -1 : 50)
                        .limit(20)
                        .toArray());
        session.ask().forEach(request -> measure(session, request.arm(), request.count()));
        finish(session);

        assertThat(session.result().selected()).containsExactly("late");
    }

    @Test
    void refusedSamplesLeaveTheSessionUsable() {
        Session session = threeArms().range(0, 1).start();

        assertThatThrownBy(() -> session.tell("a", 0.5, 2)).hasMessageContaining("outside setting `range`");
        assertThatThrownBy(() -> session.tell("aa", 0.5)).hasMessageContaining("Did you mean 'a'?");
        assertThatThrownBy(() -> session.tell("a", Sample.ofSymbol("x"))).hasMessageContaining("symbols");
        assertThat(session.result().pulls()).isZero();
    }

    @Test
    void aListenerHearsOfEachBatchAndCanCancel() {
        List<Long> heard = new ArrayList<>();
        Session session = threeArms()
                .listener(progress -> {
                    heard.add(progress.pulls());
                    if (progress.pulls() > 150) {
                        progress.cancel();
                    }
                })
                .start();
        finish(session);
        assertThat(heard).isSorted().hasSizeGreaterThan(1);
        assertThat(session.result().ending()).isEqualTo(Ending.CANCELLED);
        assertThat(session.result().pulls()).isBetween(151L, 299L);
    }

    @Test
    void theClockEndsIt() {
        Session session = threeArms().time(Duration.ofNanos(1)).start();
        assertThat(session.ask()).isEmpty();
        assertThat(session.result().ending()).isEqualTo(Ending.OUT_OF_TIME);
        assertThat(threeArms().time(Duration.ofDays(1)).start().ask()).isNotEmpty();
    }

    @Test
    void settingsThatItCannotHonourAreWarnedOf(@TempDir Path folder) {
        Session session = threeArms().journal(folder.resolve("j")).warmup(2).start();
        assertThat(session.result().warnings())
                .anyMatch(warning -> warning.contains("keeps no journal"))
                .anyMatch(warning -> warning.contains("`warmup` has no effect"));
        assertThat(threeArms().start().result().warnings()).noneMatch(warning -> warning.contains("session"));
    }
}
