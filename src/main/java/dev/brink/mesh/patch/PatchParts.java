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
    private final Layout layout;
    private final Division division;
    private final Map<Sheet, FreeFace> free = new HashMap<>();
    private final Map<Block, Integer> edgeOfWire = new HashMap<>();

    PatchParts(Layout layout, Division division, List<FreeFace> faces) {
        this.layout = layout;
        this.division = division;
        for (FreeFace face : faces) {
            free.put(face.sheet, face);
            face.wires.forEach(wire -> edgeOfWire.put(wire.block(), wire.edge()));
        }
    }

    Map<String, PatchMesh.Parts> of(Cells cells) {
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
                    parts.put(name, parts(Group.ofCells(face, cells.corners), sides));
                });
        return parts;
    }

    private PatchMesh.Parts parts(Group face, List<Side> sides) {
        Sheet sheet = sides.get(0).block().sheet;
        List<Side> boundary = sides.stream().filter(this::isBoundary).toList();
        Map<Integer, List<Side>> byEdge = (sheet instanceof Sheet.Flat && !free.containsKey(sheet) ? boundary : sides)
                .stream().collect(Collectors.groupingBy(this::edgeOf));
        List<Group> corners =
                sheet.corners().stream().map(corner -> corner(sheet, corner)).toList();
        int holes = sheet instanceof Sheet.Flat flat ? flat.holes().size() : 0;
        // An edge with no sides is a pole, or has been cut away by a hole.
        List<Group> edges = IntStream.range(0, corners.size() + holes)
                .mapToObj(k -> byEdge.containsKey(k) || free.containsKey(sheet)
                        ? edges(byEdge.getOrDefault(k, List.of()))
                        : corners.get(k))
                .toList();
        return new PatchMesh.Parts(face, edges(boundary), edges, corners);
    }

    /** Two blocks of a patch that share a line hide it. Two holes that share a stretch of rim do not. */
    private boolean isBoundary(Side side) {
        List<Side> own = layout.line(side).stream()
                .filter(other -> other.block().sheet.equals(side.block().sheet))
                .toList();
        return side.block().isWire() ? own.get(0).equals(side) : own.size() == 1;
    }

    private Group corner(Sheet sheet, Vec3 at) {
        FreeFace face = free.get(sheet);
        boolean cutAway = face != null
                && face.wires.stream()
                        .noneMatch(wire ->
                                wire.block().face.within(at, layout.tolerance).isPresent());
        return cutAway ? Group.ofNodes() : Group.ofNodes(layout.vertexNearest(at));
    }

    private int edgeOf(Side side) {
        Integer ofWire = edgeOfWire.get(side.block());
        if (ofWire != null) {
            return ofWire;
        }
        Sheet sheet = side.block().sheet;
        return sheet instanceof Sheet.Flat
                ? nearestEdge(sheet.corners(), side)
                : side.border().orElseThrow().edge;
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
    private Group edges(List<Side> sides) {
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
