package dev.brink.mesh.patch;

import dev.brink.mesh.Group;
import dev.brink.numeric.Vec3;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the face, edges and corners of each patch in the mesh. */
final class PatchParts {
    private PatchParts() {}

    static Map<String, PatchMesh.Parts> of(Layout layout, Division division, Cells cells) {
        Map<String, List<Integer>> faces = IntStream.range(0, cells.corners.size())
                .boxed()
                .collect(Collectors.groupingBy(cell -> cells.sheets.get(cell).name()));
        Map<String, PatchMesh.Parts> parts = new HashMap<>();
        layout.strips.stream()
                .flatMap(strip -> strip.sides.stream())
                .filter(side -> side.border().isPresent() && !side.isPole())
                .collect(Collectors.groupingBy(side -> side.block().sheet.name()))
                .forEach((name, sides) -> {
                    int[] face = faces.getOrDefault(name, List.of()).stream()
                            .mapToInt(k -> k)
                            .toArray();
                    parts.put(name, parts(Group.ofCells(face, cells.corners), sides, layout, division));
                });
        return parts;
    }

    private static PatchMesh.Parts parts(Group face, List<Side> sides, Layout layout, Division division) {
        Sheet sheet = sides.get(0).block().sheet;
        List<Side> boundary = sides.stream()
                .filter(side -> layout.line(side).stream()
                                .filter(other -> other.block().sheet.name().equals(sheet.name()))
                                .count()
                        == 1)
                .toList();
        Map<Integer, List<Side>> byEdge = sheet instanceof Sheet.Flat
                ? boundary.stream().collect(Collectors.groupingBy(side -> nearestEdge(sheet.corners(), side)))
                : sides.stream()
                        .collect(Collectors.groupingBy(side -> side.border().orElseThrow().edge));
        List<Group> corners = sheet.corners().stream()
                .map(corner -> Group.ofNodes(layout.vertexNearest(corner)))
                .toList();
        List<Group> edges = IntStream.range(0, corners.size())
                .mapToObj(k ->
                        byEdge.containsKey(k) ? edges(byEdge.getOrDefault(k, List.of()), division) : corners.get(k))
                .toList();
        return new PatchMesh.Parts(face, edges(boundary, division), edges, corners);
    }

    private static int nearestEdge(List<Vec3> corners, Side side) {
        Vec3 middle = side.curve().at(0.5);
        return IntStream.range(0, corners.size())
                .boxed()
                .min(Comparator.comparingDouble(k -> {
                    Vec3 edge = corners.get((k + 1) % corners.size()).minus(corners.get(k));
                    Vec3 arm = middle.minus(corners.get(k));
                    return arm.distanceTo(edge.times(Math.max(0, Math.min(1, arm.dot(edge) / edge.dot(edge)))));
                }))
                .orElseThrow();
    }

    /** Each edge runs anticlockwise about the patch. */
    private static Group edges(List<Side> sides, Division division) {
        IntStream.Builder ends = IntStream.builder();
        for (Side side : sides) {
            int[] nodes = division.row(side).nodes();
            int back = side.border().orElseThrow().runsBackwards() ? 1 : 0;
            for (int k = 1; k < nodes.length; k++) {
                ends.add(nodes[k - 1 + back]).add(nodes[k - back]);
            }
        }
        return Group.ofEdges(ends.build().toArray());
    }
}
