package dev.brink.analysis.solid;

import dev.brink.mesh.StoredMesh;
import dev.brink.mesh.solid.FaultyMeshException;
import dev.brink.mesh.solid.TetMesh;
import dev.brink.model.InvalidModelException;
import dev.brink.model.Scope;
import dev.brink.model.Solid;
import dev.brink.numeric.Cancellation;
import dev.brink.numeric.Vec3;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The first mesh of a solid. It has a surface for each of the model's faces.
 *
 * @param soils the name of the soil in each of the mesh's volumes, by the path of the item that puts it there
 */
record Shape(TetMesh mesh, Map<String, String> soils) {
    /** The first mesh is coarse: unless the model says otherwise, its steps are up to this share of its diagonal. */
    static final double COARSE = 0.25;

    static Shape of(Scope scope, Cancellation cancellation) {
        StoredMesh stored = scope.model().mesh();
        if (stored != null) {
            return StoredShape.of(scope.model(), stored);
        }
        Map.Entry<String, Solid> solid =
                scope.model().solids().entrySet().iterator().next();
        try {
            return solid.getValue() instanceof Solid.Block block
                    ? new BlockShape(scope, solid.getKey(), block).shape()
                    : new ExtrudedShape(scope, solid.getKey(), (Solid.Extrusion) solid.getValue()).shape(cancellation);
        } catch (FaultyMeshException e) {
            throw new InvalidModelException(
                    "solids." + solid.getKey(), "its parts differ too much in size to mesh: " + e.getMessage());
        }
    }

    static void requireFewer(double cells, String solid) {
        if (cells > StoredMesh.MOST_ELEMENTS) {
            throw new InvalidModelException(
                    "solids." + solid + ".size", "the first mesh would pass the limit of 2 million elements");
        }
    }

    /** The sides of the boundary whose centres pass a test. */
    static int[] sides(TetMesh mesh, IntStream among, Predicate<Vec3> test) {
        return among.filter(side -> test.test(Vec3.mean(mesh.sidePoints(side)))).toArray();
    }

    /** The pads, and what they leave of each face. */
    static Map<String, int[]> withPads(Map<String, int[]> faces, Map<String, int[]> pads) {
        BitSet covered = new BitSet();
        pads.values().stream().flatMapToInt(Arrays::stream).forEach(covered::set);
        Map<String, int[]> all = new LinkedHashMap<>(pads);
        faces.forEach((name, sides) -> all.put(
                name, Arrays.stream(sides).filter(side -> !covered.get(side)).toArray()));
        return all;
    }
}
