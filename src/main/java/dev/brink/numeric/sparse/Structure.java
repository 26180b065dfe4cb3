package dev.brink.numeric.sparse;

import dev.brink.numeric.Cancellation;
import dev.brink.numeric.sparse.ordering.EliminationTree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The symbolic factorisation: the panels, where the matrix's entries go in them, and which panel updates which. */
final class Structure {
    final int[] columnOf;
    final int[] unknownAt;
    final Panel[] panels;
    final int[] panelAt;

    /** The matrix's entries by column of the factor: their index among the values, and their row in the factor. */
    final int[] entryStart;

    final int[] entryIndex;
    final int[] entryRow;

    /** For each panel, pairs of a panel that updates it and the first row to do so, in ascending order. */
    final int[][] updates;

    Structure(SparsePattern pattern, Supernodes supernodes, Cancellation cancellation) {
        columnOf = supernodes.columnOf();
        unknownAt = EliminationTree.inverse(columnOf);
        entryStart = new int[columnOf.length + 1];
        entryIndex = new int[pattern.entryCount()];
        entryRow = new int[pattern.entryCount()];
        permuteEntries(pattern, cancellation);
        panels = slice(supernodes, rowsOf(supernodes, cancellation));
        panelAt = new int[columnOf.length];
        for (int p = 0; p < panels.length; p++) {
            Arrays.fill(panelAt, panels[p].first(), panels[p].end(), p);
        }
        updates = listUpdates(cancellation);
    }

    int size() {
        return columnOf.length;
    }

    /** A panel's parent in a postordered tree, or -1: its supernode's next slice, or the next supernode's first. */
    int parent(int index) {
        Panel panel = panels[index];
        if (panel.height() == panel.width()) {
            return -1;
        }
        Panel updated = panels[panelAt[panel.row(panel.width())]];
        return Math.max(index + 1, panelAt[updated.first() - updated.rowStart()]);
    }

    private void permuteEntries(SparsePattern pattern, Cancellation cancellation) {
        for (int j = 0; j < size(); j++) {
            cancellation.check();
            for (int e = pattern.columnStart[j]; e < pattern.columnStart[j + 1]; e++) {
                entryStart[Math.min(columnOf[j], columnOf[pattern.rows[e]]) + 1]++;
            }
        }
        for (int j = 0; j < size(); j++) {
            entryStart[j + 1] += entryStart[j];
        }
        int[] next = entryStart.clone();
        for (int j = 0; j < size(); j++) {
            cancellation.check();
            for (int e = pattern.columnStart[j]; e < pattern.columnStart[j + 1]; e++) {
                int other = columnOf[pattern.rows[e]];
                int at = next[Math.min(columnOf[j], other)]++;
                entryIndex[at] = e;
                entryRow[at] = Math.max(columnOf[j], other);
            }
        }
    }

    /** A supernode's rows are those of its entries in the matrix and those of its children. */
    private int[][] rowsOf(Supernodes supernodes, Cancellation cancellation) {
        int count = supernodes.count();
        int[] start = supernodes.start();
        int[] supernodeAt = new int[size()];
        for (int s = 0; s < count; s++) {
            Arrays.fill(supernodeAt, start[s], start[s + 1], s);
        }
        int[] firstChild = new int[count];
        int[] sibling = new int[count];
        int[] seenBy = new int[size()];
        Arrays.fill(firstChild, -1);
        Arrays.fill(seenBy, -1);
        int[][] rows = new int[count][];
        for (int s = 0; s < count; s++) {
            cancellation.check();
            int width = supernodes.width(s);
            int[] own = new int[width + supernodes.below()[s] + Panel.PROBES];
            for (int k = 0; k < width; k++) {
                own[k] = start[s] + k;
                seenBy[own[k]] = s;
            }
            int height = collect(entryRow, entryStart[start[s]], entryStart[start[s + 1]], own, width, seenBy, s);
            for (int child = firstChild[s]; child >= 0; child = sibling[child]) {
                int end = rows[child].length - Panel.PROBES;
                height = collect(rows[child], supernodes.width(child), end, own, height, seenBy, s);
            }
            Arrays.sort(own, width, height);
            for (int probe = 0; probe < Panel.PROBES; probe++) {
                own[height + probe] = size() + probe;
            }
            rows[s] = own;
            if (height > width) {
                sibling[s] = firstChild[supernodeAt[own[width]]];
                firstChild[supernodeAt[own[width]]] = s;
            }
        }
        return rows;
    }

    private static int collect(int[] source, int from, int to, int[] rows, int filled, int[] seenBy, int supernode) {
        int count = filled;
        for (int i = from; i < to; i++) {
            if (seenBy[source[i]] != supernode) {
                seenBy[source[i]] = supernode;
                rows[count++] = source[i];
            }
        }
        return count;
    }

    private static Panel[] slice(Supernodes supernodes, int[][] rows) {
        List<Panel> panels = new ArrayList<>();
        for (int s = 0; s < rows.length; s++) {
            for (int offset = 0; offset < supernodes.width(s); offset += Panel.MAX_WIDTH) {
                int width = Math.min(Panel.MAX_WIDTH, supernodes.width(s) - offset);
                panels.add(new Panel(supernodes.start()[s] + offset, width, rows[s], offset));
            }
        }
        return panels.toArray(new Panel[0]);
    }

    private int[][] listUpdates(Cancellation cancellation) {
        int[][] lists = new int[panels.length][];
        int[] length = new int[panels.length];
        Arrays.fill(lists, new int[0]);
        for (int source = 0; source < panels.length; source++) {
            cancellation.check();
            Panel panel = panels[source];
            int target = source;
            for (int i = panel.width(); i < panel.height(); i++) {
                if (panelAt[panel.row(i)] != target) {
                    target = panelAt[panel.row(i)];
                    if (length[target] == lists[target].length) {
                        lists[target] = Arrays.copyOf(lists[target], 2 * length[target] + 4);
                    }
                    lists[target][length[target]++] = source;
                    lists[target][length[target]++] = i;
                }
            }
            lists[source] = Arrays.copyOf(lists[source], length[source]);
        }
        return lists;
    }
}
