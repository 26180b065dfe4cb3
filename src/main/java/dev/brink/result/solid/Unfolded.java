package dev.brink.result.solid;

import dev.brink.mesh.solid.TetMesh;
import dev.brink.numeric.Vec3;
import dev.brink.result.MirrorPlane;
import dev.brink.result.Overlay;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The tetrahedra of a solid, with any mirror images after them.
 *
 * @param modelled how many cells there are before the images
 * @param origins for each corner of each cell in turn, the corner of the modelled part that it is an image of
 * @param reflections the planes that doubled the mesh, in turn
 */
public record Unfolded(TetMesh mesh, int modelled, int[] origins, List<MirrorPlane> reflections) {
    /** A sixteenth is the least part that a regular plan is likely to be cut to. */
    private static final int MOST_REFLECTIONS = 4;

    public static Unfolded part(Overlay.Interior interior) {
        List<Vec3> nodes = IntStream.range(0, interior.nodes().length / 3)
                .mapToObj(node -> Vec3.at(interior.nodes(), 3 * node))
                .toList();
        List<int[]> cells = interior.cells();
        return new Unfolded(
                TetMesh.of(nodes, cells),
                cells.size(),
                IntStream.range(0, 4 * cells.size()).toArray(),
                List.of());
    }

    /** Doubles the mesh in each upright plane that has all of it on one side. A slab between two planes stays one. */
    public static Unfolded whole(Overlay.Interior interior) {
        List<MirrorPlane> planes = interior.mirrors().stream()
                .filter(plane -> Math.abs(plane.normal().z()) < 1e-9)
                .filter(plane -> interior.mirrors().stream().noneMatch(other -> faces(plane, other)))
                .collect(Collectors.toCollection(ArrayList::new));
        Unfolded whole = part(interior);
        while (whole.reflections.size() < MOST_REFLECTIONS) {
            Optional<MirrorPlane> next =
                    planes.stream().filter(whole::isBoundedBy).findFirst();
            if (next.isEmpty()) {
                break;
            }
            whole = whole.doubled(next.get());
            planes.addAll(planes.stream().map(plane -> image(plane, next.get())).toList());
        }
        return whole;
    }

    /** A vector of the modelled part, as it is in the image that a cell belongs to. */
    Vec3 direction(int cell, Vec3 vector) {
        Vec3 image = vector;
        for (int k = 0; k < reflections.size(); k++) {
            if (((cell / modelled) >> k & 1) == 1) {
                image = new MirrorPlane(Vec3.ZERO, reflections.get(k).normal()).reflect(image);
            }
        }
        return image;
    }

    double rounding() {
        return 1e-9 * mesh.bounds().diagonal();
    }

    private static boolean faces(MirrorPlane one, MirrorPlane other) {
        Vec3 apart = other.point().minus(one.point());
        return one.normal().cross(other.normal()).norm() < 1e-6
                && Math.abs(apart.dot(one.normal())) > 1e-9 * apart.norm();
    }

    private static MirrorPlane image(MirrorPlane plane, MirrorPlane in) {
        return new MirrorPlane(
                in.reflect(plane.point()), new MirrorPlane(Vec3.ZERO, in.normal()).reflect(plane.normal()));
    }

    private boolean isBoundedBy(MirrorPlane plane) {
        DoubleSummaryStatistics heights = mesh.nodes().stream()
                .mapToDouble(node -> node.minus(plane.point()).dot(plane.normal()))
                .summaryStatistics();
        return heights.getMin() > -rounding() || heights.getMax() < rounding();
    }

    /** An image has its first two corners exchanged, which keeps its volume positive. */
    private Unfolded doubled(MirrorPlane plane) {
        double rounding = rounding();
        List<Vec3> nodes = new ArrayList<>(mesh.nodes());
        int[] images = new int[nodes.size()];
        for (int node = 0; node < images.length; node++) {
            Vec3 image = plane.reflect(mesh.node(node));
            boolean onPlane = image.distanceTo(mesh.node(node)) < rounding;
            images[node] = onPlane ? node : nodes.size();
            if (!onPlane) {
                nodes.add(image);
            }
        }
        int count = mesh.cellCount();
        List<int[]> cells =
                IntStream.range(0, count).mapToObj(mesh::cell).collect(Collectors.toCollection(ArrayList::new));
        int[] all = Arrays.copyOf(origins, 8 * count);
        for (int cell = 0; cell < count; cell++) {
            int[] corners = new int[4];
            for (int corner = 0; corner < 4; corner++) {
                int from = corner < 2 ? 1 - corner : corner;
                corners[corner] = images[mesh.corner(cell, from)];
                all[4 * (count + cell) + corner] = origins[4 * cell + from];
            }
            cells.add(corners);
        }
        return new Unfolded(
                TetMesh.of(nodes, cells),
                modelled,
                all,
                Stream.concat(reflections.stream(), Stream.of(plane)).toList());
    }
}
