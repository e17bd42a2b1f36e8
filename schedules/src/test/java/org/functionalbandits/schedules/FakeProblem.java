package org.functionalbandits.schedules;

import java.util.OptionalLong;
import org.functionalbandits.api.Problem;
import org.functionalbandits.api.Schedule;

record FakeProblem(
        int arms,
        int top,
        OptionalLong budget,
        int minimumSamples,
        double tailShare,
        boolean untilDecided,
        boolean hasTimeLimit,
        double tolerance)
        implements Problem {
    static FakeProblem of(int arms, long budget) {
        return new FakeProblem(arms, 1, OptionalLong.of(budget), 1, 1, false, false, 0);
    }

    FakeProblem choosing(int count) {
        return new FakeProblem(arms, count, budget, minimumSamples, tailShare, untilDecided, hasTimeLimit, tolerance);
    }

    FakeProblem needing(int samples) {
        return new FakeProblem(arms, top, budget, samples, tailShare, untilDecided, hasTimeLimit, tolerance);
    }

    FakeProblem withoutBudget() {
        return new FakeProblem(
                arms, top, OptionalLong.empty(), minimumSamples, tailShare, untilDecided, hasTimeLimit, tolerance);
    }

    FakeProblem endingWhenDecided() {
        return new FakeProblem(arms, top, budget, minimumSamples, tailShare, true, hasTimeLimit, tolerance);
    }

    FakeProblem tolerating(double difference) {
        return new FakeProblem(arms, top, budget, minimumSamples, tailShare, untilDecided, hasTimeLimit, difference);
    }

    Schedule schedule(String spec) {
        String[] parts = (spec + ":").split(":", -1);
        return new SchedulesPlugin()
                .schedules().stream()
                        .filter(factory -> factory.declaration().id().equals(parts[0]))
                        .map(factory -> factory.create(factory.declaration().parse(parts[1]), this))
                        .findFirst()
                        .orElseThrow();
    }
}
