package org.functionalbandits.schedules;

import java.util.Arrays;
import org.functionalbandits.api.Arguments;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.Problem;

/** How many arms start each round of a fixed schedule. Each list runs from K down to the M that are selected. */
final class RoundSizes {
    private RoundSizes() {}

    static int[] atOnce(Problem problem) {
        return new int[] {problem.arms(), problem.top()};
    }

    static int[] oneByOne(Problem problem) {
        int[] sizes = new int[problem.arms() - problem.top() + 1];
        for (int round = 0; round < sizes.length; round++) {
            sizes[round] = problem.arms() - round;
        }
        return sizes;
    }

    static int[] halving(Problem problem) {
        int[] sizes = new int[Integer.SIZE];
        sizes[0] = problem.arms();
        int round = 0;
        for (; sizes[round] > problem.top(); round++) {
            sizes[round + 1] = Math.max(problem.top(), sizes[round] - sizes[round] / 2);
        }
        return Arrays.copyOf(sizes, round + 1);
    }

    static int[] listed(Arguments arguments, Problem problem) {
        int[] eliminate = arguments.integers("eliminate");
        long listed = Arrays.stream(eliminate).asLongStream().sum();
        int needed = problem.arms() - problem.top();
        if (listed != needed) {
            throw new InputException(arguments + " eliminates " + listed + " in all, but choosing " + problem.top()
                    + " of " + problem.arms() + " arms takes " + needed + ". Give numbers that add up to " + needed
                    + ".");
        }
        int[] sizes = new int[eliminate.length + 1];
        sizes[0] = problem.arms();
        for (int round = 0; round < eliminate.length; round++) {
            sizes[round + 1] = sizes[round] - eliminate[round];
        }
        return sizes;
    }
}
