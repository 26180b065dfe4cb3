package dev.brink.io.saved;

import dev.brink.mesh.Group;
import dev.brink.mesh.Mesh;
import dev.brink.result.Field;
import dev.brink.result.Frame;
import dev.brink.result.Glyph;
import dev.brink.result.Influence;
import dev.brink.result.Outline;
import dev.brink.result.Overlay;
import dev.brink.result.Result;
import dev.brink.result.Strength;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Checks that the parts of what was read fit one another, so that nothing that draws or exports it has to. */
final class Soundness {
    private Soundness() {}

    /** @throws IllegalArgumentException with the cause in words */
    static void check(Object value) {
        if (value instanceof Mesh mesh) {
            mesh.groups().values().forEach(group -> check(group, mesh));
        } else if (value instanceof Outline outline) {
            outline.parts().values().forEach(part -> check(part, outline.mesh()));
            int[] nodes = outline.glyphs().stream().mapToInt(Glyph::node).toArray();
            requireBelow(outline.mesh().nodeCount(), nodes, "node");
        } else if (value instanceof Frame frame) {
            check(frame);
        } else if (value instanceof Result result) {
            result.influences()
                    .forEach(influence -> check(influence, result.frames().size()));
        }
    }

    static void require(boolean sound, String otherwise) {
        if (!sound) {
            throw new IllegalArgumentException(otherwise);
        }
    }

    static void requireBelow(int count, int[] indices, String what) {
        require(
                Arrays.stream(indices).allMatch(index -> index >= 0 && index < count),
                "it refers to a " + what + " that is not there");
    }

    private static void check(Group group, Mesh mesh) {
        require(group.edges().length % 2 == 0, "an edge has only one end");
        requireBelow(mesh.nodeCount(), group.nodes(), "node");
        requireBelow(mesh.nodeCount(), group.edges(), "node");
        requireBelow(mesh.cellCount(), group.cells(), "cell");
    }

    private static void check(Frame frame) {
        Mesh mesh = frame.mesh();
        requireLength(3 * mesh.nodeCount(), frame.motion());
        frame.fields().forEach(field -> requireLength(field.location().count(mesh), field.source()));
        frame.overlays().forEach(overlay -> check(overlay, mesh));
    }

    private static void check(Overlay overlay, Mesh mesh) {
        int corners = Field.Location.CORNER.count(mesh);
        if (overlay instanceof Overlay.Arrows arrows) {
            requireLength(3 * corners, arrows.source());
        } else if (overlay instanceof Overlay.Crosses crosses) {
            requireLength(3 * mesh.cellCount(), crosses.source());
        } else if (overlay instanceof Overlay.Strokes strokes) {
            requireLength(6 * mesh.cellCount(), strokes.source());
        } else if (overlay instanceof Overlay.Levels levels) {
            requireLength(mesh.nodeCount(), levels.heights());
        } else if (overlay instanceof Overlay.Ponds ponds) {
            requireLength(mesh.nodeCount(), ponds.heights());
            requireLength(mesh.nodeCount(), ponds.depths());
        } else if (overlay instanceof Overlay.Traces traces) {
            require(traces.ends().length % 6 == 0, "a line has only one end");
        } else if (overlay instanceof Overlay.Interior interior) {
            check(interior);
        } else if (overlay instanceof Overlay.Circles circles) {
            check(circles, mesh);
        } else if (overlay instanceof Overlay.Highlight highlight) {
            requireBelow(mesh.cellCount(), highlight.cells(), "cell");
        } else if (overlay instanceof Overlay.Profile profile) {
            require(profile.levels().size() >= 2, "a wall has fewer than two faces");
            profile.levels().stream()
                    .flatMap(level -> Stream.of(level.xx(), level.yy(), level.xy()))
                    .forEach(stresses -> requireLength(corners, stresses));
        }
    }

    private static void check(Overlay.Circles circles, Mesh mesh) {
        require(circles.soils().length == mesh.cellCount(), "a cell has no soil");
        requireBelow(circles.strengths().size(), circles.soils(), "soil");
        requireLength(9 * mesh.cellCount(), circles.source());
        for (Strength strength : circles.strengths()) {
            require(strength.centres().length > 2, "an envelope has too few points");
            requireLength(strength.centres().length, strength::weakest);
            requireLength(strength.centres().length, strength::strongest);
        }
    }

    private static void check(Overlay.Interior interior) {
        int corners = interior.corners().length;
        require(corners % 4 == 0 && corners > 0, "a tetrahedron has the wrong number of corners");
        requireBelow(interior.nodes().length / 3, interior.corners(), "node");
        requireBelow(corners / 4, interior.yielding(), "cell");
        requireBelow(corners / 4, interior.marked(), "cell");
        require(Arrays.stream(interior.nodes()).allMatch(Double::isFinite), "a node has no place");
        requireLength(3 * corners, interior.velocities());
        Stream.concat(interior.fields().stream(), interior.components().stream())
                .forEach(field -> {
                    require(field.location() != Field.Location.NODE, "a field of a solid is at its nodes");
                    requireLength(field.location() == Field.Location.CELL ? corners / 4 : corners, field.source());
                });
    }

    private static void check(Influence influence, int frames) {
        int size = influence.variables().size();
        Stream<double[]> optional =
                Stream.of(influence.importance(), influence.designPoint()).filter(values -> values.length > 0);
        Stream<double[]> normal =
                influence.margin() instanceof Influence.Plane plane ? Stream.of(plane.alpha()) : Stream.empty();
        Stream.of(optional, normal, influence.safe().stream(), influence.failing().stream())
                .flatMap(Function.identity())
                .forEach(values -> requireLength(size, () -> values));
        requireBelow(frames, influence.frame().stream().toArray(), "frame");
    }

    private static void requireLength(int length, Supplier<double[]> array) {
        int found = StoredArray.lengthOf(array);
        require(found == length, "an array has " + found + " values, where " + length + " belong");
    }
}
