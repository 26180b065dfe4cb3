package dev.brink.numeric.sparse;

import dev.brink.numeric.Cancellation;
import dev.brink.numeric.sparse.ordering.Compression;
import dev.brink.numeric.sparse.ordering.EliminationTree;
import dev.brink.numeric.sparse.ordering.Graph;
import dev.brink.numeric.sparse.ordering.Ordering;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Seeded test matrices. */
public final class Matrices {
    private Matrices() {}

    /** The freedoms of each quadrilateral of a grid. */
    public static List<int[]> grid(int across, int along, int freedoms) {
        List<int[]> cliques = new ArrayList<>();
        for (int j = 0; j < along; j++) {
            for (int i = 0; i < across; i++) {
                int corner = j * (across + 1) + i;
                int[] nodes = {corner, corner + 1, corner + across + 2, corner + across + 1};
                cliques.add(IntStream.range(0, 4 * freedoms)
                        .map(k -> nodes[k / freedoms] * freedoms + k % freedoms)
                        .toArray());
            }
        }
        return cliques;
    }

    /** A positive definite matrix with the pattern of a square shell mesh. */
    public static SymmetricMatrix shell(int elements) {
        return dominant(6 * (elements + 1) * (elements + 1), grid(elements, elements, 6), new Random(1));
    }

    /** The entries of L, without the zeros that widen supernodes. */
    public static long fill(SymmetricMatrix matrix) {
        SparsePattern pattern = matrix.pattern();
        Graph graph = Compression.of(pattern.columnStart, pattern.rows, new Cancellation())
                .graph();
        EliminationTree tree = Ordering.of(graph, new Cancellation());
        return IntStream.range(0, graph.size())
                .mapToLong(place -> {
                    long width = graph.weight()[tree.order()[place]];
                    return width * tree.below()[place] + width * (width + 1) / 2;
                })
                .sum();
    }

    /** Its size, its number of entries, and its lower triangle by compressed columns, as C lays them out here. */
    public static void write(SymmetricMatrix matrix, Path file) throws IOException {
        SparsePattern pattern = matrix.pattern();
        int integers = 3 + pattern.size() + pattern.entryCount();
        ByteBuffer bytes =
                ByteBuffer.allocate(4 * integers + 8 * pattern.entryCount()).order(ByteOrder.nativeOrder());
        bytes.asIntBuffer()
                .put(pattern.size())
                .put(pattern.entryCount())
                .put(pattern.columnStart)
                .put(pattern.rows);
        bytes.position(4 * integers).asDoubleBuffer().put(matrix.values());
        Files.write(file, bytes.array());
    }

    static List<int[]> randomCliques(int size, Random random) {
        int largest = 2 + random.nextInt(random.nextBoolean() ? 4 : 20);
        List<int[]> cliques = new ArrayList<>();
        for (int count = random.nextInt(2 * size / largest + 2); count > 0; count--) {
            cliques.add(random.ints(1 + random.nextInt(largest), -1, size).toArray());
        }
        return cliques;
    }

    /** Random entries under a positive, strictly dominant diagonal. */
    public static SymmetricMatrix dominant(int size, List<int[]> cliques, Random random) {
        SparsePattern pattern = SparsePattern.ofCliques(size, cliques);
        SymmetricMatrix matrix = new SymmetricMatrix(pattern);
        double[] values = matrix.values();
        for (int j = 0; j < size; j++) {
            values[pattern.columnStart[j]] += 0.1;
            for (int e = pattern.columnStart[j] + 1; e < pattern.columnStart[j + 1]; e++) {
                values[e] = random.nextGaussian();
                values[pattern.columnStart[j]] += Math.abs(values[e]);
                values[pattern.columnStart[pattern.rows[e]]] += Math.abs(values[e]);
            }
        }
        return matrix;
    }

    static org.ejml.data.DMatrixRMaj dense(SymmetricMatrix matrix) {
        int size = matrix.pattern().size();
        var dense = new org.ejml.data.DMatrixRMaj(size, size);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                dense.set(i, j, matrix.get(i, j));
            }
        }
        return dense;
    }
}
