package dev.brink.ground.bound;

import dev.brink.ground.field.Bernstein;
import dev.brink.ground.problem.Edge;
import dev.brink.ground.problem.Section;
import dev.brink.ground.problem.Split;
import dev.brink.numeric.DisjointSets;
import dev.brink.numeric.Vec3;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The control points at which the stress must be zero: in soil without cohesion, on a surface that bears nothing, and
 * from there around each node. They sit on the apex of their cones, where an interior-point method has no room.
 */
final class UnstressedPoints {
    private UnstressedPoints() {}

    /** Numbers the control points cell by cell. */
    static BitSet of(Section section, Bernstein basis) {
        int bare = section.cellCount() * basis.size();
        DisjointSets sets = new DisjointSets(bare + 1);
        for (Edge edge : section.edges()) {
            for (int step = 0; step <= basis.degree(); step++) {
                Vec3 at = edge.place(step, basis.degree());
                int point = edge.cell() * basis.size() + basis.onSide(edge.side(), step);
                if (section.strength(edge.cell()).cohesion(at) > 0) {
                    continue;
                }
                if (edge.beyond() instanceof Edge.Neighbour other) {
                    if (section.strength(other.cell()).cohesion(at) <= 0
                            && isZero(section.waters().drop(edge, at).map(edge.normal()::times))) {
                        sets.join(
                                point, other.cell() * basis.size() + basis.onSide(other.side(), basis.degree() - step));
                    }
                } else if (edge.beyond() instanceof Edge.Open && isZero(section.traction(edge, at))) {
                    sets.join(point, bare);
                }
            }
        }
        BitSet unstressed = new BitSet();
        IntStream.range(0, bare)
                .filter(point -> sets.first(point) == sets.first(bare))
                .forEach(unstressed::set);
        return unstressed;
    }

    private static boolean isZero(Split<Vec3> traction) {
        return traction.fixed().norm() == 0 && traction.multiplied().norm() == 0;
    }
}
