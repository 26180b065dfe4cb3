package dev.brink.analysis.shell;

import dev.brink.analysis.geometry.MeshedGeometry;
import dev.brink.analysis.geometry.ShellGeometry;
import dev.brink.mesh.Group;
import dev.brink.mesh.Mesh;
import dev.brink.model.Attached;
import dev.brink.model.Material;
import dev.brink.model.Model;
import dev.brink.model.Patch;
import dev.brink.model.Scope;
import dev.brink.model.Section;
import dev.brink.model.Support;
import dev.brink.model.units.Dimension;
import dev.brink.numeric.Cancellation;
import dev.brink.numeric.Execution;
import dev.brink.structure.shell.ShellElement;
import dev.brink.structure.shell.ShellSection;
import dev.brink.structure.shell.StraightSides;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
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

    Shells(Scope scope, Cancellation cancellation) {
        this.scope = scope;
        model = scope.model();
        geometry = ShellGeometry.mesh(scope, cancellation);
        mesh = geometry.mesh();
        patches = List.copyOf(model.geometry().keySet());
        sections = model.geometry().values().stream().map(this::sectionOf).toList();
        patchOfCell = new int[mesh.cellCount()];
        for (int patch = 0; patch < patches.size(); patch++) {
            for (int cell : group(patches.get(patch)).cells()) {
                patchOfCell[cell] = patch;
            }
        }
    }

    List<String> warnings() {
        return geometry.warnings();
    }

    Group group(String place) {
        return Objects.requireNonNull(mesh.groups().get(place));
    }

    /** All that an item acts on. */
    Group placesOf(Attached item) {
        return item.at().stream().map(this::group).reduce(Group::union).orElse(Group.ofNodes());
    }

    int[] patchOfCell() {
        return patchOfCell.clone();
    }

    String patchAt(int node) {
        return patches.stream()
                .filter(patch -> Arrays.binarySearch(group(patch).nodes(), node) >= 0)
                .findFirst()
                .orElseThrow();
    }

    ShellSection section(int cell) {
        return sections.get(patchOfCell[cell]);
    }

    Section.Shell wallOf(Patch patch) {
        return (Section.Shell) Objects.requireNonNull(model.sections().get(patch.section()));
    }

    Material.Elastic materialOf(Patch patch) {
        return (Material.Elastic)
                Objects.requireNonNull(model.materials().get(wallOf(patch).material()));
    }

    List<ShellElement> elements(Execution execution) {
        StraightSides straight = new StraightSides(mesh, loadedOrHeldEdges());
        ShellElement[] elements = new ShellElement[mesh.cellCount()];
        execution.forEach(
                elements.length,
                cell -> elements[cell] = new ShellElement(
                        mesh.cell(cell),
                        mesh.cornerPoints(cell),
                        geometry.cellAxes().get(cell),
                        section(cell),
                        straight.of(cell)));
        return List.of(elements);
    }

    String unit(Dimension dimension) {
        return scope.units().label(dimension);
    }

    private ShellSection sectionOf(Patch patch) {
        Material.Elastic material = materialOf(patch);
        return ShellSection.elastic(
                scope.number(material.youngsModulus()),
                scope.number(material.poissonsRatio()),
                scope.number(wallOf(patch).thickness()));
    }

    /** The {@link Mesh#edgeKey} of each edge along which force comes in, other than from a mirror image. */
    Set<Long> loadedOrHeldEdges() {
        Set<Long> keys = new HashSet<>();
        for (Object item : Stream.concat(model.supports().values().stream(), model.loads().values().stream())
                .toList()) {
            int[] edges = item instanceof Attached attached && !(item instanceof Support.Symmetry)
                    ? placesOf(attached).edges()
                    : new int[0];
            for (int end = 0; end < edges.length; end += 2) {
                keys.add(Mesh.edgeKey(edges[end], edges[end + 1]));
            }
        }
        return keys;
    }
}
