package dev.brink.analysis.geometry;

import dev.brink.mesh.Group;
import dev.brink.mesh.Mesh;
import dev.brink.numeric.Vec3;
import dev.brink.result.Chart;
import dev.brink.result.Glyph;
import dev.brink.result.MirrorPlane;
import dev.brink.result.Motion;
import dev.brink.result.Outline;
import dev.brink.result.Quantity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;

/** Gathers what the viewer shows of the model's items: where each is, and its symbols. */
public final class Marks {
    /** More symbols than this for one item would hide the structure. */
    private static final int MOST_NODES = 120;

    private final Map<String, Group> parts = new LinkedHashMap<>();
    private final List<Glyph> glyphs = new ArrayList<>();
    private final List<MirrorPlane> mirrors = new ArrayList<>();
    private final Mesh mesh;

    public Marks(Mesh mesh) {
        this.mesh = mesh;
    }

    public void cover(String owner, Group part) {
        parts.put(owner, part);
    }

    /** Symbols at an even spread of some nodes, wherever the direction is not zero. */
    public void draw(Glyph.Kind kind, String owner, int[] nodes, IntFunction<Vec3> direction) {
        for (int node : spread(nodes)) {
            Vec3 vector = direction.apply(node);
            if (vector.norm() > 0) {
                glyphs.add(new Glyph(kind, owner, node, vector.unit()));
            }
        }
    }

    public void mirror(MirrorPlane plane) {
        double near = 1e-6 * mesh.bounds().diagonal();
        boolean known = mirrors.stream()
                .anyMatch(other -> other.normal().cross(plane.normal()).norm() < 1e-6
                        && other.reflect(plane.point()).distanceTo(plane.point()) < near);
        if (!known) {
            mirrors.add(plane);
        }
    }

    public Outline outline(String lengthUnit, List<Quantity> columns, List<Chart> charts, Motion motion) {
        return new Outline(
                mesh,
                lengthUnit,
                Collections.unmodifiableMap(parts),
                List.copyOf(glyphs),
                List.copyOf(mirrors),
                columns,
                charts,
                motion);
    }

    /** One node from each box of a grid that is just coarse enough. */
    private List<Integer> spread(int[] nodes) {
        List<Integer> kept = Arrays.stream(nodes).boxed().toList();
        for (double box = mesh.bounds().diagonal() / MOST_NODES; kept.size() > MOST_NODES; box *= 1.25) {
            double size = box;
            Set<List<Long>> taken = new HashSet<>();
            kept = Arrays.stream(nodes)
                    .filter(node -> taken.add(boxOf(node, size)))
                    .boxed()
                    .toList();
        }
        return kept;
    }

    private List<Long> boxOf(int node, double size) {
        Vec3 place = mesh.node(node).minus(mesh.bounds().min()).times(1 / size);
        return List.of((long) place.x(), (long) place.y(), (long) place.z());
    }
}
