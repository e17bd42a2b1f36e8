package org.functionalbandits.schedules;

import java.util.Arrays;
import org.functionalbandits.api.Contest;
import org.functionalbandits.api.Problem;

/**
 * How far one arm is from each requirement's limit, and how much evidence that is after a number of pulls. The constants
 * were chosen by simulation, on the instances that docs/schedules.md describes.
 */
final class ArmLimits {
    private static final ArmLimits NONE = new ArmLimits(0);

    /** The typical variance counts for this many samples, since most limits are on a tail. */
    private static final double PRIOR_SAMPLES = 60;

    /** A limit counts as this many standard errors further off, so that an arm which lies on one leaves pulls to others. */
    private static final double MARGIN = 0.4;

    /** For each limit, the slack in standard deviations of one sample. It is negative for a limit that is missed. */
    private final double[] distances;

    private boolean met = true;

    private ArmLimits(int requirements) {
        distances = new double[requirements];
    }

    /** Returns an entry for each arm, of which only those of active arms mean anything. */
    static ArmLimits[] ofArms(Problem problem, Contest contest) {
        ArmLimits[] limits = new ArmLimits[problem.arms()];
        int requirements = problem.baseline().isPresent() ? 0 : problem.requirements();
        Arrays.setAll(limits, arm -> requirements == 0 ? NONE : new ArmLimits(requirements));
        for (int requirement = 0; requirement < requirements; requirement++) {
            measure(limits, contest, requirement);
        }
        return limits;
    }

    private static void measure(ArmLimits[] limits, Contest contest, int requirement) {
        VariancePool pool = new VariancePool();
        double[] variances = new double[limits.length];
        for (int arm = 0; arm < limits.length; arm++) {
            if (contest.isActive(arm)) {
                double error = contest.slackError(arm, requirement);
                variances[arm] = error * error * (double) contest.samples(arm);
                pool.add(variances[arm], (double) contest.samples(arm));
            }
        }
        for (int arm = 0; arm < limits.length; arm++) {
            if (contest.isActive(arm)) {
                double slack = contest.slack(arm, requirement);
                double deviation = Math.sqrt(pool.shrink(variances[arm], (double) contest.samples(arm), PRIOR_SAMPLES));
                // Where there is no noise to judge by, as with no failure under a limit of none, each sample counts for
                // one.
                boolean measurable = pool.hasScale() && Double.isFinite(slack) && (slack != 0 || variances[arm] > 0);
                double distance = measurable ? Math.abs(slack) / deviation : 1;
                limits[arm].distances[requirement] = slack >= 0 ? distance : -distance;
                limits[arm].met &= slack >= 0;
            }
        }
    }

    /** Returns whether the arm's estimates meet every requirement. */
    boolean areMet() {
        return met;
    }

    /** Returns the sum of z² over the limits that are missed, all of which would have to be bad luck. */
    double squaredMiss(double pulls) {
        double sum = 0;
        for (double distance : distances) {
            sum += distance < 0 ? squaredZ(distance, pulls) : 0;
        }
        return sum;
    }

    /** Returns z² of the nearest limit, which is infinite if there is none. */
    double squaredSlack(double pulls) {
        double least = Double.POSITIVE_INFINITY;
        for (double distance : distances) {
            least = Math.min(least, squaredZ(distance, pulls));
        }
        return least;
    }

    private static double squaredZ(double distance, double pulls) {
        double z = Math.abs(distance) * Math.sqrt(pulls) + MARGIN;
        return z * z;
    }
}
