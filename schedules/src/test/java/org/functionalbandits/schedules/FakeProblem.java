package org.functionalbandits.schedules;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.functionalbandits.api.Problem;
import org.functionalbandits.api.Schedule;

/** A problem that a test sets up in place, one setting at a time. */
final class FakeProblem implements Problem {
    private final int arms;
    private int top = 1;
    private OptionalLong budget;
    private int minimumSamples = 1;
    private boolean untilDecided;
    private double tolerance;
    private OptionalLong trials = OptionalLong.empty();
    private int requirements;
    private OptionalInt baseline = OptionalInt.empty();
    private OptionalDouble expenseLimit = OptionalDouble.empty();

    private FakeProblem(int arms, long budget) {
        this.arms = arms;
        this.budget = OptionalLong.of(budget);
    }

    static FakeProblem of(int arms, long budget) {
        return new FakeProblem(arms, budget);
    }

    FakeProblem choosing(int count) {
        top = count;
        return this;
    }

    FakeProblem needing(int samples) {
        minimumSamples = samples;
        return this;
    }

    FakeProblem withoutBudget() {
        budget = OptionalLong.empty();
        return this;
    }

    FakeProblem endingWhenDecided() {
        untilDecided = true;
        return this;
    }

    FakeProblem tolerating(double difference) {
        tolerance = difference;
        return this;
    }

    FakeProblem pairedOn(long count) {
        trials = OptionalLong.of(count);
        return this;
    }

    FakeProblem requiring(int count) {
        requirements = count;
        return this;
    }

    FakeProblem against(int arm) {
        baseline = OptionalInt.of(arm);
        return this;
    }

    FakeProblem spending(double limit) {
        expenseLimit = OptionalDouble.of(limit);
        return this;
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

    @Override
    public int arms() {
        return arms;
    }

    @Override
    public int top() {
        return top;
    }

    @Override
    public OptionalLong budget() {
        return budget;
    }

    @Override
    public int minimumSamples() {
        return minimumSamples;
    }

    @Override
    public double tailShare() {
        return 1;
    }

    @Override
    public boolean untilDecided() {
        return untilDecided;
    }

    @Override
    public boolean hasTimeLimit() {
        return false;
    }

    @Override
    public double tolerance() {
        return tolerance;
    }

    @Override
    public boolean isPaired() {
        return trials.isPresent();
    }

    @Override
    public OptionalLong mostPullsEach() {
        return trials;
    }

    @Override
    public int requirements() {
        return requirements;
    }

    @Override
    public OptionalInt baseline() {
        return baseline;
    }

    @Override
    public OptionalDouble expenseLimit() {
        return expenseLimit;
    }
}
