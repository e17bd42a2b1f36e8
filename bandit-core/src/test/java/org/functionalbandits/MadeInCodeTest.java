package org.functionalbandits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.functionalbandits.api.BackendFactory;
import org.functionalbandits.api.BanditPlugin;
import org.functionalbandits.api.Declaration;
import org.functionalbandits.api.Estimator;
import org.functionalbandits.api.Functional;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.Samples;
import org.functionalbandits.result.RunException;
import org.functionalbandits.result.Simulation;
import org.junit.jupiter.api.Test;
import org.mockito.Mockito;

class MadeInCodeTest {
    private static final Estimator AVERAGE =
            samples -> Arrays.stream(samples.toArray()).sum() / samples.size();
    private static final Estimator FIRST = samples -> samples.number(0);

    private static Bandit withData(Bandit bandit) {
        return bandit.plugins(Fixtures.BUNDLED)
                .arm("a", Samples.ofNumbers(5, 0))
                .arm("b", Samples.ofNumbers(4, 9));
    }

    @Test
    void aLambdaRanksInEitherDirection() {
        assertThat(withData(Bandit.maximizing("first", FIRST)).rank().selected())
                .containsExactly("a");
        assertThat(withData(Bandit.minimizing("first", FIRST)).rank().selected())
                .containsExactly("b");
    }

    @Test
    void aLambdaLimitsWhoMayWin() {
        Bandit bandit =
                withData(Bandit.maximizing("mean")).functional("first", FIRST).require("first>=4.5");

        assertThat(bandit.rank().selected()).containsExactly("a");
    }

    @Test
    void aLambdaTakesAnInstalledNameForItsOwnBanditAlone() {
        assertThat(withData(Bandit.maximizing("mean", FIRST)).rank().best().estimate())
                .hasValue(5);
        assertThat(withData(Bandit.maximizing("mean")).rank().best().estimate()).hasValue(6.5);
    }

    @Test
    void aLambdaThatThrowsIsNamedWithTheArm() {
        assertThatThrownBy(withData(Bandit.maximizing("third", samples -> samples.number(2)))::rank)
                .isInstanceOf(RunException.class)
                .hasMessageContainingAll("third, made in code", "arm 'a'");
    }

    @Test
    void aNameThatNoRuleCouldHoldIsRefused() {
        assertThatThrownBy(() -> Bandit.maximizing("f(x)", FIRST))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("'f(x)'");
    }

    @Test
    void aPluginMadeInCodeJoinsThoseOnTheClassPath() {
        try (Plugins plugins = Plugins.of(new Stranger())) {
            assertThat(withData(Bandit.by("mean"))
                            .plugins(plugins)
                            .estimator("first")
                            .rank()
                            .best()
                            .estimate())
                    .hasValue(5);
        }
    }

    @Test
    void aPluginThatProvidesAnIdTwiceIsRefused() {
        Functional first = Functional.of(Declaration.of("first", "a test"), context -> FIRST);
        BanditPlugin plugin = new BanditPlugin() {
            @Override
            public List<Functional> functionals() {
                return List.of(first, first);
            }
        };
        assertThatThrownBy(() -> Fixtures.BUNDLED.with(plugin))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("functional first twice");
    }

    @Test
    void aBackendIsRefusedBeforeItStartsSinceItsWorkersWouldLackTheLambda() {
        BackendFactory elsewhere = Mockito.mock();
        Mockito.when(elsewhere.declaration()).thenReturn(Declaration.of("elsewhere", "a test"));
        Bandit bandit = withData(Bandit.maximizing("first", FIRST))
                .backend("elsewhere")
                .budget(10)
                .plugins(Fixtures.BUNDLED.with(new BanditPlugin() {
                    @Override
                    public List<BackendFactory> backends() {
                        return List.of(elsewhere);
                    }
                }));
        assertThatThrownBy(() -> bandit.simulate(1, "uniform"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("in this JVM alone");
    }

    @Test
    void trueValuesThatAreFoundByDrawingAreCloseAndSaidToBeEstimates() {
        Simulation simulation = Bandit.maximizing("average", AVERAGE)
                .plugins(Fixtures.BUNDLED)
                .arm("pareto", "pareto:scale=1,shape=3")
                .arm("exponential", random -> -Math.log(random.nextDouble()))
                .budget(10)
                .simulate(1, "uniform");

        assertThat(simulation.truth().get(0).value()).isCloseTo(1.5, within(0.004));
        assertThat(simulation.truth().get(1).value()).isCloseTo(1, within(0.004));
        assertThat(simulation.truth()).noneMatch(Simulation.Truth::exact);
        assertThat(simulation.warnings()).anyMatch(warning -> warning.contains("estimated from a large sample"));
    }
}
