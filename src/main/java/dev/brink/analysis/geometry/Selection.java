package dev.brink.analysis.geometry;

import dev.brink.mesh.Group;
import dev.brink.mesh.Mesh;
import dev.brink.mesh.Skin;
import dev.brink.mesh.StoredMesh;
import dev.brink.model.InvalidModelException;
import dev.brink.model.Model;
import dev.brink.model.Scope;
import dev.brink.numeric.Numbers;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** The cells of a model's stored mesh that its patches or regions use, numbered anew, with a group for each place. */
public final class Selection {
    /** A corner whose sine is less than this is flat, or closed. */
    private static final double FLAT = 1e-9;

    private final StoredMesh stored;
    private final String section;
    private final List<int[]> cells = new ArrayList<>();
    private final Map<String, int[]> cellsOfOwner = new LinkedHashMap<>();

    /** For each stored cell, where its pieces start among the new cells and where they end; equal if it is not used. */
    private final int[] start;

    private final int[] end;

    /** The items of a section of the model, such as {@code geometry}, are to take the cells. */
    public Selection(Model model, String section) {
        this.section = section;
        stored = Objects.requireNonNull(model.mesh());
        start = new int[stored.surface().cellCount()];
        end = new int[start.length];
    }

    /** Gives an item the cells of some of the mesh's places, with quadrilaterals halved if it needs triangles. */
    public void take(String owner, List<String> places, boolean triangles) {
        int first = cells.size();
        BitSet wanted = new BitSet();
        places.forEach(
                place -> Arrays.stream(Model.part(stored, place).members()).forEach(wanted::set));
        wanted.stream().forEach(cell -> {
            if (end[cell] > 0) {
                throw fault(owner, cell, "belongs to '" + ownerOf(start[cell]) + "' already");
            }
            start[cell] = cells.size();
            cells.addAll(pieces(owner, cell, triangles));
            end[cell] = cells.size();
        });
        cellsOfOwner.put(owner, IntStream.range(first, cells.size()).toArray());
    }

    /**
     * The mesh, with a group for each owner, its boundary, and as much of each stored part as is left.
     *
     * @param alsoKept parts whose nodes stay although they may be on no cell, as those of bars are
     */
    public Mesh mesh(Collection<StoredMesh.Part> alsoKept) {
        BitSet used = new BitSet();
        cells.forEach(cell -> Arrays.stream(cell).forEach(used::set));
        alsoKept.forEach(part -> Arrays.stream(part.members()).forEach(used::set));
        int[] numbers = new int[stored.surface().nodeCount()];
        Arrays.fill(numbers, -1);
        List<Vec3> nodes = new ArrayList<>();
        used.stream().forEach(node -> {
            numbers[node] = nodes.size();
            nodes.add(stored.surface().node(node));
        });
        List<int[]> corners = cells.stream()
                .map(cell -> Arrays.stream(cell).map(node -> numbers[node]).toArray())
                .toList();
        Mesh bare = new Mesh(nodes, corners, Map.of());
        Map<String, Group> groups = new LinkedHashMap<>();
        cellsOfOwner.forEach((owner, owned) -> {
            groups.put(owner, Group.ofCells(owned, corners));
            int[] rim = Skin.ofCells(bare, owned).stream()
                    .flatMapToInt(Arrays::stream)
                    .toArray();
            groups.put(owner + ".boundary", Group.ofEdges(rim));
        });
        stored.parts().forEach((name, part) -> groups.put(Model.MESH + name, group(part, numbers, corners)));
        return new Mesh(nodes, corners, groups);
    }

    /** Words for the cells that nothing has taken, if there are any. */
    public List<String> warnings() {
        long left = Arrays.stream(end).filter(last -> last == 0).count();
        return left == 0
                ? List.of()
                : List.of(left + " of the mesh's cells are not under '" + section + "', and are left out.");
    }

    /** A group for each named point, at the node that lies there. */
    public static Mesh withPoints(Mesh mesh, Scope scope) {
        Map<String, Group> groups = new LinkedHashMap<>(mesh.groups());
        scope.model().points().forEach((name, given) -> {
            Vec3 point = scope.vector(given);
            int nearest = IntStream.range(0, mesh.nodeCount())
                    .boxed()
                    .min(Comparator.comparingDouble(node -> mesh.node(node).distanceTo(point)))
                    .orElseThrow();
            if (mesh.node(nearest).distanceTo(point) > 1e-4 * mesh.bounds().diagonal()) {
                throw new InvalidModelException(
                        "points." + name,
                        "the mesh has no node there; the nearest is at " + Numbers.format(mesh.node(nearest)));
            }
            groups.put(name, Group.ofNodes(nearest));
        });
        return scope.model().points().isEmpty() ? mesh : new Mesh(mesh.nodes(), mesh.cells(), groups);
    }

    private Group group(StoredMesh.Part part, int[] numbers, List<int[]> corners) {
        int[] members = part.members();
        return switch (part.kind()) {
            case NODES ->
                Group.ofNodes(Arrays.stream(members)
                        .map(node -> numbers[node])
                        .filter(node -> node >= 0)
                        .toArray());
            case EDGES ->
                Group.ofEdges(IntStream.range(0, members.length)
                        .filter(k -> numbers[members[k]] >= 0 && numbers[members[k ^ 1]] >= 0)
                        .map(k -> numbers[members[k]])
                        .toArray());
            case CELLS ->
                Group.ofCells(
                        Arrays.stream(members)
                                .flatMap(cell -> IntStream.range(start[cell], end[cell]))
                                .sorted()
                                .toArray(),
                        corners);
            case TETRAHEDRA -> Group.ofNodes();
        };
    }

    private List<int[]> pieces(String owner, int cell, boolean triangles) {
        Mesh surface = stored.surface();
        int[] c = surface.cell(cell);
        Vec3[] p = surface.cornerPoints(cell);
        Vec3 normal = surface.areaVector(cell).unit();
        int[] folded = IntStream.range(0, c.length)
                .filter(k -> {
                    Vec3 ahead = p[(k + 1) % c.length].minus(p[k]).unit();
                    Vec3 behind = p[(k + c.length - 1) % c.length].minus(p[k]).unit();
                    return !(ahead.cross(behind).dot(normal) > FLAT);
                })
                .toArray();
        if (folded.length > (triangles && c.length == 4 ? 1 : 0)) {
            throw fault(owner, cell, c.length == 3 ? "has no area" : "is not convex");
        }
        if (c.length == 3 || !triangles) {
            return List.of(c);
        }
        int k = folded.length > 0 ? folded[0] % 2 : p[0].distanceTo(p[2]) <= p[1].distanceTo(p[3]) ? 0 : 1;
        return List.of(new int[] {c[k], c[k + 1], c[k + 2]}, new int[] {c[k], c[k + 2], c[(k + 3) % 4]});
    }

    private String ownerOf(int cell) {
        return cellsOfOwner.entrySet().stream()
                .filter(owner -> Arrays.binarySearch(owner.getValue(), cell) >= 0)
                .findFirst()
                .orElseThrow()
                .getKey();
    }

    private InvalidModelException fault(String owner, int cell, String reason) {
        Vec3 centre = Vec3.mean(stored.surface().cornerPoints(cell));
        return new InvalidModelException(
                section + "." + owner + ".cells",
                "cell " + (cell + 1) + " at " + Numbers.format(centre) + " " + reason);
    }
}
