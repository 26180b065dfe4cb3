package dev.brink.analysis.shell;

import dev.brink.mesh.Group;
import dev.brink.mesh.Mesh;
import dev.brink.mesh.Skin;
import dev.brink.model.Analysis;
import dev.brink.model.Attached;
import dev.brink.model.InvalidModelException;
import dev.brink.model.Member;
import dev.brink.model.shape.Expression;
import dev.brink.numeric.Numbers;
import dev.brink.numeric.PlaneTensor;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a model must have before its form is sought, or its fabric is loaded. Each fault names its part. */
final class FormRules {
    private FormRules() {}

    static void check(Setup setup, List<Stage> chain) {
        requireUsedAnchors(setup);
        Stage first = chain.get(0);
        String path = "analyses." + first.name();
        if (first.analysis() instanceof Analysis.Form) {
            if (!setup.rigging.isPrestressed()) {
                throw new InvalidModelException(
                        path, "form finding needs fabric with a prestress, or a cable with a force");
            }
            requireTension(setup);
            requireHeldEdges(setup);
            setup.shells.model.members().forEach((name, member) -> requireSpan(setup, name, member));
        } else if (setup.rigging.isPrestressed()) {
            throw new InvalidModelException(
                    path,
                    "the prestress is in equilibrium only in the found form; make this a path that comes after a form analysis");
        }
        for (Stage stage : chain) {
            if (!setup.rigging.isLinear()
                    && !(stage.analysis() instanceof Analysis.Path || stage.analysis() instanceof Analysis.Form)) {
                throw new InvalidModelException(
                        "analyses." + stage.name(), "fabric, cables and struts are never linear; use a path analysis");
            }
        }
    }

    private static void requireUsedAnchors(Setup setup) {
        for (String name : setup.shells.model.anchors().keySet()) {
            int node = setup.shells.group(name).nodes()[0];
            if (setup.rigging.ends().values().stream()
                    .flatMapToInt(Arrays::stream)
                    .noneMatch(end -> end == node)) {
                throw new InvalidModelException(
                        "anchors." + name, "no member ends at it; join it to the structure, or remove it");
            }
        }
    }

    private static void requireTension(Setup setup) {
        Set<String> seen = new HashSet<>();
        setup.rigging
                .fabricCells()
                .filter(cell -> seen.add(setup.shells.sectionNameOf(cell)))
                .forEach(cell -> {
                    PlaneTensor prestress = setup.rigging.prestress(setup.rigging.fabricOf(cell));
                    if (prestress.xx() <= 0 || prestress.yy() <= 0) {
                        throw new InvalidModelException(
                                "sections." + setup.shells.sectionNameOf(cell),
                                "form finding needs a prestress above 0 along both the warp and the fill");
                    }
                });
    }

    private static void requireHeldEdges(Setup setup) {
        Shells shells = setup.shells;
        Set<Long> taken = new HashSet<>();
        Set<Integer> heldFaces = new HashSet<>();
        Stream.of(shells.model.supports(), shells.model.ties(), shells.model.members())
                .flatMap(items -> items.values().stream())
                .map(Attached.class::cast)
                .forEach(item -> {
                    shells.edgeKeys(item).forEach(taken::add);
                    Arrays.stream(shells.placesOf(item).cells())
                            .flatMap(cell -> Arrays.stream(shells.mesh.cell(cell)))
                            .forEach(heldFaces::add);
                });
        Skin.ofCells(shells.mesh, IntStream.range(0, shells.walls.cellCount()).toArray())
                .forEach(edge -> taken.add(Mesh.edgeKey(edge[0], edge[1])));
        for (int[] edge : Skin.ofCells(
                shells.mesh, IntStream.range(0, shells.mesh.cellCount()).toArray())) {
            long key = Mesh.edgeKey(edge[0], edge[1]);
            if (!taken.contains(key) && !(heldFaces.contains(edge[0]) && heldFaces.contains(edge[1]))) {
                String place = shells.mesh.groups().entrySet().stream()
                        .filter(group -> has(group.getValue(), key))
                        .min(Comparator.comparingInt(group -> group.getValue().edges().length))
                        .map(Map.Entry::getKey)
                        .orElse("the edge at " + Numbers.format(shells.mesh.node(edge[0])));
                throw new InvalidModelException(
                        "geometry." + shells.partAt(edge[0]),
                        place + " is free, so its prestress would pull it in; give it a cable or a support");
            }
        }
    }

    private static boolean has(Group group, long key) {
        int[] ends = group.edges();
        return IntStream.range(0, ends.length / 2)
                .anyMatch(edge -> Mesh.edgeKey(ends[2 * edge], ends[2 * edge + 1]) == key);
    }

    /** An edge cable of force T beside a tension n is an arc of radius T/n, which spans at most its diameter. */
    private static void requireSpan(Setup setup, String name, Member member) {
        Shells shells = setup.shells;
        Expression force = member.force();
        if (!(member instanceof Member.Cable cable) || force == null) {
            return;
        }
        List<int[]> borders =
                Skin.ofCells(shells.mesh, setup.rigging.fabricCells().toArray());
        Set<Long> open =
                borders.stream().map(edge -> Mesh.edgeKey(edge[0], edge[1])).collect(Collectors.toSet());
        Set<Integer> held = shells.model.supports().values().stream()
                .flatMap(support ->
                        Arrays.stream(shells.placesOf(support).nodes()).boxed())
                .collect(Collectors.toSet());
        double tension = setup.rigging
                .fabrics()
                .map(setup.rigging::prestress)
                .mapToDouble(n -> n.mean() - n.radius())
                .min()
                .orElse(0);
        for (String place : cable.at()) {
            Group edge = shells.group(place);
            int[] anchors = Arrays.stream(edge.nodes()).filter(held::contains).toArray();
            if (anchors.length == 2 && open.contains(Mesh.edgeKey(edge.edges()[0], edge.edges()[1]))) {
                double span = shells.mesh.node(anchors[0]).distanceTo(shells.mesh.node(anchors[1]));
                if (shells.scope.number(force) <= tension * span / 2) {
                    throw new InvalidModelException(
                            "members." + name + ".force",
                            "is too weak to span " + place
                                    + ": it must be well above half the span times the prestress, "
                                    + Numbers.format(tension * span / 2, 3));
                }
            }
        }
    }
}
