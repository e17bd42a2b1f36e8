package org.functionalbandits.schedules;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.functionalbandits.api.Contest;
import org.functionalbandits.api.Problem;
import org.functionalbandits.api.Schedule;

/** After an even start, shares each batch between the leader and its closest challenger. */
final class Adaptive implements Schedule {
    private static final int STEPS = 20;

    private final Problem problem;
    private final int least;
    private int batchesLeft;
    private boolean started;

    Adaptive(Problem problem, int batches) {
        this.problem = problem;
        this.batchesLeft = batches;
        this.least = Math.max(2, problem.minimumSamples());
        long smallest = (long) least * problem.arms();
        if (problem.budget().orElse(smallest) < smallest) {
            throw Refusal.smallBudget("adaptive", problem, least, smallest);
        }
    }

    @Override
    public void next(Contest contest) {
        long remaining = contest.remaining();
        boolean open = problem.untilDecided() || problem.budget().isEmpty();
        if (!started) {
            started = true;
            long each = open ? 10 : (long) (0.15 * problem.budget().orElseThrow() / problem.arms());
            long level = Levelling.affordable(contest, problem.arms(), Math.max(least, each));
            if (IntStream.range(0, problem.arms())
                    .anyMatch(arm -> contest.isActive(arm) && contest.samples(arm) < level)) {
                contest.bringUpTo(level);
                return;
            }
        }
        if (remaining == 0) {
            return;
        }
        long soFar =
                IntStream.range(0, problem.arms()).mapToLong(contest::samples).sum();
        long size = open ? Math.min(soFar / 12, 4_000_000) : remaining / Math.max(1, batchesLeft--);
        fill(contest, Math.min(remaining, Math.max(1, size)));
    }

    private void fill(Contest contest, long size) {
        long[] tieBreak = contest.random().longs(problem.arms()).toArray();
        int[] order = IntStream.range(0, problem.arms())
                .filter(contest::isActive)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(arm -> -contest.score(arm))
                        .thenComparingLong(arm -> tieBreak[arm]))
                .mapToInt(Integer::intValue)
                .toArray();
        if (order.length <= problem.top()) {
            return;
        }
        double[] count = IntStream.of(order).mapToDouble(contest::samples).toArray();
        double[] variance = IntStream.of(order)
                .mapToDouble(arm -> Math.pow(contest.standardError(arm), 2) * contest.samples(arm))
                .toArray();
        double pooled = java.util.Arrays.stream(variance)
                .filter(Double::isFinite)
                .average()
                .orElse(1);
        double weight = Math.max(20, 10 / problem.tailShare());
        for (int i = 0; i < order.length; i++) {
            double own = Double.isFinite(variance[i]) ? variance[i] : pooled;
            variance[i] = Math.max(1e-300, (own * count[i] + pooled * weight) / (count[i] + weight));
        }
        for (int steps = STEPS; steps > 0; steps--) {
            int leader = contest.random().nextInt(problem.top());
            int challenger = problem.top();
            double lowest = Double.POSITIVE_INFINITY;
            double leaderNoise = variance[leader] / count[leader];
            for (int i = problem.top(); i < order.length; i++) {
                double gap = contest.score(order[leader]) - contest.score(order[i]);
                double cost =
                        (gap > 0 ? gap * gap / (2 * (leaderNoise + variance[i] / count[i])) : 0) + Math.log(count[i]);
                if (cost < lowest) {
                    lowest = cost;
                    challenger = i;
                }
            }
            double noise = leaderNoise + variance[challenger] / count[challenger];
            int chosen = contest.random().nextDouble() * noise < leaderNoise ? leader : challenger;
            long pulls = size / steps;
            size -= pulls;
            if (pulls > 0) {
                count[chosen] += (double) pulls;
                contest.pull(order[chosen], pulls);
            }
        }
    }
}
