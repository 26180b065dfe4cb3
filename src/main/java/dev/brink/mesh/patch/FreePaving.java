package dev.brink.mesh.patch;

import dev.brink.mesh.Mesh;
import dev.brink.mesh.fill.Chain;
import dev.brink.mesh.fill.Filling;
import dev.brink.numeric.Cancellation;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Fills an unstructured face, between its own border and every line and vertex of other patches that lies on it. */
final class FreePaving {
    /** The cells that grade away from a fine edge are about as many as in this many layers along it. */
    private static final int LAYERS = 8;

    final FreeFace face;

    private final Layout layout;

    /** One side of each line on the face: its own, if the line is part of its border. */
    private final List<Side> sides = new ArrayList<>();

    FreePaving(FreeFace face, Layout layout) {
        this.face = face;
        this.layout = layout;
        for (List<Side> line : layout.lines) {
            line.stream()
                    .filter(this::isOwn)
                    .findFirst()
                    .or(() -> Optional.of(line.get(0))
                            .filter(side -> side.samples().allMatch(face::holds)))
                    .ifPresent(sides::add);
        }
    }

    /** Quadrilaterals are made by halving a coarser mesh, so these strips need an even count. */
    Stream<Strip> halvedStrips() {
        return face.sheet.fineness().triangles()
                ? Stream.empty()
                : sides.stream().map(Side::strip);
    }

    /** Roughly how many cells it will have: those of its full size, and those that grade down to each line. */
    double estimate(ToDoubleFunction<Strip> count) {
        double squares = face.squares()
                + LAYERS * sides.stream().map(Side::strip).mapToDouble(count).sum();
        return Math.rint(face.sheet.fineness().triangles() ? 4 / Math.sqrt(3) * squares : squares);
    }

    void pave(Division division, Cells cells, Cancellation cancellation) {
        List<Vec3> vertices = layout.vertices();
        int[] given = IntStream.concat(
                        IntStream.range(0, vertices.size()).filter(vertex -> face.holds(vertices.get(vertex))),
                        sides.stream()
                                .flatMapToInt(
                                        side -> Arrays.stream(division.row(side).nodes())))
                .sorted()
                .distinct()
                .toArray();
        List<Chain> chains = sides.stream()
                .map(side -> new Chain(
                        Arrays.stream(division.row(side).nodes())
                                .map(node -> Arrays.binarySearch(given, node))
                                .toArray(),
                        isOwn(side)))
                .toList();
        PlanePolygon plane = face.plane;
        Filling filling = new Filling(
                Arrays.stream(given)
                        .mapToObj(cells.nodes::get)
                        .map(plane::flatten)
                        .toList(),
                chains,
                p -> face.contains(plane.point(p.x(), p.y())),
                cancellation);
        Mesh flat = (face.sheet.fineness().triangles()
                        ? filling.triangles(face.size)
                        : filling.quadrilaterals(face.size))
                .orElseThrow(
                        () -> new MeshingException(
                                MeshingException.Subject.FINENESS,
                                face.sheet.name(),
                                "its holes, its points or the patches that stand on it come too close together for elements of this size; use smaller ones"));

        int shift = cells.nodes.size() - given.length;
        flat.nodes().stream().skip(given.length).forEach(p -> cells.nodes.add(plane.point(p.x(), p.y())));
        for (int cell = 0; cell < flat.cellCount(); cell++) {
            int[] corners = Arrays.stream(flat.cell(cell))
                    .map(k -> k < given.length ? given[k] : k + shift)
                    .toArray();
            cells.addIfSound(face.sheet, corners, plane.normal(), face.sheet.firstEdge());
        }
    }

    private boolean isOwn(Side side) {
        return side.block().sheet.equals(face.sheet);
    }
}
