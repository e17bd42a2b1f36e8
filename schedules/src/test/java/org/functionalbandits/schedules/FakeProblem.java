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
        double tolerance)
        implements Problem {
    static FakeProblem of(int arms, long budget) {
        return new FakeProblem(arms, 1, OptionalLong.of(budget), 1, 1, false, 0);
    }

    FakeProblem choosing(int count) {
        return new FakeProblem(arms, count, budget, minimumSamples, tailShare, untilDecided, tolerance);
    }

    FakeProblem needing(int samples) {
        return new FakeProblem(arms, top, budget, samples, tailShare, untilDecided, tolerance);
    }

    FakeProblem withoutBudget() {
        return new FakeProblem(arms, top, OptionalLong.empty(), minimumSamples, tailShare, untilDecided, tolerance);
    }

    FakeProblem endingWhenDecided() {
        return new FakeProblem(arms, top, budget, minimumSamples, tailShare, true, tolerance);
    }

    FakeProblem tolerating(double difference) {
        return new FakeProblem(arms, top, budget, minimumSamples, tailShare, untilDecided, difference);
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
