package org.functionalbandits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.functionalbandits.api.BanditPlugin;
import org.functionalbandits.api.Declaration;
import org.functionalbandits.api.Sample;
import org.functionalbandits.api.ScheduleFactory;
import org.functionalbandits.arm.ArmData;
import org.functionalbandits.internal.sampling.InstanceOrder;
import org.functionalbandits.result.ArmResult;
import org.functionalbandits.result.Request;
import org.functionalbandits.result.Result;
import org.functionalbandits.result.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PairedRunTest {
    private static final Plugins PLUGINS = Plugins.load();
    private static final List<String> PROBLEMS =
            IntStream.range(0, 30).mapToObj(i -> "p" + i).toList();

    @TempDir
    Path folder;

    private static Bandit mean() {
        return Bandit.by("mean").plugins(PLUGINS).seed(1);
    }

    /** Arms that share a noise of sd 10, and have their own of sd 1. */
    private static Bandit sharingNoise(Bandit bandit, double... means) {
        for (int arm = 0; arm < means.length; arm++) {
            int own = arm;
            bandit.arm(
                    "a" + arm,
                    random -> means[own]
                            + 10 * random.nextGaussian()
                            + new SplittableRandom(random.nextLong() + own)
                                    .split()
                                    .nextGaussian());
        }
        return bandit;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 5, 16, 17, 1000})
    void eachPassMeetsEveryInstanceOnce(int instances) {
        int[] order = IntStream.range(0, instances)
                .map(pull -> InstanceOrder.at(9, instances, pull))
                .toArray();
        assertThat(order)
                .containsExactlyInAnyOrder(IntStream.range(0, instances).toArray());
        assertThat(InstanceOrder.at(9, instances, 3L * instances)).isEqualTo(order[0]);
    }

    @Test
    void everyInstanceIsAsLikelyToComeFirst() {
        int[] first = new int[5];
        IntStream.range(0, 10_000).forEach(key -> first[InstanceOrder.at(key, 5, 0)]++);
        assertThat(IntStream.of(first)).allMatch(count -> Math.abs(count - 2000) < 150);
    }

    @ParameterizedTest
    @ValueSource(strings = {"adaptive", "uniform", "sequential-halving", "successive-rejects"})
    void armsMeetTheSameTrialsAndNoMoreThanThereAre(String schedule) {
        Map<String, List<String>> met = new ConcurrentHashMap<>();
        Bandit bandit = mean().instances(PROBLEMS).repeats(2).budget(1000).schedule(schedule);
        for (String name : List.of("a", "b", "c")) {
            bandit.armOnInstances(name, (instance, random) -> {
                met.computeIfAbsent(name, key -> new ArrayList<>()).add(instance + " " + random.nextLong());
                return new SplittableRandom((name + instance).hashCode()).nextDouble();
            });
        }
        Result result = bandit.run();
        List<String> longest = Collections.max(met.values(), Comparator.comparingInt(List::size));
        assertThat(longest).hasSize(60).doesNotHaveDuplicates();
        assertThat(longest.stream()
                        .limit(30)
                        .map(trial -> trial.split(" ", -1)[0])
                        .toList())
                .containsExactlyInAnyOrderElementsOf(PROBLEMS)
                .isNotEqualTo(PROBLEMS);
        met.values().forEach(own -> assertThat(own).isEqualTo(longest.subList(0, own.size())));
        assertThat(result.details().isOutOfInstances()).isTrue();
        assertThat(result.best().details().clusters()).hasValue(30);
    }

    @Test
    void aScheduleThatKnowsNothingOfInstancesUsesThemUp() {
        Plugins withGreedy = PLUGINS.with(new BanditPlugin() {
            @Override
            public List<ScheduleFactory> schedules() {
                return List.of(ScheduleFactory.of(
                        Declaration.of("first", "pulls the first arm"), (arguments, problem) -> contest -> {
                            contest.bringUpTo(2);
                            contest.pull(0, Math.min(5, contest.remaining()));
                        }));
            }
        });
        Result result = sharingNoise(mean().plugins(withGreedy), 0, 0)
                .instances(PROBLEMS)
                .budget(500)
                .schedule("first")
                .run();
        assertThat(result.arms()).allMatch(arm -> arm.pulls() == 30);
    }

    @Test
    void anArmThatWentOutEarlyIsComparedOnTheTrialsThatItMet() {
        for (long seed = 0; seed < 20; seed++) {
            Bandit bandit = mean().seed(seed).paired().budget(60).schedule("sequential-halving");
            IntStream.range(0, 4).forEach(arm -> bandit.arm("a" + arm, random -> arm + 100 * random.nextGaussian()));
            Result result = bandit.run();
            assertThat(result.arms()).extracting(ArmResult::name).containsExactly("a3", "a2", "a1", "a0");
            assertThat(result.arm("a0").details().margin().orElseThrow().difference())
                    .isCloseTo(-3, within(1e-9));
        }
    }

    @Test
    void pairingDecidesSoonAndEqualArmsSeldom() {
        Simulation.Performance ahead = sharingNoise(mean(), 0, 0, 0, 0.3)
                .paired()
                .untilDecided()
                .simulate(20, "adaptive")
                .results()
                .get(0);
        assertThat(ahead.meanPulls()).isLessThan(2000);
        assertThat(ahead.errorRate()).isZero();
        assertThat(sharingNoise(mean(), 0, 0, 0, 0)
                        .paired()
                        .untilDecided()
                        .budget(1000)
                        .simulate(100, "adaptive")
                        .results()
                        .get(0)
                        .decidedRate())
                .isLessThanOrEqualTo(0.05);
    }

    @Test
    void threadsAndResumingChangeNothing() throws IOException {
        Supplier<Bandit> bandit = () ->
                sharingNoise(mean(), 0, 0.2, 0.4).instances(PROBLEMS).repeats(3).budget(150);
        Result alone = bandit.get().run();
        Path journal = folder.resolve("run.jsonl");
        assertThat(bandit.get().jobs(3).journal(journal).run().arms()).isEqualTo(alone.arms());
        Files.write(journal, Files.readAllLines(journal).subList(0, 70));
        assertThat(bandit.get().journal(journal).run().arms()).isEqualTo(alone.arms());
        assertThatThrownBy(() -> bandit.get()
                        .instances(PROBLEMS.subList(0, 29))
                        .journal(journal)
                        .run())
                .hasMessageContaining("setting `instances` was 30");
        assertThatThrownBy(() -> bandit.get().version("2").journal(journal).run())
                .hasMessageContaining("`version` was not given, is now 2");
    }

    @Test
    void rowsOfDataAreTakenOnceEachAndMatchedByInstance() {
        Result result = mean().arm("a", ArmData.of(10, 30, 20, 99).withInstances(new int[] {0, 2, 1, 3}))
                .arm("b", ArmData.of(11, 21, 31).withInstances(new int[] {0, 1, 2}))
                .paired()
                .run();
        assertThat(result.arm("a").estimate()).hasValue(20);
        assertThat(result.selected()).containsExactly("b");
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("3 instances that every arm has"));
    }

    @Test
    void aSessionListsInstancesAndTakesThemInAnyOrder() {
        Supplier<Session> start =
                () -> mean().arms("a", "b").instances(PROBLEMS).budget(40).start();
        Session inOrder = start.get();
        Session reversed = start.get();
        ToDoubleFunction<String> value = trial -> new SplittableRandom(trial.hashCode()).nextDouble();
        while (!inOrder.isDone()) {
            assertThat(reversed.ask()).isEqualTo(inOrder.ask());
            for (Request request : inOrder.ask()) {
                request.instances()
                        .forEach(
                                instance -> inOrder.tell(request.arm(), value.applyAsDouble(request.arm() + instance)));
                for (int i = (int) request.count() - 1; i >= 0; i--) {
                    String instance = request.instances().get(i);
                    reversed.tell(
                            request.arm(), instance, Sample.ofNumber(value.applyAsDouble(request.arm() + instance)));
                }
            }
        }
        assertThat(reversed.result()).isEqualTo(inOrder.result());
        assertThatThrownBy(() -> reversed.tell("a", "p300", Sample.ofNumber(1))).hasMessageContaining("p30");
    }

    @Test
    void aSessionStartsWithTheInstancesThatItsDataHave() {
        List<String> names = List.of("p7", "p3", "p9");
        Session session = mean().arm("a", ArmData.of(1, 5, 3).withInstances(new int[] {0, 1, 2}, names))
                .arm("b", ArmData.of(6, 2).withInstances(new int[] {1, 0}, names))
                .instances(PROBLEMS)
                .schedule("uniform")
                .budget(8)
                .start();
        assertThat(session.result().pulls()).isEqualTo(5);
        assertThat(session.ask().get(1).instances()).startsWith("p9").hasSize(2);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void anInstanceStaysTextInEveryKindOfCommand() throws IOException {
        List<String> odd = List.of("a b", "it's \"x\"", "; exit 3", "$(exit 4) é*");
        Path seen = folder.resolve("seen");
        mean().arm("placeholder", "output:printf '%s\\n' {instance} >> " + seen + "; echo 1")
                .arm("variable", "output:printf '%s\\n' \"$BANDIT_INSTANCE\" >> " + seen + "; echo 2")
                .arm(
                        "stream",
                        "stream:while read -r pull seed instance; do printf '%s\\n' \"$instance\" >> " + seen
                                + "; echo 3; done")
                .instances(odd)
                .schedule("uniform")
                .budget(12)
                .jobs(1)
                .run();
        assertThat(Files.readAllLines(seen))
                .containsExactlyInAnyOrderElementsOf(Collections.nCopies(3, odd).stream()
                        .flatMap(List::stream)
                        .toList());
    }

    @Test
    void badInstancesAreRefused() {
        assertThatThrownBy(() -> sharingNoise(mean(), 0, 0).instances(List.of()).run())
                .hasMessageContaining("lists no instance");
        assertThatThrownBy(() ->
                        sharingNoise(mean(), 0, 0).instances(List.of("x", "x")).run())
                .hasMessageContaining("'x' twice");
        assertThatThrownBy(() -> sharingNoise(mean(), 0, 0).repeats(2).budget(9).run())
                .hasMessageContaining("there are none");
    }
}
