package dev.brink.optimize;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The sets of variables that cones tie together. A variable in no cone is a group by itself.
 *
 * @param ofVariable each variable's group
 * @param ofCone each cone's group, or -1 for a cone of constants
 */
record Groups(int count, int[] ofVariable, int[] ofCone) {
    static Groups of(ConicProblem problem) {
        AffineMap rows = problem.coneRows;
        Cones cones = problem.cones;
        int[] parent = IntStream.range(0, problem.variableCount()).toArray();
        int[] member = new int[cones.count()];
        for (int k = 0; k < cones.count(); k++) {
            member[k] = -1;
            for (int e = rows.start()[cones.start(k)]; e < rows.start()[cones.start(k + 1)]; e++) {
                int other = root(parent, rows.columns()[e]);
                int own = member[k] < 0 ? other : member[k];
                member[k] = Math.min(own, other);
                parent[Math.max(own, other)] = member[k];
            }
        }
        int[] ofVariable = new int[parent.length];
        int count = 0;
        for (int v = 0; v < parent.length; v++) {
            ofVariable[v] = parent[v] == v ? count++ : ofVariable[parent[v]];
        }
        return new Groups(
                count,
                ofVariable,
                Arrays.stream(member).map(v -> v < 0 ? -1 : ofVariable[v]).toArray());
    }

    private static int root(int[] parent, int variable) {
        int v = variable;
        while (parent[v] != v) {
            parent[v] = parent[parent[v]];
            v = parent[v];
        }
        return v;
    }

    int[][] variables() {
        return collect(ofVariable.length, v -> ofVariable[v]);
    }

    int[][] cones() {
        return collect(ofCone.length, k -> ofCone[k]);
    }

    /** For each group, the places of its variables' entries in a map, in ascending order. */
    int[][] entries(AffineMap map) {
        return collect(map.columns().length, e -> ofVariable[map.columns()[e]]);
    }

    private int[][] collect(int items, IntUnaryOperator groupOf) {
        int[] size = new int[count];
        for (int item = 0; item < items; item++) {
            if (groupOf.applyAsInt(item) >= 0) {
                size[groupOf.applyAsInt(item)]++;
            }
        }
        int[][] members = new int[count][];
        Arrays.setAll(members, group -> new int[size[group]]);
        for (int item = items - 1; item >= 0; item--) {
            int group = groupOf.applyAsInt(item);
            if (group >= 0) {
                members[group][--size[group]] = item;
            }
        }
        return members;
    }
}
