package org.functionalbandits.info;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A k-d tree. Its points are reordered so that those of a leaf lie together, and are searched in that order. */
final class KdTree {
    /** How distance is measured. */
    enum Norm {
        EUCLIDEAN,
        MAXIMUM
    }

    private static final int LEAF_SIZE = 16;
    /** A split is the median of this many random points, which is near enough and needs only one pass. */
    private static final int SPLIT_SAMPLE = 7;

    /** The points on the left are at most the split on its axis, and those on the right at least. */
    private record Node(
            int from,
            int to,
            int axis,
            double split,
            @Nullable Node left,
            @Nullable Node right) {}

    private final int dimension;
    private final double[] points;
    private final int[] original;
    /** A power of two by which the points are multiplied, so that squares neither overflow nor vanish. */
    private final double scale;

    private final Node root;

    KdTree(Points given) {
        this(given, given.largestMagnitude());
    }

    /** Builds a tree that may be asked about points with coordinates up to a magnitude. */
    KdTree(Points given, double magnitude) {
        this.dimension = given.dimension();
        this.points = given.toArray();
        this.original = IntStream.range(0, given.size()).toArray();
        this.scale = Math.scalb(1.0, Math.min(1000, 400 - Math.getExponent(magnitude)));
        for (int i = 0; i < points.length; i++) {
            points[i] *= scale;
        }
        // The shape of the tree changes no distance, so this needs no seed of the user's.
        this.root = build(0, original.length, new SplittableRandom(0), new int[SPLIT_SAMPLE], new double[SPLIT_SAMPLE]);
    }

    private Node build(int from, int to, SplittableRandom random, int[] chosen, double[] values) {
        if (to - from <= LEAF_SIZE) {
            return new Node(from, to, 0, 0, null, null);
        }
        for (int i = 0; i < chosen.length; i++) {
            chosen[i] = from + random.nextInt(to - from);
        }
        int axis = widestAxis(chosen);
        for (int i = 0; i < chosen.length; i++) {
            values[i] = points[chosen[i] * dimension + axis];
        }
        Arrays.sort(values);
        double split = values[SPLIT_SAMPLE / 2];
        int middle = partition(from, to, axis, split);
        return new Node(
                from,
                to,
                axis,
                split,
                build(from, middle, random, chosen, values),
                build(middle, to, random, chosen, values));
    }

    private int widestAxis(int[] chosen) {
        int widest = 0;
        double most = -1;
        for (int axis = 0; axis < dimension; axis++) {
            double spread = 0;
            for (int i = 1; i < chosen.length; i++) {
                spread += Math.abs(points[chosen[i] * dimension + axis] - points[chosen[i - 1] * dimension + axis]);
            }
            if (spread > most) {
                most = spread;
                widest = axis;
            }
        }
        return widest;
    }

    /** Hoare's partition, which shares equal values between the sides. */
    private int partition(int from, int to, int axis, double split) {
        int low = from;
        int high = to - 1;
        while (true) {
            while (points[low * dimension + axis] < split) {
                low++;
            }
            while (points[high * dimension + axis] > split) {
                high--;
            }
            if (low >= high) {
                return Math.max(low, from + 1);
            }
            swap(low++, high--);
        }
    }

    private void swap(int one, int other) {
        for (int axis = 0; axis < dimension; axis++) {
            double value = points[one * dimension + axis];
            points[one * dimension + axis] = points[other * dimension + axis];
            points[other * dimension + axis] = value;
        }
        int index = original[one];
        original[one] = original[other];
        original[other] = index;
    }

    /** Returns each point's distance to its k-th nearest other point, in the order in which the points were given. */
    double[] neighbourDistances(int k, Norm norm) {
        Search search = new Search(k + 1, norm);
        double[] distances = new double[original.length];
        for (int i = 0; i < original.length; i++) {
            System.arraycopy(points, i * dimension, search.query, 0, dimension);
            distances[original[i]] = search.distance();
        }
        return distances;
    }

    /** Returns the Euclidean distance from each of some other points to the k-th nearest in this tree. */
    double[] distancesFrom(Points queries, int k) {
        Search search = new Search(k, Norm.EUCLIDEAN);
        double[] distances = new double[queries.size()];
        for (int i = 0; i < distances.length; i++) {
            for (int axis = 0; axis < dimension; axis++) {
                search.query[axis] = queries.at(i, axis) * scale;
            }
            distances[i] = search.distance();
        }
        return distances;
    }

    /** Returns, for each point, how many are strictly within its radius in the maximum norm, itself included. */
    int[] countsWithin(double[] radii) {
        Count count = new Count();
        int[] counts = new int[original.length];
        for (int i = 0; i < original.length; i++) {
            counts[original[i]] = Math.max(1, count.around(i, radii[original[i]] * scale));
        }
        return counts;
    }

    /** A search for nearest points. Euclidean distances stay squared until the end. */
    private final class Search {
        private final double[] query = new double[dimension];
        /** For each axis, its part in the distance from the query to the cell being searched. */
        private final double[] offsets = new double[dimension];

        private final double[] nearest;
        private final boolean euclidean;

        Search(int k, Norm norm) {
            this.nearest = new double[k];
            this.euclidean = norm == Norm.EUCLIDEAN;
        }

        double distance() {
            Arrays.fill(nearest, Double.POSITIVE_INFINITY);
            visit(root, 0);
            double distance = nearest[nearest.length - 1];
            return (euclidean ? Math.sqrt(distance) : distance) / scale;
        }

        private void visit(Node node, double toCell) {
            if (node.left == null || node.right == null) {
                scan(node.from, node.to);
                return;
            }
            double gap = query[node.axis] - node.split;
            visit(gap < 0 ? node.left : node.right, toCell);
            double before = offsets[node.axis];
            double toFarCell = euclidean ? toCell - before + gap * gap : Math.max(toCell, Math.abs(gap));
            if (toFarCell < nearest[nearest.length - 1]) {
                offsets[node.axis] = gap * gap;
                visit(gap < 0 ? node.right : node.left, toFarCell);
                offsets[node.axis] = before;
            }
        }

        private void scan(int from, int to) {
            int last = nearest.length - 1;
            for (int i = from; i < to; i++) {
                double distance = euclidean ? squaredDistance(i) : maximumDistance(query, 0, i);
                if (distance < nearest[last]) {
                    int place = last;
                    for (; place > 0 && nearest[place - 1] > distance; place--) {
                        nearest[place] = nearest[place - 1];
                    }
                    nearest[place] = distance;
                }
            }
        }

        private double squaredDistance(int index) {
            int start = index * dimension;
            double sum = 0;
            for (int axis = 0; axis < dimension; axis++) {
                double gap = points[start + axis] - query[axis];
                sum += gap * gap;
            }
            return sum;
        }
    }

    private double maximumDistance(double[] source, int start, int index) {
        double distance = 0;
        for (int axis = 0; axis < dimension; axis++) {
            distance = Math.max(distance, Math.abs(points[index * dimension + axis] - source[start + axis]));
        }
        return distance;
    }

    /** A count of the points in a cube. A cell whose every face is inside the cube counts without a look at its points. */
    private final class Count {
        private final boolean[] faceInside = new boolean[2 * dimension];
        private int start;
        private double radius;

        int around(int index, double within) {
            start = index * dimension;
            radius = within;
            return visit(root, 0);
        }

        private int visit(Node node, int facesInside) {
            if (facesInside == faceInside.length) {
                return node.to - node.from;
            }
            if (node.left == null || node.right == null) {
                int count = 0;
                for (int i = node.from; i < node.to; i++) {
                    count += maximumDistance(points, start, i) < radius ? 1 : 0;
                }
                return count;
            }
            double gap = points[start + node.axis] - node.split;
            if (Math.abs(gap) >= radius) {
                return visit(gap < 0 ? node.left : node.right, facesInside);
            }
            return across(node.left, 2 * node.axis, facesInside) + across(node.right, 2 * node.axis + 1, facesInside);
        }

        private int across(Node child, int face, int facesInside) {
            boolean before = faceInside[face];
            faceInside[face] = true;
            int count = visit(child, before ? facesInside : facesInside + 1);
            faceInside[face] = before;
            return count;
        }
    }
}
