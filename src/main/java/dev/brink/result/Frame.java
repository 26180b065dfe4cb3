package dev.brink.result;

import dev.brink.mesh.Mesh;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * One converged state of a run.
 *
 * @param label such as "step 23"
 * @param motion gives the {@link #displacement}
 * @param history this frame's row of the history, by the keys of the outline's columns
 * @param fields the first is the one to show unless the user picks another
 * @param landmark what is special about this state, such as "limit point"; usually empty
 * @param overlays what may be drawn over the fields
 */
public record Frame(
        String label,
        Mesh mesh,
        Supplier<double[]> motion,
        Map<String, Double> history,
        List<Field> fields,
        String landmark,
        List<Overlay> overlays) {
    public Frame {
        history = Collections.unmodifiableMap(new LinkedHashMap<>(history));
        fields = List.copyOf(fields);
        overlays = List.copyOf(overlays);
    }

    /** A frame whose displacements are at hand. */
    public Frame(
            String label,
            Mesh mesh,
            double[] displacement,
            Map<String, Double> history,
            List<Field> fields,
            String landmark,
            List<Overlay> overlays) {
        this(label, mesh, () -> displacement, history, fields, landmark, overlays);
    }

    /** A frame with no overlays. */
    public Frame(
            String label,
            Mesh mesh,
            double[] displacement,
            Map<String, Double> history,
            List<Field> fields,
            String landmark) {
        this(label, mesh, displacement, history, fields, landmark, List.of());
    }

    /** The x, y and z of each node in turn, which must not be changed. They may have to be read from a file. */
    public double[] displacement() {
        return motion.get();
    }

    public Optional<Field> field(String key) {
        return fields.stream()
                .filter(field -> field.quantity().key().equals(key))
                .findFirst();
    }

    public int elementCount() {
        return Overlay.Interior.of(this).map(Overlay.Interior::cellCount).orElse(mesh.cellCount());
    }

    public int nodeCount() {
        return Overlay.Interior.of(this).map(solid -> solid.nodes().length / 3).orElse(mesh.nodeCount());
    }
}
