package dev.brink.result.solid;

import dev.brink.mesh.solid.TetMesh;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The polygons that show of some tetrahedra, once what lies beyond a plane is taken away. */
final class Exposure {
    /** The point a share of the way from one corner of a cell to another. */
    record Spot(int from, int to, double share) {}

    /**
     * A triangle or a quadrilateral in a cell, anticlockwise from outside.
     *
     * @param face the corner opposite the face that it lies in; negative in the cut
     */
    record Polygon(int cell, int face, List<Spot> spots) {}

    private final TetMesh mesh;

    /** How far each node is beyond the plane. */
    private final double[] heights;

    private Exposure(Unfolded solid, Optional<Cut.Plane> plane) {
        mesh = solid.mesh();
        double rounding = solid.rounding();
        heights = mesh.nodes().stream()
                .mapToDouble(node ->
                        plane.map(cut -> node.dot(cut.normal()) - cut.offset()).orElse(Double.NEGATIVE_INFINITY))
                .map(height -> Math.abs(height) < rounding ? 0 : height)
                .toArray();
    }

    static List<Polygon> of(Unfolded solid, Optional<Cut.Plane> plane, IntPredicate wanted) {
        Exposure exposure = new Exposure(solid, plane);
        IntPredicate shown = cell -> wanted.test(cell) && exposure.corners(cell, -1).length > 0;
        List<Polygon> polygons = new ArrayList<>();
        IntStream.range(0, solid.mesh().cellCount()).filter(shown).forEach(cell -> {
            for (int face = 0; face < 4; face++) {
                int across = solid.mesh().across(4 * cell + face);
                if (across == TetMesh.OUTSIDE || !shown.test(across / 4)) {
                    polygons.add(exposure.clipped(cell, face));
                }
            }
            plane.ifPresent(cut -> polygons.add(exposure.cap(cell, cut.normal())));
        });
        polygons.removeIf(polygon -> polygon.spots.size() < 3);
        return polygons;
    }

    static Vec3 place(TetMesh mesh, int cell, Spot spot) {
        return mesh.node(mesh.corner(cell, spot.from)).towards(mesh.node(mesh.corner(cell, spot.to)), spot.share);
    }

    private Polygon clipped(int cell, int face) {
        int[] corners = TetMesh.faceCorners(face);
        List<Spot> spots = new ArrayList<>();
        for (int k = 0; k < 3; k++) {
            int corner = corners[k];
            int next = corners[(k + 1) % 3];
            if (height(cell, corner) <= 0) {
                spots.add(new Spot(corner, corner, 0));
            }
            if (height(cell, corner) * height(cell, next) < 0) {
                spots.add(crossing(cell, corner, next));
            }
        }
        return new Polygon(cell, face, spots);
    }

    /** Where the plane runs through a cell; nothing if it only touches. */
    private Polygon cap(int cell, Vec3 normal) {
        List<Spot> spots = new ArrayList<>();
        for (int kept : corners(cell, -1)) {
            Arrays.stream(corners(cell, 1)).forEach(gone -> spots.add(crossing(cell, kept, gone)));
        }
        if (spots.isEmpty()) {
            return new Polygon(cell, -1, spots);
        }
        Arrays.stream(corners(cell, 0)).forEach(corner -> spots.add(new Spot(corner, corner, 0)));
        if (spots.size() == 4) {
            Collections.swap(spots, 2, 3);
        }
        Vec3[] p = spots.stream().map(spot -> place(mesh, cell, spot)).toArray(Vec3[]::new);
        if (p[1].minus(p[0]).cross(p[2].minus(p[0])).dot(normal) < 0) {
            Collections.reverse(spots);
        }
        return new Polygon(cell, -1, spots);
    }

    private Spot crossing(int cell, int from, int to) {
        return new Spot(from, to, height(cell, from) / (height(cell, from) - height(cell, to)));
    }

    /** Those whose heights have a sign. */
    private int[] corners(int cell, int sign) {
        return IntStream.range(0, 4)
                .filter(corner -> Math.signum(height(cell, corner)) == sign)
                .toArray();
    }

    private double height(int cell, int corner) {
        return heights[mesh.corner(cell, corner)];
    }
}
