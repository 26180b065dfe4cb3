package dev.brink.render;

import dev.brink.mesh.Mesh;
import dev.brink.numeric.Vec3;
import dev.brink.result.Cached;
import dev.brink.result.Field;
import dev.brink.result.Frame;
import dev.brink.result.Outline;
import dev.brink.result.Overlay;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A section swept three quarters of the way about its axis, which is stood upright, so that both cut faces show. */
final class Revolution {
    private static final int STEPS = 36;
    private static final double SWEEP = 1.5 * Math.PI;

    private final Frame section;
    private final Mesh flat;
    private final Mesh surface;
    private final Frame frame;

    /** The section's node and the step of the sweep, for each node of the surface. */
    private final List<Spoke> spokes = new ArrayList<>();

    private final Map<Spoke, Integer> numbers = new HashMap<>();
    private final List<Facet> facets = new ArrayList<>();

    private record Spoke(int node, int step) {}

    /** A cell of the surface, with the section's cell and its corners that it takes its values from. */
    private record Facet(int cell, int[] corners, int[] nodes) {}

    Revolution(Frame section) {
        this.section = section;
        flat = section.mesh();
        Set<Long> rim = rim(flat);
        for (int cell = 0; cell < flat.cellCount(); cell++) {
            add(cell, new int[] {0, 1, 2}, new int[] {0, 0, 0});
            add(cell, new int[] {2, 1, 0}, new int[] {STEPS, STEPS, STEPS});
            for (int from = 0; from < 3; from++) {
                int to = (from + 1) % 3;
                boolean swept = rim.contains(Mesh.edgeKey(flat.corner(cell, from), flat.corner(cell, to)));
                for (int step = 0; swept && step < STEPS; step++) {
                    add(cell, new int[] {to, from, from, to}, new int[] {step, step, step + 1, step + 1});
                }
            }
        }
        surface = new Mesh(
                spokes.stream()
                        .map(spoke -> turned(flat.node(spoke.node), spoke))
                        .toList(),
                facets.stream().map(Facet::nodes).toList(),
                Map.of());
        frame = new Frame(
                section.label(),
                surface,
                new Cached<>(this::motion),
                section.history(),
                section.fields().stream().map(this::carried).toList(),
                section.landmark(),
                section.overlays().stream()
                        .filter(Overlay.Revolved.class::isInstance)
                        .toList());
    }

    static boolean appliesTo(Frame frame) {
        return frame.overlays().stream().anyMatch(Overlay.Revolved.class::isInstance);
    }

    Frame frame() {
        return frame;
    }

    /** The model's parts and symbols lie in the section, and are left out. */
    Outline outline(Outline model) {
        return new Outline(
                surface,
                model.lengthUnit(),
                Map.of(),
                List.of(),
                List.of(),
                model.columns(),
                model.charts(),
                model.motion());
    }

    private static Set<Long> rim(Mesh mesh) {
        int[] ends = Edges.of(mesh, IntStream.range(0, mesh.cellCount())).border();
        return IntStream.range(0, ends.length / 2)
                .mapToObj(edge -> Mesh.edgeKey(ends[2 * edge], ends[2 * edge + 1]))
                .collect(Collectors.toSet());
    }

    /** A node on the axis is the same at every step, so a facet there loses a corner, or all its area. */
    private void add(int cell, int[] corners, int[] steps) {
        Map<Integer, Integer> distinct = new LinkedHashMap<>();
        for (int k = 0; k < corners.length; k++) {
            int node = flat.corner(cell, corners[k]);
            distinct.putIfAbsent(number(new Spoke(node, flat.node(node).x() == 0 ? 0 : steps[k])), corners[k]);
        }
        if (distinct.size() >= 3) {
            facets.add(new Facet(cell, unboxed(distinct.values()), unboxed(distinct.keySet())));
        }
    }

    private int number(Spoke spoke) {
        return numbers.computeIfAbsent(spoke, fresh -> {
            spokes.add(fresh);
            return spokes.size() - 1;
        });
    }

    private double[] motion() {
        double[] inSection = section.displacement();
        double[] motion = new double[3 * spokes.size()];
        for (int node = 0; node < spokes.size(); node++) {
            turned(Vec3.at(inSection, 3 * spokes.get(node).node), spokes.get(node))
                    .store(motion, 3 * node);
        }
        return motion;
    }

    private Field carried(Field field) {
        boolean ofCells = field.location() == Field.Location.CELL;
        Supplier<double[]> source = () -> {
            double[] values = field.values();
            return facets.stream()
                    .flatMapToDouble(facet -> Arrays.stream(facet.corners)
                            .limit(ofCells ? 1 : facet.corners.length)
                            .mapToDouble(corner -> values[field.index(flat, facet.cell, corner)]))
                    .toArray();
        };
        return new Field(
                field.quantity(),
                field.family(),
                field.meaning(),
                ofCells ? Field.Location.CELL : Field.Location.CORNER,
                new Cached<>(source));
    }

    private static Vec3 turned(Vec3 inSection, Spoke spoke) {
        double angle = SWEEP * spoke.step / STEPS;
        return new Vec3(inSection.x() * Math.cos(angle), inSection.x() * Math.sin(angle), inSection.y());
    }

    private static int[] unboxed(Collection<Integer> values) {
        return values.stream().mapToInt(Integer::intValue).toArray();
    }
}
