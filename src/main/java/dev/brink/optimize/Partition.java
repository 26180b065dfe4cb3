package dev.brink.optimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Which variables are eliminated in small blocks, and which are kept for the sparse factorisation.
 *
 * @param kept the variables of large groups, and of groups whose many equalities would fill the matrix
 * @param keptCones the cones on those variables
 */
record Partition(List<LocalBlock> blocks, int[] kept, List<ConeRows> keptCones) {
    private static final int MAX_VARIABLES = 32;
    private static final int MAX_EQUALITIES = 96;

    /** Only δ stands on the diagonal of a variable in no cone, so it is better eliminated late. */
    private static final int MAX_EQUALITIES_WITHOUT_CONE = 12;

    static Partition of(ConicProblem problem, Groups groups) {
        AffineMap a = problem.equalities;
        int[] rowOfEntry = new int[a.columns().length];
        for (int row = 0; row < a.rows(); row++) {
            Arrays.fill(rowOfEntry, a.start()[row], a.start()[row + 1], row);
        }
        int[][] variables = groups.variables();
        int[][] cones = groups.cones();
        int[][] entries = groups.entries(a);

        List<LocalBlock> blocks = new ArrayList<>();
        IntStream.Builder kept = IntStream.builder();
        List<ConeRows> keptCones = new ArrayList<>();
        for (int g = 0; g < groups.count(); g++) {
            int rows = countRows(entries[g], rowOfEntry);
            int maxRows = cones[g].length > 0 ? MAX_EQUALITIES : MAX_EQUALITIES_WITHOUT_CONE;
            if (variables[g].length <= MAX_VARIABLES && rows <= maxRows) {
                blocks.add(
                        variables[g].length == 3
                                ? new TripleBlock(problem, variables[g], cones[g], entries[g], rowOfEntry, rows)
                                : new LocalBlock(problem, variables[g], cones[g], entries[g], rowOfEntry, rows));
            } else {
                Arrays.stream(variables[g]).forEach(kept);
                Arrays.stream(cones[g]).forEach(cone -> keptCones.add(ConeRows.onOwnVariables(problem, cone)));
            }
        }
        return new Partition(blocks, kept.build().toArray(), keptCones);
    }

    private static int countRows(int[] entries, int[] rowOfEntry) {
        int rows = 0;
        for (int i = 0; i < entries.length; i++) {
            rows += i == 0 || rowOfEntry[entries[i]] != rowOfEntry[entries[i - 1]] ? 1 : 0;
        }
        return rows;
    }
}
