package dev.brink.structure.system;

import static dev.brink.structure.element.Configuration.FREEDOMS;

import dev.brink.numeric.Execution;
import dev.brink.numeric.sparse.SparsePattern;
import dev.brink.numeric.sparse.SymmetricMatrix;
import dev.brink.structure.element.Configuration;
import dev.brink.structure.element.Element;
import java.util.Arrays;
import java.util.List;

/** The symmetric part of a tangent while it is summed: the matrix on the unknowns, and its ties to what is held. */
final class Stiffness {
    private final List<Element> elements;
    private final Freedoms freedoms;
    private final SymmetricMatrix matrix;
    /** For each element, where the entries of its lower triangle go. */
    private final int[][] places;

    private final double[] timesPrescribed;
    private final double[] diagonal;
    private Linkage linkage;

    Stiffness(Structure structure, Freedoms freedoms, Execution execution) {
        this.elements = structure.elements();
        this.freedoms = freedoms;
        linkage = new Linkage(
                structure, Configuration.undeformed(structure.nodes().size()));
        List<int[]> cliques =
                elements.stream().map(element -> unknownsOf(element.nodes())).toList();
        matrix = new SymmetricMatrix(SparsePattern.ofCliques(freedoms.count(), cliques));
        timesPrescribed = new double[structure.freedomCount()];
        diagonal = new double[structure.freedomCount()];
        places = new int[elements.size()][];
        execution.forEach(
                places.length,
                index -> places[index] = placesOf(elements.get(index).nodes()));
    }

    SymmetricMatrix matrix() {
        return matrix;
    }

    /** The nodal forces that the prescribed motion alone would cause. */
    double[] timesPrescribed() {
        return timesPrescribed;
    }

    double[] diagonal() {
        return diagonal.clone();
    }

    SymmetricMatrix copy() {
        SymmetricMatrix copy = new SymmetricMatrix(matrix.pattern());
        System.arraycopy(matrix.values(), 0, copy.values(), 0, copy.values().length);
        return copy;
    }

    /** Starts a new sum, with the ties as they now stand. */
    void clear(Linkage ties) {
        linkage = ties;
        matrix.clear();
        Arrays.fill(timesPrescribed, 0);
        Arrays.fill(diagonal, 0);
    }

    /** Adds an element's matrix, which is used up. */
    void addElement(int index, double[] stiffness) {
        add(elements.get(index).nodes(), places[index], stiffness);
    }

    /** Adds a matrix on nodes that share an element. It is used up. */
    void add(int[] nodes, double[] stiffness) {
        add(nodes, placesOf(nodes), stiffness);
    }

    private void add(int[] own, int[] where, double[] stiffness) {
        linkage.condense(own, stiffness);
        int[] nodes = linkage.leadersOf(own);
        int size = FREEDOMS * nodes.length;
        for (int column = 0; column < size; column++) {
            int freedom = FREEDOMS * nodes[column / FREEDOMS] + column % FREEDOMS;
            diagonal[freedom] += Math.abs(stiffness[column * size + column]);
            double imposed = freedoms.prescribed()[freedom];
            for (int row = 0; imposed != 0 && row < size; row++) {
                timesPrescribed[FREEDOMS * nodes[row / FREEDOMS] + row % FREEDOMS] +=
                        stiffness[row * size + column] * imposed;
            }
        }
        freedoms.turn(nodes, stiffness);
        double[] values = matrix.values();
        for (int row = 0, entry = 0; row < size; row++) {
            for (int column = 0; column <= row; column++, entry++) {
                if (where[entry] >= 0) {
                    values[where[entry]] += stiffness[row * size + column];
                }
            }
        }
    }

    private int[] placesOf(int[] nodes) {
        int[] unknowns = unknownsOf(nodes);
        int[] where = new int[unknowns.length * (unknowns.length + 1) / 2];
        for (int column = 0; column < unknowns.length; column++) {
            for (int row = column, place = -1; row < unknowns.length; row++) {
                int entry = row * (row + 1) / 2 + column;
                if (unknowns[row] < 0 || unknowns[column] < 0) {
                    place = -1;
                } else {
                    // Consecutive rows of one column lie side by side, which saves most searches.
                    boolean follows =
                            place >= 0 && unknowns[row] == unknowns[row - 1] + 1 && unknowns[row] > unknowns[column];
                    place = follows ? place + 1 : matrix.pattern().indexOf(unknowns[row], unknowns[column]);
                }
                where[entry] = place;
            }
        }
        return where;
    }

    private int[] unknownsOf(int[] nodes) {
        return freedoms.unknownsOf(linkage.leadersOf(nodes));
    }
}
