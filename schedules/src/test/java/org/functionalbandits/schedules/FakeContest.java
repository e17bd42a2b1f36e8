package org.functionalbandits.schedules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.functionalbandits.api.Contest;
import org.functionalbandits.api.Schedule;

/** Normal arms ranked by their mean. It fails a schedule that breaks the contract of {@link Contest}. */
class FakeContest implements Contest {
    final long[] samples;
    final boolean[] out;
    int batches;
    int eliminations;

    private final FakeProblem problem;
    private final IntToDoubleFunction mean;
    private final IntToDoubleFunction deviation;
    private final SplittableRandom random;
    private final double[] sums;
    private final long[] asked;
    private long remaining;

    FakeContest(FakeProblem problem, IntToDoubleFunction mean, IntToDoubleFunction deviation, long seed) {
        this.problem = problem;
        this.mean = mean;
        this.deviation = deviation;
        random = new SplittableRandom(seed);
        samples = new long[problem.arms()];
        out = new boolean[problem.arms()];
        sums = new double[problem.arms()];
        asked = new long[problem.arms()];
        remaining = problem.budget().orElse(Long.MAX_VALUE);
    }

    /** Arms without noise, of which the last is best. */
    static FakeContest rising(FakeProblem problem) {
        return new FakeContest(problem, arm -> arm, arm -> 0, 1);
    }

    /** Gives an arm samples that the schedule did not ask for. */
    void give(int arm, long count) {
        pull(arm, count);
        draw();
    }

    /** Carries out one batch, and returns whether the run goes on. */
    boolean step(Schedule schedule) {
        schedule.next(this);
        if (Arrays.stream(asked).allMatch(count -> count == 0)) {
            return false;
        }
        batches++;
        draw();
        return problem.expenseLimit().isEmpty()
                || totalExpense() < problem.expenseLimit().getAsDouble();
    }

    /** Runs to the end, and returns the selected arms, best first. */
    List<Integer> run(Schedule schedule) {
        boolean going = true;
        while (going) {
            going = step(schedule);
        }
        return ranking().subList(0, problem.top());
    }

    List<Integer> run(String spec) {
        return run(problem.schedule(spec));
    }

    long spent() {
        return Arrays.stream(samples).sum();
    }

    double totalExpense() {
        return IntStream.range(0, samples.length)
                .mapToDouble(arm -> expense(arm) * (double) samples[arm])
                .sum();
    }

    List<Integer> ranking() {
        long[] tieBreak = random.longs(samples.length).toArray();
        return IntStream.range(0, samples.length)
                .filter(this::isActive)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(arm -> -score(arm)).thenComparingLong(arm -> tieBreak[arm]))
                .toList();
    }

    private void draw() {
        for (int arm = 0; arm < samples.length; arm++) {
            if (asked[arm] > 0) {
                double count = (double) asked[arm];
                sums[arm] += count * mean.applyAsDouble(arm)
                        + Math.sqrt(count) * deviation.applyAsDouble(arm) * random.nextGaussian();
                samples[arm] += asked[arm];
                asked[arm] = 0;
            }
        }
    }

    @Override
    public long remaining() {
        return remaining;
    }

    @Override
    public boolean isActive(int arm) {
        return !out[arm];
    }

    @Override
    public long samples(int arm) {
        return samples[arm];
    }

    @Override
    public double score(int arm) {
        return samples[arm] < problem.minimumSamples() ? Double.NEGATIVE_INFINITY : sums[arm] / (double) samples[arm];
    }

    @Override
    public double standardError(int arm) {
        return samples[arm] < 2
                ? Double.POSITIVE_INFINITY
                : deviation.applyAsDouble(arm) / Math.sqrt((double) samples[arm]);
    }

    @Override
    public boolean isContender(int arm) {
        return isActive(arm);
    }

    @Override
    public RandomGenerator random() {
        return random;
    }

    @Override
    public void pull(int arm, long count) {
        if (out[arm] || count < 0 || count > remaining) {
            throw new AssertionError(count + " pulls of arm " + arm + " with " + remaining + " left; out: " + out[arm]);
        }
        asked[arm] += count;
        if (problem.budget().isPresent()) {
            remaining -= count;
        }
    }

    @Override
    public void bringUpTo(long level) {
        for (int arm = 0; arm < samples.length; arm++) {
            if (isActive(arm)) {
                pull(arm, Math.max(0, level - samples[arm] - asked[arm]));
            }
        }
    }

    @Override
    public void eliminate(int arm) {
        assertThat(asked[arm]).isZero();
        out[arm] = true;
    }

    @Override
    public void keepBest(int survivors) {
        assertThat(survivors).isGreaterThanOrEqualTo(problem.top());
        eliminations++;
        ranking().stream().skip(survivors).forEach(arm -> out[arm] = true);
    }
}
