package org.functionalbandits.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.functionalbandits.result.Progress;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DefaultRunLimitTest {
    @ParameterizedTest
    @CsvSource({"29, 5000, false", "600, 19, false", "30, 20, true"})
    void commandsStopOnlyOnceBothTheTimeAndThePullsAreReached(int seconds, long pulls, boolean stops) {
        List<String> calls = new ArrayList<>();
        Progress progress = (Progress) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Progress.class}, (self, method, arguments) -> {
                    calls.add(method.getName());
                    return Map.of("elapsed", Duration.ofSeconds(seconds), "pulls", pulls, "armsIn", List.of("a", "b"))
                            .get(method.getName());
                });

        new DefaultRunLimit(true).accept(progress);

        assertThat(calls.contains("cancel")).isEqualTo(stops);
    }
}
