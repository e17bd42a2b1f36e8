package org.functionalbandits.internal.verdict;

/**
 * How far one arm's score is ahead of another's, and how much of that may be noise. It bounds their difference and their
 * ratio from one side, so the two always agree on which is better.
 *
 * @param noise by how much the difference may overstate the true one
 * @param aheadNoise the same for the first score alone, on the same terms
 * @param behindNoise by how much the second score may understate its own
 */
record BoundedDifference(double ahead, double behind, double noise, double aheadNoise, double behindNoise) {
    /** Returns the lead of scores whose noise may add up. */
    static BoundedDifference ofSeparate(double ahead, double behind, double aheadNoise, double behindNoise) {
        return new BoundedDifference(ahead, behind, aheadNoise + behindNoise, aheadNoise, behindNoise);
    }

    /** Returns a lead that nothing bounds. */
    static BoundedDifference unbounded(double ahead, double behind) {
        return ofSeparate(ahead, behind, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** Returns a lower bound on the true lead; it may be negative, or −∞. */
    double least() {
        double least = ahead - behind - noise;
        return Double.isNaN(least) ? Double.NEGATIVE_INFINITY : least;
    }

    /**
     * Returns a lower bound on the ratio of two positive values, by Fieller's method (1954): of the first over the second if scores
     * are values, and of the second over the first if they are negated ones.
     */
    double leastRatio() {
        if (!(Double.isFinite(noise + ahead + behind) && ahead * behind > 0)) {
            return 0;
        }
        double top = Math.abs(ahead > 0 ? ahead : behind);
        double bottom = Math.abs(ahead > 0 ? behind : ahead);
        // All three are shares of a value, so that nothing overflows. The ratio r times the estimate's is at the bound
        // where
        // (1 − r)² = t² − 2rc + r²b².
        double t = (ahead > 0 ? aheadNoise : behindNoise) / top;
        double b = (ahead > 0 ? behindNoise : aheadNoise) / bottom;
        double c = (t * t * (top / bottom) + b * b * (bottom / top) - (noise / top) * (noise / bottom)) / 2;
        // In terms of d = 1 − r, which stays accurate when the noise is small.
        double atEstimate = Math.max(0, t * t - 2 * c + b * b);
        double slope = c - b * b;
        double root = Math.sqrt(slope * slope + (1 - b * b) * atEstimate);
        double d = slope > 0 ? (slope + root) / (1 - b * b) : atEstimate == 0 ? 0 : atEstimate / (root - slope);
        // If the top may be 0, so may the ratio, however closely the two values have moved together.
        return t < 1 && d >= 0 && d < 1 ? (1 - d) * top / bottom : 0;
    }
}
