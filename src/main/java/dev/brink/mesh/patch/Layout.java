package dev.brink.mesh.patch;

import dev.brink.mesh.Mesh;
import dev.brink.numeric.Cancellation;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The tiles of blocks that have been cut, the vertices between them, and which of their sides are one line. */
final class Layout {
    final List<Strip> strips = new ArrayList<>();
    final List<Tile> tiles = new ArrayList<>();

    /** The sets of sides that are one line. A side that is shared with no other is a set by itself; a pole is in none. */
    final List<List<Side>> lines = new ArrayList<>();

    final double tolerance;

    private final Welder vertices;
    private final Map<Side, List<Side>> lineOf = new HashMap<>();
    private final Map<Long, List<List<Side>>> linesByEnds = new HashMap<>();

    /** The loose points are those that are to be vertices although they may be on no block. */
    Layout(List<Block> blocks, List<Vec3> loose, Scale scale, Cancellation cancellation) {
        tolerance = scale.tolerance();
        vertices = new Welder(tolerance);
        for (Block block : blocks) {
            List<Strip> columns = strips(block, Direction.U, cancellation);
            List<Strip> rows = strips(block, Direction.V, cancellation);
            for (int j = 0; j < rows.size(); j++) {
                for (int i = 0; i < columns.size(); i++) {
                    List<Side> level = columns.get(i).sides;
                    List<Side> upright = rows.get(j).sides;
                    tiles.add(new Tile(
                            block, List.of(level.get(j), upright.get(i + 1), level.get(j + 1), upright.get(i))));
                }
            }
        }
        loose.forEach(vertices::number);
    }

    /** The corners of the tiles. They are the first nodes of the mesh, with the same numbers. */
    List<Vec3> vertices() {
        return vertices.points();
    }

    int vertexNearest(Vec3 point) {
        List<Vec3> all = vertices();
        int nearest = 0;
        for (int k = 1; k < all.size(); k++) {
            nearest = all.get(k).distanceTo(point) < all.get(nearest).distanceTo(point) ? k : nearest;
        }
        return nearest;
    }

    /** A side and all that coincide with it; nothing for a pole. */
    List<Side> line(Side side) {
        return lineOf.getOrDefault(side, List.of());
    }

    private List<Strip> strips(Block block, Direction direction, Cancellation cancellation) {
        List<Double> cuts = List.copyOf(block.cuts(direction));
        List<Strip> found = new ArrayList<>();
        for (int k = 1; k < cuts.size(); k++) {
            cancellation.check();
            Strip strip = new Strip(block, direction, cuts.get(k - 1), cuts.get(k));
            for (double across : block.cuts(direction.other())) {
                Curve line = direction.line(block.surface, across);
                Side side = new Side(
                        strip, across, vertices.number(line.at(strip.from)), vertices.number(line.at(strip.to)));
                strip.sides.add(side);
                if (!side.isPole()) {
                    join(side);
                }
            }
            found.add(strip);
        }
        strips.addAll(found);
        return found;
    }

    private void join(Side side) {
        List<List<Side>> candidates =
                linesByEnds.computeIfAbsent(Mesh.edgeKey(side.start(), side.end()), ends -> new ArrayList<>());
        List<Side> line = candidates.stream()
                .filter(candidate -> coincide(side, candidate.get(0)))
                .findFirst()
                .orElseGet(ArrayList::new);
        if (line.isEmpty()) {
            candidates.add(line);
            lines.add(line);
        }
        line.add(side);
        lineOf.put(side, line);
    }

    /** The same ends are not enough: an arc and its chord have them too. */
    private boolean coincide(Side a, Side b) {
        Locator onB = Locator.onCurve(b.curve(), tolerance);
        return a.samples().allMatch(point -> onB.within(point, tolerance).isPresent());
    }
}
