package org.functionalbandits.info;

/** The volumes of Euclidean balls, and the digamma function that turns their logarithms into densities. */
final class Balls {
    private static final int SERIES_FROM = 16;

    private Balls() {}

    /** Returns the logarithm of each ball's volume. A radius that rounding made 0 or infinite counts as the nearest double. */
    static double[] logVolumes(double[] radii, int dimension) {
        double unit = dimension % 2 == 0 ? 0 : Math.log(2);
        for (int d = dimension; d > 1; d -= 2) {
            unit += Math.log(2 * Math.PI / d);
        }
        double[] logs = new double[radii.length];
        for (int i = 0; i < logs.length; i++) {
            logs[i] = unit + dimension * Math.log(Math.max(Double.MIN_VALUE, Math.min(Double.MAX_VALUE, radii[i])));
        }
        return logs;
    }

    /** Returns ψ(n) to about 10⁻¹⁴. Commons Math's is good to only 3·10⁻⁹. */
    static double digamma(int n) {
        double x = n;
        double sum = 0;
        for (; x < SERIES_FROM; x++) {
            sum -= 1 / x;
        }
        double y = 1 / (x * x);
        return sum + Math.log(x) - 0.5 / x - y * (1.0 / 12 - y * (1.0 / 120 - y * (1.0 / 252 - y / 240)));
    }
}
