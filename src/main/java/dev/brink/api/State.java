package dev.brink.api;

import dev.brink.mesh.Mesh;
import dev.brink.model.Spelling;
import dev.brink.result.Field;
import dev.brink.result.Frame;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.stream.IntStream;

/**
 * One converged state: a step of a path, a mode, a cycle of refinement or a point of a sweep. It is immutable, and every
 * array is a fresh copy. Numbers are in the model's units. The mesh of a solid is its skin.
 */
public final class State {
    private final Frame frame;

    State(Frame frame) {
        this.frame = frame;
    }

    /** This state's row of the history, by the keys of the command line's JSON. */
    public Map<String, Double> history() {
        return frame.history();
    }

    /** The x, y and z of each node, before it moves. */
    public double[][] nodes() {
        return frame.mesh().nodes().stream()
                .map(node -> new double[] {node.x(), node.y(), node.z()})
                .toArray(double[][]::new);
    }

    /** The corners of each cell, as indices into {@link #nodes}. */
    public int[][] cells() {
        return frame.mesh().cells().stream().map(int[]::clone).toArray(int[][]::new);
    }

    /** How each node moves in x, y and z. For a buckling mode or a mechanism, only the shape has a meaning. */
    public double[][] displacements() {
        double[] flat = frame.displacement();
        return IntStream.range(0, flat.length / 3)
                .mapToObj(node -> Arrays.copyOfRange(flat, 3 * node, 3 * node + 3))
                .toArray(double[][]::new);
    }

    /** The keys of the fields, such as {@code von_mises}. */
    public List<String> fields() {
        return frame.fields().stream().map(field -> field.quantity().key()).toList();
    }

    /**
     * A field's value at each corner of each cell, laid out as {@link #cells}. It is NaN where the field has none.
     *
     * @throws NoSuchElementException if it is not among the {@link #fields}
     */
    public double[][] field(String key) {
        Field field = find(key);
        double[] values = field.values();
        Mesh mesh = frame.mesh();
        return IntStream.range(0, mesh.cellCount())
                .mapToObj(cell -> IntStream.range(0, mesh.cornerCount(cell))
                        .mapToDouble(corner -> values[field.index(mesh, cell, corner)])
                        .toArray())
                .toArray(double[][]::new);
    }

    /** The unit of a {@link #field}; empty for a pure number. */
    public String unit(String key) {
        return find(key).quantity().unit();
    }

    private Field find(String key) {
        return frame.field(key).orElseThrow(() -> new NoSuchElementException(Spelling.unknown("field", key, fields())));
    }

    /** Such as "step 23". */
    @Override
    public String toString() {
        return frame.label();
    }
}
