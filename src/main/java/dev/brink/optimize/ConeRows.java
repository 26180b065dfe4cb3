package dev.brink.optimize;

import java.util.Arrays;

/** One cone's rows of G as a dense matrix, on a sorted list of variables that includes all its own. */
final class ConeRows {
    final int[] variables;
    private final int cone;
    private final int dimension;
    private final double[] entries;

    ConeRows(ConicProblem problem, int cone, int[] variables) {
        this.cone = cone;
        this.variables = variables;
        dimension = problem.cones.dimension(cone);
        entries = new double[dimension * variables.length];
        AffineMap map = problem.coneRows;
        for (int i = 0, row = problem.cones.start(cone); i < dimension; i++, row++) {
            for (int e = map.start()[row]; e < map.start()[row + 1]; e++) {
                entries[i * variables.length + Arrays.binarySearch(variables, map.columns()[e])] = map.values()[e];
            }
        }
    }

    static ConeRows onOwnVariables(ConicProblem problem, int cone) {
        AffineMap map = problem.coneRows;
        int from = map.start()[problem.cones.start(cone)];
        int to = map.start()[problem.cones.start(cone + 1)];
        return new ConeRows(
                problem,
                cone,
                Arrays.stream(map.columns(), from, to).sorted().distinct().toArray());
    }

    int dimension() {
        return dimension;
    }

    /** Writes one row of TG. */
    void scaledRow(Scaling scaling, int row, double[] result) {
        for (int j = 0; j < variables.length; j++) {
            double sum = 0;
            for (int i = 0; i < dimension; i++) {
                sum += scaling.entry(cone, row, i) * entries[i * variables.length + j];
            }
            result[j] = sum;
        }
    }
}
