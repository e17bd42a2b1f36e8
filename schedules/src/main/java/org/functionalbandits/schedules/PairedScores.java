package org.functionalbandits.schedules;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.functionalbandits.api.Contest;
import org.functionalbandits.api.Problem;

/**
 * The scores of a paired run, freed of how hard each arm's trials were. The first n trials are as hard as all the arms
 * that went further found them, on average. That is the least-squares fit of "arm plus trial", and it is less noisy than a
 * difference to any one arm.
 *
 * <p>Arms are scored only at <i>checkpoints</i>, which are numbers of trials a tenth apart. So a whole run costs about
 * eleven passes over the samples, however many batches and arms it has.
 */
final class PairedScores extends ArmScores {
    /** Checkpoints 4% apart made no fewer errors on the tables in docs/schedules.md. */
    private static final double SPACING = 1.1;

    /** This is wider than for unpaired arms, which made fewer errors on those tables and on synthetic ones. */
    private static final double MARGIN = 2.5;

    /** One arm adds at most this many typical variances to the average, lest it make all the others look noisy. */
    private static final double WILDEST = 10;

    private final long[] checkpoints;

    /** For each arm, its score at each checkpoint that it has reached. */
    private final double[][] history;

    private final double[] scores;
    private final double[] variances;
    private long pullsAtLastVariances;

    PairedScores(Problem problem, long firstCheckpoint) {
        long last = problem.mostPullsEach().orElse(Long.MAX_VALUE);
        checkpoints = LongStream.concat(
                        LongStream.iterate(firstCheckpoint, n -> n < last, n -> (long) Math.ceil(SPACING * (double) n)),
                        LongStream.of(last))
                .toArray();
        history = new double[problem.arms()][0];
        scores = new double[problem.arms()];
        variances = new double[problem.arms()];
    }

    @Override
    void update(Contest contest) {
        List<Integer> mostPulledFirst = IntStream.range(0, scores.length)
                .filter(contest::isActive)
                .boxed()
                .sorted(Comparator.<Integer>comparingLong(arm -> -contest.samples(arm))
                        .thenComparingDouble(arm -> -scores[arm]))
                .toList();
        int checkpoint = -1;
        double hardness = 0;
        for (int place = 0; place < mostPulledFirst.size(); place++) {
            int arm = mostPulledFirst.get(place);
            int reached = extendHistory(contest, arm);
            if (reached >= 0 && reached != checkpoint) {
                checkpoint = reached;
                hardness = hardness(mostPulledFirst.subList(0, place), checkpoint);
            }
            scores[arm] = reached < 0 ? Double.NEGATIVE_INFINITY : history[arm][reached] + hardness;
        }
        measureVariances(contest, mostPulledFirst);
    }

    /** Returns the last checkpoint that the arm has reached, or −1. */
    private int extendHistory(Contest contest, int arm) {
        for (int next = history[arm].length;
                next < checkpoints.length && checkpoints[next] <= contest.samples(arm);
                next++) {
            history[arm] = Arrays.copyOf(history[arm], next + 1);
            history[arm][next] = contest.rankedScore(arm, checkpoints[next]);
        }
        return history[arm].length - 1;
    }

    /** Returns by how much the arms that went further scored less at a checkpoint than they do now. */
    private double hardness(List<Integer> further, int checkpoint) {
        double sum = 0;
        int count = 0;
        for (int arm : further) {
            double shortfall = scores[arm] - history[arm][checkpoint];
            if (Double.isFinite(shortfall)) {
                sum += shortfall;
                count++;
            }
        }
        return count == 0 ? 0 : sum / count;
    }

    /** An arm is given half the variance of its difference to the most pulled arm, whose own share is unknown. */
    private void measureVariances(Contest contest, List<Integer> mostPulledFirst) {
        long pulls = mostPulledFirst.stream().mapToLong(contest::samples).sum();
        if ((double) pulls >= SPACING * (double) pullsAtLastVariances) {
            pullsAtLastVariances = pulls;
            int mostPulled = mostPulledFirst.get(0);
            for (int arm : mostPulledFirst) {
                double error = arm == mostPulled ? Double.NaN : contest.differenceError(arm, mostPulled);
                variances[arm] = error * error * (double) contest.samples(arm) / 2;
            }
            steadyVariances(
                    contest,
                    mostPulledFirst.stream()
                            .filter(arm -> Double.isFinite(variances[arm]))
                            .toList());
        }
    }

    /**
     * Two arms often differ on only a few trials, which an arm's own may lack. So each variance is moved halfway to the
     * average one, which counts those few trials in full where a geometric mean would not.
     */
    private void steadyVariances(Contest contest, List<Integer> arms) {
        VariancePool pool = new VariancePool();
        arms.forEach(arm -> pool.add(variances[arm], (double) contest.samples(arm)));
        double sum = 0;
        double pulls = 0;
        for (int arm : arms) {
            sum += (double) contest.samples(arm) * Math.min(variances[arm], WILDEST * pool.typical());
            pulls += (double) contest.samples(arm);
        }
        for (int arm : arms) {
            variances[arm] = (variances[arm] + sum / pulls) / 2;
        }
    }

    @Override
    double score(Contest contest, int arm) {
        return scores[arm];
    }

    @Override
    double variance(Contest contest, int arm) {
        return variances[arm];
    }

    @Override
    double margin() {
        return MARGIN;
    }
}
