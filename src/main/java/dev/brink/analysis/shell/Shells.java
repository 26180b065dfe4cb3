package dev.brink.analysis.shell;

import dev.brink.analysis.geometry.MeshedGeometry;
import dev.brink.analysis.geometry.ShellGeometry;
import dev.brink.mesh.Group;
import dev.brink.mesh.Mesh;
import dev.brink.model.Attached;
import dev.brink.model.Model;
import dev.brink.model.Scope;
import dev.brink.model.Support;
import dev.brink.model.units.Dimension;
import dev.brink.numeric.Cancellation;
import dev.brink.numeric.Execution;
import dev.brink.numeric.Vec3;
import dev.brink.structure.shell.ShellElement;
import dev.brink.structure.shell.ShellSection;
import dev.brink.structure.shell.Sides;
import dev.brink.structure.solve.State;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A model with its mesh: what supports, loads and monitors are placed on. */
final class Shells {
    final Scope scope;
    final Model model;
    final Mesh mesh;

    private final MeshedGeometry geometry;
    private final List<String> patches;
    private final List<ShellSection> sections;
    private final int[] patchOfCell;

    private Shells(Scope scope, MeshedGeometry geometry, Mesh mesh) {
        this.scope = scope;
        this.geometry = geometry;
        this.mesh = mesh;
        model = scope.model();
        patches = List.copyOf(model.geometry().keySet());
        sections = model.geometry().values().stream()
                .map(patch -> Walls.of(patch, scope))
                .toList();
        patchOfCell = new int[mesh.cellCount()];
        for (int patch = 0; patch < patches.size(); patch++) {
            for (int cell : group(patches.get(patch)).cells()) {
                patchOfCell[cell] = patch;
            }
        }
    }

    static Shells of(Scope scope, Cancellation cancellation) {
        MeshedGeometry geometry = ShellGeometry.mesh(scope, cancellation);
        return new Shells(scope, geometry, Ties.addLeaders(geometry.mesh(), scope));
    }

    /** The same, with its nodes elsewhere. */
    Shells movedTo(List<Vec3> nodes) {
        return new Shells(scope, geometry, new Mesh(nodes, mesh.cells(), mesh.groups()));
    }

    List<String> warnings() {
        return geometry.warnings();
    }

    Group group(String place) {
        return Objects.requireNonNull(mesh.groups().get(place));
    }

    /** All that an item acts on. */
    Group placesOf(Attached item) {
        return mesh.union(item.at());
    }

    int[] patchOfCell() {
        return patchOfCell.clone();
    }

    /** The name of the patch or the tie that a node belongs to. */
    String partAt(int node) {
        return Stream.concat(patches.stream(), model.ties().keySet().stream())
                .filter(part -> Arrays.binarySearch(group(part).nodes(), node) >= 0)
                .findFirst()
                .orElseThrow();
    }

    ShellSection section(int cell) {
        return sections.get(patchOfCell[cell]);
    }

    /** One for each cell. Unless they are {@code yielding}, all materials are taken as elastic. */
    List<ShellElement> elements(boolean yielding, Execution execution) {
        Sides sides = new Sides(mesh, loadedOrHeldEdges(), mirroredEdges());
        ShellElement[] elements = new ShellElement[mesh.cellCount()];
        execution.forEach(elements.length, cell -> {
            ShellSection wall = yielding ? section(cell) : section(cell).neverYielding();
            elements[cell] = new ShellElement(
                    mesh.cell(cell),
                    mesh.cornerPoints(cell),
                    geometry.cellAxes().get(cell),
                    wall,
                    sides.of(cell));
        });
        return List.of(elements);
    }

    /** The elements of the cells, as they are in a state. */
    List<ShellElement> elementsIn(State state) {
        return state.elements().subList(0, mesh.cellCount()).stream()
                .map(ShellElement.class::cast)
                .toList();
    }

    String unit(Dimension dimension) {
        return scope.units().label(dimension);
    }

    /** The {@link Mesh#edgeKey} of each edge along which force comes in, other than from a mirror image. */
    Set<Long> loadedOrHeldEdges() {
        return Stream.of(model.supports(), model.loads(), model.ties())
                .flatMap(items -> items.values().stream())
                .flatMap(item -> item instanceof Attached attached && !(item instanceof Support.Symmetry)
                        ? edgeKeys(attached)
                        : Stream.empty())
                .collect(Collectors.toSet());
    }

    private Map<Long, Vec3> mirroredEdges() {
        Map<Long, Vec3> normals = new HashMap<>();
        for (Support support : model.supports().values()) {
            if (support instanceof Support.Symmetry symmetry) {
                Vec3 normal = scope.direction(symmetry.normal());
                edgeKeys(symmetry).forEach(key -> normals.put(key, normal));
            }
        }
        return normals;
    }

    private Stream<Long> edgeKeys(Attached item) {
        int[] ends = placesOf(item).edges();
        return IntStream.range(0, ends.length / 2).mapToObj(edge -> Mesh.edgeKey(ends[2 * edge], ends[2 * edge + 1]));
    }
}
