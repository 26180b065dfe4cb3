package dev.brink.mesh.plane;

import dev.brink.mesh.Mesh;
import dev.brink.numeric.Vec3;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/** Cuts straight lines down to what lies in some cells of a mesh of anticlockwise triangles. */
public final class Clipping {
    /** As shares of the mesh's extent: a line this near to an edge is on it, and a piece this short is dropped. */
    private static final double NEAR = 1e-6;

    private static final double SHORT = 2e-5;

    private final Mesh mesh;
    private final int[] cells;
    private final double extent;

    /** From one share of the way along a line to another. */
    private record Span(double from, double to) {}

    public Clipping(Mesh mesh, int[] cells) {
        this.mesh = mesh;
        this.cells = cells;
        extent = mesh.bounds().diagonal();
    }

    /** The two ends of each piece, in order. */
    public List<List<Vec3>> pieces(Vec3 a, Vec3 b) {
        double length = a.distanceTo(b);
        List<Span> spans = Arrays.stream(cells)
                .mapToObj(cell -> span(mesh.cornerPoints(cell), a, b))
                .filter(span -> span.from < span.to)
                .sorted(Comparator.comparingDouble(Span::from))
                .toList();
        Deque<Span> joined = new ArrayDeque<>();
        for (Span span : spans) {
            if (joined.isEmpty() || (span.from - joined.getLast().to) * length > SHORT * extent) {
                joined.add(span);
            } else {
                Span last = joined.removeLast();
                joined.add(new Span(last.from, Math.max(last.to, span.to)));
            }
        }
        return joined.stream()
                .filter(span -> (span.to - span.from) * length > SHORT * extent)
                .map(span -> List.of(a.towards(b, span.from), a.towards(b, span.to)))
                .toList();
    }

    private Span span(Vec3[] corners, Vec3 a, Vec3 b) {
        double from = 0;
        double to = 1;
        for (int side = 0; side < 3; side++) {
            Vec3 next = corners[(side + 1) % 3];
            Vec3 along = next.minus(corners[side]).unit();
            double first = along.cross(a.minus(corners[side])).z();
            double last = along.cross(b.minus(corners[side])).z();
            if (isOn(corners[side], a, b) && isOn(next, a, b)) {
                continue;
            }
            if (first < 0 && last < 0) {
                return new Span(0, 0);
            }
            from = first < 0 ? Math.max(from, first / (first - last)) : from;
            to = last < 0 ? Math.min(to, first / (first - last)) : to;
        }
        return new Span(from, to);
    }

    private boolean isOn(Vec3 point, Vec3 a, Vec3 b) {
        return Math.abs(b.minus(a).unit().cross(point.minus(a)).z()) < NEAR * extent;
    }
}
