package dev.brink.render;

import dev.brink.mesh.Mesh;
import dev.brink.numeric.Vec3;
import dev.brink.result.Frame;
import dev.brink.result.Overlay;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** What is costly to find out about a frame, and stays the same while it is animated. Each is found when first asked. */
final class FrameFacts {
    /** Marked cells fade as they crowd, but only this many times later than other edges. */
    private static final double MARKED_PERSISTENCE = 2;

    private final Frame frame;
    private final Mesh mesh;
    private final Memo<Frame, Double> mechanismScale = new Memo<>(Magnification::ofMechanism);
    private final Memo<Frame, Map<Double, int[]>> marked = new Memo<>(FrameFacts::markedEdges);
    private final Memo<Contours, Contours> withoutPeaks;
    private final Map<Vec3, Integer> nearest = new HashMap<>();
    private final Map<Overlay, Needles.Source> sources = new HashMap<>();

    FrameFacts(Frame frame) {
        this.frame = frame;
        mesh = frame.mesh();
        withoutPeaks = new Memo<>(whole -> Peaks.cut(whole, frame.mesh()));
    }

    double mechanismScale() {
        return mechanismScale.of(frame);
    }

    Contours withoutPeaks(Contours whole) {
        return withoutPeaks.of(whole);
    }

    /** The edges of the highlighted cells, by their spacing. */
    Map<Double, int[]> marked() {
        return marked.of(frame);
    }

    int nodeNearest(Vec3 point) {
        return nearest.computeIfAbsent(
                point,
                key -> IntStream.range(0, mesh.nodeCount())
                        .reduce(
                                0,
                                (best, i) -> mesh.node(i).distanceTo(point)
                                                < mesh.node(best).distanceTo(point)
                                        ? i
                                        : best));
    }

    List<Needles.Source> needles(List<Overlay> overlays) {
        List<Needles.Source> found = new ArrayList<>();
        for (Overlay overlay : overlays) {
            if (overlay instanceof Overlay.Arrows arrows) {
                found.add(sources.computeIfAbsent(overlay, key -> Needles.Source.of(arrows, mesh)));
            } else if (overlay instanceof Overlay.Crosses crosses) {
                found.add(sources.computeIfAbsent(overlay, key -> Needles.Source.of(crosses, mesh)));
            }
        }
        return found;
    }

    private static Map<Double, int[]> markedEdges(Frame frame) {
        Mesh mesh = frame.mesh();
        Map<Double, IntStream.Builder> ends = new TreeMap<>();
        for (Overlay overlay : frame.overlays()) {
            for (int cell : overlay instanceof Overlay.Highlight highlight ? highlight.cells() : new int[0]) {
                double size = Math.scalb(
                        MARKED_PERSISTENCE,
                        Math.getExponent(Math.sqrt(mesh.areaVector(cell).norm())));
                IntStream.Builder alike = ends.computeIfAbsent(size, key -> IntStream.builder());
                for (int corner = 0; corner < mesh.cornerCount(cell); corner++) {
                    alike.add(mesh.corner(cell, corner)).add(mesh.corner(cell, (corner + 1) % mesh.cornerCount(cell)));
                }
            }
        }
        Map<Double, int[]> edges = new TreeMap<>();
        ends.forEach((size, alike) -> edges.put(size, alike.build().toArray()));
        return edges;
    }
}
