package org.functionalbandits.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.functionalbandits.api.Contest;
import org.functionalbandits.api.Problem;
import org.functionalbandits.api.Schedule;

/** A simulated run of normal arms that fails the check as soon as a schedule breaks a rule. */
final class SimulatedContest implements Contest {
    /** @param headStart how many samples the last arm has already, as from a journal */
    record SimulatedProblem(int arms, int top, long pulls, int minimumSamples, int headStart) implements Problem {
        @Override
        public OptionalLong budget() {
            return OptionalLong.of(pulls);
        }

        @Override
        public double tailShare() {
            return 1;
        }

        @Override
        public boolean hasTimeLimit() {
            return false;
        }

        @Override
        public boolean untilDecided() {
            return false;
        }

        @Override
        public double tolerance() {
            return 0;
        }

        @Override
        public String toString() {
            return "Choosing " + top + " of " + arms + " arms with a budget of " + pulls
                    + (headStart > 0 ? ", of which one arm had already taken " + headStart : "");
        }
    }

    private final SimulatedProblem problem;
    private final IntToDoubleFunction means;
    private final boolean[] out;
    private final long[] samples;
    private final long[] asked;
    private final double[] sums;
    private final SplittableRandom noise = new SplittableRandom(1);
    private final SplittableRandom forSchedule = new SplittableRandom(2);

    /** Creates a run whose arms are so close that their order keeps changing. */
    SimulatedContest(SimulatedProblem problem) {
        this(problem, arm -> 0.05 * arm);
    }

    /** Creates a run whose arms have these means, and a standard deviation of 1. */
    SimulatedContest(SimulatedProblem problem, IntToDoubleFunction means) {
        this.problem = problem;
        this.means = means;
        out = new boolean[problem.arms()];
        samples = new long[problem.arms()];
        asked = new long[problem.arms()];
        sums = new double[problem.arms()];
        asked[problem.arms() - 1] = problem.headStart();
        drawSamples();
    }

    /** Runs the schedule to its end, which must come since every batch spends budget, and returns what it did. */
    List<String> runToEnd(Schedule schedule) {
        List<String> batches = new ArrayList<>();
        do {
            schedule.next(this);
            batches.add(Arrays.toString(asked) + Arrays.toString(out));
        } while (drawSamples());
        return batches;
    }

    private boolean drawSamples() {
        boolean any = false;
        for (int arm = 0; arm < asked.length; arm++) {
            any |= asked[arm] > 0;
            sums[arm] += asked[arm] * means.applyAsDouble(arm) + Math.sqrt((double) asked[arm]) * noise.nextGaussian();
            samples[arm] += asked[arm];
            asked[arm] = 0;
        }
        return any;
    }

    /** Returns the arms that the core would select now, in order of number. */
    List<Integer> selected() {
        return bestFirst().limit(problem.top()).sorted().toList();
    }

    /** Returns each arm's number of samples. */
    long[] samples() {
        return samples.clone();
    }

    private Stream<Integer> bestFirst() {
        return active().boxed().sorted(Comparator.comparingDouble(this::score).reversed());
    }

    private IntStream active() {
        return IntStream.range(0, out.length).filter(this::isActive);
    }

    @Override
    public long remaining() {
        return problem.pulls()
                - Arrays.stream(samples).sum()
                - Arrays.stream(asked).sum();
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
        return samples[arm] < problem.minimumSamples() ? Double.NEGATIVE_INFINITY : sums[arm] / samples[arm];
    }

    @Override
    public double standardError(int arm) {
        return samples[arm] < 2 ? Double.POSITIVE_INFINITY : 1 / Math.sqrt((double) samples[arm]);
    }

    @Override
    public boolean isContender(int arm) {
        return isActive(arm);
    }

    @Override
    public RandomGenerator random() {
        return forSchedule;
    }

    @Override
    public void pull(int arm, long count) {
        if (out[arm] || count < 0) {
            throw CheckAbort.failure(problem + ", it asked for " + count + " pulls of an arm that was "
                    + (out[arm] ? "out. Ask isActive() first." : "in. A count cannot be negative."));
        }
        if (count > remaining()) {
            throw CheckAbort.failure(problem + ", it asked for " + count + " pulls when " + remaining()
                    + " remained. Ask remaining() first.");
        }
        asked[arm] += count;
    }

    @Override
    public void bringUpTo(long target) {
        active().forEach(arm -> pull(arm, Math.max(0, target - samples[arm] - asked[arm])));
    }

    @Override
    public void eliminate(int arm) {
        out[arm] = true;
        asked[arm] = 0;
        if (active().count() < problem.top()) {
            throw CheckAbort.failure(problem + ", it left fewer arms than that. Keep at least problem.top().");
        }
    }

    @Override
    public void keepBest(int survivors) {
        bestFirst().skip(survivors).toList().forEach(this::eliminate);
    }
}
