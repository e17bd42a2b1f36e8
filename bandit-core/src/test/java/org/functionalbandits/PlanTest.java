package org.functionalbandits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.functionalbandits.Fixtures.bandit;
import static org.functionalbandits.Fixtures.oneAmong;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.functionalbandits.api.Round;
import org.functionalbandits.result.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlanTest {
    private static Plan plan(String schedule, int arms, long budget, double gap) {
        return bandit("mean")
                .range(0, 1)
                .schedule(schedule)
                .budget(budget)
                .planning()
                .arms(arms)
                .gap(gap)
                .plan();
    }

    static Stream<JsonNode> referencePlans() throws IOException {
        return new ObjectMapper()
                .readTree(PlanTest.class.getResourceAsStream("plans.json"))
                .valueStream();
    }

    @ParameterizedTest
    @MethodSource("referencePlans")
    void agreesWithTheReference(JsonNode expected) {
        Plan plan = plan(
                expected.get("schedule").asText(),
                expected.get("arms").asInt(),
                expected.get("budget").asLong(),
                expected.get("gap").asDouble());

        assertThat(plan.armRounds()).hasValue(expected.get("H").asLong());
        assertThat(plan.rounds())
                .extracting(Round::pullsEach)
                .containsOnly(expected.get("pullsEach").asLong());
        assertThat(plan.rounds())
                .extracting(Round::eliminate)
                .isEqualTo(expected.get("eliminate")
                        .valueStream()
                        .map(JsonNode::asInt)
                        .toList());
        assertThat(plan.certified().error().orElseThrow())
                .isCloseTo(expected.get("certified").asDouble(), withinPercentage(1e-4));
        assertThat(plan.published().error().orElseThrow())
                .isCloseTo(expected.get("published").asDouble(), withinPercentage(1e-4));
    }

    @Test
    void thePublishedBoundIsBeatenByOneCoinAmongTenThousand() {
        BinomialDistribution best = new BinomialDistribution(150, 0.6);
        BinomialDistribution other = new BinomialDistribution(150, 0.4);
        double right = 0;
        for (int heads = 60; heads <= 150; heads++) {
            // The chance that no other coin does better, and that the best wins any tie.
            // Below 60 heads it is nil.
            double atMost = other.cumulativeProbability(heads);
            double tie = other.probability(heads) / atMost;
            double winsTie = -Math.expm1(10_000 * Math.log1p(-tie)) / (10_000 * tie);
            right += best.probability(heads) * Math.pow(atMost, 9_999) * winsTie;
        }

        Plan plan = plan("uniform", 10_000, 1_500_000, 0.2);

        assertThat(1 - right).isCloseTo(0.149, within(0.001));
        assertThat(1 - right).isGreaterThan(plan.published().error().orElseThrow());
        assertThat(1 - right).isLessThan(plan.certified().error().orElseThrow());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "uniform",
                "batch-halving",
                "batch-single",
                "successive-rejects",
                "sequential-halving",
                "h1-rejects"
            })
    void theCertifiedBudgetIsTheLeastThatReachesDeltaAndIsNotBeaten(String schedule) {
        Bandit bandit =
                oneAmong("mean", "bernoulli:p=0.65", 4, "bernoulli:p=0.35").schedule(schedule);
        Plan plan = bandit.planning().delta(0.3).plan();
        long budget = plan.budget().orElseThrow();

        assertThat(plan.certified().error().orElseThrow()).isLessThanOrEqualTo(0.3);
        assertThat(bandit.budget(budget - 1)
                        .planning()
                        .plan()
                        .certified()
                        .error()
                        .orElseThrow())
                .isGreaterThan(0.3);
        assertThat(bandit.budget(budget)
                        .simulate(2000)
                        .results()
                        .get(0)
                        .errorInterval()
                        .high())
                .isLessThan(plan.certified().error().orElseThrow());
    }

    @Test
    void regretFollowsFromTheErrorAndTheLargestGap() {
        Plan plan = bandit("mean", "bernoulli:p=0.9", "bernoulli:p=0.7", "bernoulli:p=0.4")
                .budget(2000)
                .planning()
                .delta(0.1)
                .plan();
        double error = plan.certified().error().orElseThrow();

        assertThat(plan.certified().expectedRegret().orElseThrow()).isCloseTo(0.5 * error, withinPercentage(1e-6));
        assertThat(plan.certified().highProbabilityRegret().orElseThrow()).isCloseTo(5 * error, withinPercentage(1e-6));
    }

    @Test
    void saysWhyThereIsNoBound() {
        Function<Bandit, String> notes = bandit -> {
            Plan plan = bandit.budget(1000).planning().arms(4).gap(0.1).plan();
            assertThat(plan.certified().error()).isEmpty();
            return String.join(" ", plan.notes());
        };

        assertThat(notes.apply(bandit("mean"))).contains("`range`", "simulate");
        assertThat(notes.apply(bandit("mean").range(0, 1).top(2))).contains("setting `top`", "simulate");
        assertThat(notes.apply(bandit("mean").range(0, 1).schedule("adaptive")))
                .contains("no rounds in advance", "simulate");
        assertThat(notes.apply(bandit("sharpe"))).contains("No Q-bound", "simulate");
    }
}
