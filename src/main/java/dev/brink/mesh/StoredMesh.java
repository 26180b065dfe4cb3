package dev.brink.mesh;

import dev.brink.numeric.Vec3;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A mesh that another program made, as a model keeps it. It is a value: the arrays are never changed.
 *
 * <p>Where there are tetrahedra, the cells are faces of them that have been given a name.
 */
public final class StoredMesh {
    public static final int MOST_ELEMENTS = 2_000_000;

    private final Mesh surface;
    private final int[] tetrahedra;
    private final Map<String, Part> parts;

    /** What a part consists of, in the order of their dimensions. */
    public enum Kind {
        NODES,
        EDGES,
        CELLS,
        TETRAHEDRA
    }

    /**
     * Some of the mesh's items.
     *
     * @param members their indices, ascending; for edges, the two nodes of each in turn
     */
    public record Part(Kind kind, int[] members) {
        public int size() {
            return kind == Kind.EDGES ? members.length / 2 : members.length;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Part part && kind == part.kind && Arrays.equals(members, part.members);
        }

        @Override
        public int hashCode() {
            return Objects.hash(kind, Arrays.hashCode(members));
        }
    }

    /** Takes triangles and quadrilaterals as cells, and the four nodes of each tetrahedron in turn. */
    public StoredMesh(List<Vec3> nodes, List<int[]> cells, int[] tetrahedra, Map<String, Part> parts) {
        this(new Mesh(nodes, cells, Map.of()), tetrahedra, parts);
    }

    private StoredMesh(Mesh surface, int[] tetrahedra, Map<String, Part> parts) {
        this.surface = surface;
        this.tetrahedra = tetrahedra;
        this.parts = Collections.unmodifiableMap(new LinkedHashMap<>(parts));
    }

    public StoredMesh withParts(Map<String, Part> others) {
        return new StoredMesh(surface, tetrahedra, others);
    }

    /** All the nodes, and the cells. It has no groups. */
    public Mesh surface() {
        return surface;
    }

    public int tetrahedronCount() {
        return tetrahedra.length / 4;
    }

    /** A copy of a tetrahedron's nodes, which may be in either sense. */
    public int[] tetrahedron(int index) {
        return Arrays.copyOfRange(tetrahedra, 4 * index, 4 * index + 4);
    }

    public double volume() {
        return IntStream.range(0, tetrahedronCount())
                .mapToDouble(index -> Math.abs(signedVolume(tetrahedron(index))))
                .sum();
    }

    /** Positive where the first three nodes run anticlockwise, seen from the fourth. */
    public double signedVolume(int[] corners) {
        Vec3 origin = surface.node(corners[0]);
        Vec3 base = surface.node(corners[1])
                .minus(origin)
                .cross(surface.node(corners[2]).minus(origin));
        return base.dot(surface.node(corners[3]).minus(origin)) / 6;
    }

    /** By name, in the order of the file. */
    public Map<String, Part> parts() {
        return parts;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof StoredMesh mesh
                        && surface.nodes().equals(mesh.surface.nodes())
                        && Arrays.deepEquals(
                                surface.cells().toArray(), mesh.surface.cells().toArray())
                        && Arrays.equals(tetrahedra, mesh.tetrahedra)
                        && parts.equals(mesh.parts));
    }

    @Override
    public int hashCode() {
        return Objects.hash(surface.bounds(), surface.cellCount(), tetrahedra.length);
    }
}
