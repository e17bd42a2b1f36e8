package org.functionalbandits.info;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class KdTreeTest {
    @Property(tries = 40, seed = "1")
    void everyAnswerAgreesWithTryingAllPairs(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int dimension = 1 + random.nextInt(4);
        int k = 1 + random.nextInt(5);
        int n = k + 1 + random.nextInt(200);
        Points points = new Points(
                random.ints((long) n * dimension, 0, 1 << random.nextInt(12))
                        .asDoubleStream()
                        .toArray(),
                dimension);
        KdTree tree = new KdTree(points);
        double[] euclidean = tree.neighbourDistances(k, KdTree.Norm.EUCLIDEAN);
        double[] maximum = tree.neighbourDistances(k, KdTree.Norm.MAXIMUM);
        double[] radii = random.ints(n, 1, 2 + (int) points.largestMagnitude())
                .asDoubleStream()
                .toArray();
        int[] counts = tree.countsWithin(radii);
        assertThat(tree.distancesFrom(points, k + 1)).containsExactly(euclidean);
        for (int i = 0; i < n; i++) {
            double[] straight = new double[n];
            double[] widest = new double[n];
            int inside = 0;
            for (int j = 0; j < n; j++) {
                for (int axis = 0; axis < dimension; axis++) {
                    double gap = Math.abs(points.at(i, axis) - points.at(j, axis));
                    straight[j] += gap * gap;
                    widest[j] = Math.max(widest[j], gap);
                }
                inside += widest[j] < radii[i] ? 1 : 0;
            }
            Arrays.sort(straight);
            Arrays.sort(widest);
            assertThat(new double[] {euclidean[i], maximum[i], counts[i]})
                    .containsExactly(Math.sqrt(straight[k]), widest[k], inside);
        }
    }
}
