package dev.brink.io;

import dev.brink.analysis.trial.Trials;
import dev.brink.mesh.Mesh;
import dev.brink.numeric.Vec3;
import dev.brink.result.Field;
import dev.brink.result.Frame;
import dev.brink.result.Overlay;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a frame is made of, as tables list it: its own mesh, or the tetrahedra that that is the skin of.
 *
 * @param mesh for tetrahedra, only the nodes and the four corners of each cell have a meaning
 */
record Cells(Mesh mesh, List<Field> fields) {
    static final Cells NONE = new Cells(Trials.BLANK.mesh(), List.of());

    static Cells of(Frame frame) {
        return Overlay.Interior.of(frame).map(Cells::of).orElse(new Cells(frame.mesh(), frame.fields()));
    }

    private static Cells of(Overlay.Interior interior) {
        List<Vec3> nodes = IntStream.range(0, interior.nodes().length / 3)
                .mapToObj(node -> Vec3.at(interior.nodes(), 3 * node))
                .toList();
        return new Cells(
                new Mesh(nodes, interior.cells(), Map.of()),
                Stream.concat(interior.fields().stream(), interior.components().stream())
                        .toList());
    }
}
