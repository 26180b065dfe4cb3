package dev.brink.numeric.sparse;

import dev.brink.numeric.TooLargeException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Where a symmetric matrix may be nonzero. Holds the lower triangle by columns, each with its diagonal first. */
public final class SparsePattern {
    final int[] columnStart;
    final int[] rows;

    private SparsePattern(int[] columnStart, int[] rows) {
        this.columnStart = columnStart;
        this.rows = rows;
    }

    /**
     * The pattern that couples all indices within each clique, such as the freedoms of an element. Negative indices
     * are skipped, and the diagonal is always present.
     */
    public static SparsePattern ofCliques(int size, List<int[]> cliques) {
        int[][] members = cliques.toArray(new int[0][]);
        int[][] cliquesAt = cliquesAt(size, members);
        int[] columnStart = new int[size + 1];
        int[] seenIn = new int[size];
        int[] found = new int[size];
        int[][] columns = new int[size][];
        Arrays.fill(seenIn, -1);
        for (int column = 0; column < size; column++) {
            columns[column] = rowsOf(column, cliquesAt[column], members, seenIn, found);
            long end = (long) columnStart[column] + columns[column].length;
            if (end > Integer.MAX_VALUE / 2) {
                throw new TooLargeException("The matrix has over a billion entries. Use a coarser mesh.");
            }
            columnStart[column + 1] = (int) end;
        }
        int[] rows = new int[columnStart[size]];
        for (int column = 0; column < size; column++) {
            System.arraycopy(columns[column], 0, rows, columnStart[column], columns[column].length);
        }
        return new SparsePattern(columnStart, rows);
    }

    private static int[][] cliquesAt(int size, int[][] members) {
        int[] count = new int[size];
        for (int[] clique : members) {
            for (int index : clique) {
                if (index >= size) {
                    throw new IllegalArgumentException("index " + index + " is outside a matrix of size " + size);
                }
                if (index >= 0) {
                    count[index]++;
                }
            }
        }
        int[][] cliquesAt = new int[size][];
        Arrays.setAll(cliquesAt, index -> new int[count[index]]);
        for (int clique = members.length - 1; clique >= 0; clique--) {
            for (int index : members[clique]) {
                if (index >= 0) {
                    cliquesAt[index][--count[index]] = clique;
                }
            }
        }
        return cliquesAt;
    }

    private static int[] rowsOf(int column, int[] cliques, int[][] members, int[] seenIn, int[] found) {
        int count = 0;
        found[count++] = column;
        for (int clique : cliques) {
            for (int row : members[clique]) {
                if (row > column && seenIn[row] != column) {
                    seenIn[row] = column;
                    found[count++] = row;
                }
            }
        }
        Arrays.sort(found, 0, count);
        return Arrays.copyOf(found, count);
    }

    public int size() {
        return columnStart.length - 1;
    }

    /** The number of stored entries: one for each unordered pair. */
    public int entryCount() {
        return rows.length;
    }

    /**
     * The place of an entry, named in either order, in {@link SymmetricMatrix#values()}.
     *
     * @throws IllegalArgumentException if the pattern has no such entry
     */
    public int indexOf(int row, int column) {
        int index = find(row, column);
        if (index < 0) {
            throw new IllegalArgumentException("the pattern has no entry (" + row + ", " + column + ")");
        }
        return index;
    }

    /** As {@link #indexOf}, but negative for an absent entry. */
    int find(int row, int column) {
        int low = Math.min(Objects.checkIndex(row, size()), Objects.checkIndex(column, size()));
        return Arrays.binarySearch(rows, columnStart[low], columnStart[low + 1], Math.max(row, column));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SparsePattern pattern
                && Arrays.equals(columnStart, pattern.columnStart)
                && Arrays.equals(rows, pattern.rows);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(columnStart);
    }
}
