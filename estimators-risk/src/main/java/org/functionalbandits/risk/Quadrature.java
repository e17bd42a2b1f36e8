package org.functionalbandits.risk;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * Adaptive Gauss-Legendre integration. Commons Math's integrators refine everywhere at once, which is too slow at the
 * near-jumps in the quantile function of a mixture.
 */
final class Quadrature {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(10);
    private static final double RELATIVE_ERROR = 1e-12;
    private static final int MOST_SPLITS = 100;

    private record Panel(double from, double to, double left, double right, double error) {}

    private Quadrature() {}

    static double integrate(DoubleUnaryOperator function, double from, double to) {
        PriorityQueue<Panel> panels = new PriorityQueue<>(Comparator.comparingDouble(panel -> -panel.error));
        panels.add(panel(function, from, to, Double.POSITIVE_INFINITY));
        for (int split = 0; split < MOST_SPLITS; split++) {
            double size = panels.stream()
                    .mapToDouble(panel -> Math.abs(panel.left) + Math.abs(panel.right))
                    .sum();
            if (!(panels.element().error > RELATIVE_ERROR * size)) {
                break;
            }
            Panel worst = panels.remove();
            double middle = (worst.from + worst.to) / 2;
            panels.add(panel(function, worst.from, middle, worst.left));
            panels.add(panel(function, middle, worst.to, worst.right));
        }
        return panels.stream().mapToDouble(panel -> panel.left + panel.right).sum();
    }

    private static Panel panel(DoubleUnaryOperator function, double from, double to, double coarse) {
        double left = gauss(function, from, (from + to) / 2);
        double right = gauss(function, (from + to) / 2, to);
        return new Panel(from, to, left, right, Math.abs(left + right - coarse));
    }

    private static double gauss(DoubleUnaryOperator function, double from, double to) {
        double half = (to - from) / 2;
        return half * RULE.integrate(x -> function.applyAsDouble(from + half * (1 + x)));
    }
}
