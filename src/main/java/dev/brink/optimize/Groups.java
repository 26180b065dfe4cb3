package dev.brink.optimize;

import dev.brink.numeric.DisjointSets;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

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
        DisjointSets sets = new DisjointSets(problem.variableCount());
        int[] member = new int[cones.count()];
        for (int k = 0; k < cones.count(); k++) {
            member[k] = -1;
            for (int e = rows.start()[cones.start(k)]; e < rows.start()[cones.start(k + 1)]; e++) {
                member[k] = member[k] < 0 ? rows.columns()[e] : member[k];
                sets.join(member[k], rows.columns()[e]);
            }
        }
        int[] ofVariable = new int[problem.variableCount()];
        int count = 0;
        for (int v = 0; v < ofVariable.length; v++) {
            ofVariable[v] = sets.first(v) == v ? count++ : ofVariable[sets.first(v)];
        }
        return new Groups(
                count,
                ofVariable,
                Arrays.stream(member).map(v -> v < 0 ? -1 : ofVariable[v]).toArray());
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
