package dev.brink.ground.solid.bound;

import dev.brink.ground.problem.Split;
import dev.brink.ground.solid.field.TetBasis;
import dev.brink.ground.solid.problem.Facet;
import dev.brink.ground.solid.problem.Mass;
import dev.brink.ground.solid.strength.Strength;
import dev.brink.numeric.DisjointSets;
import dev.brink.numeric.Vec3;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The control points at which the stress must be zero: in soil without cohesion, on a surface that bears nothing, and
 * from there around each edge and node. They sit on the apex of their cones, where the optimiser has no room.
 */
final class Unstressed {
    private Unstressed() {}

    /** Numbers the control points cell by cell. */
    static BitSet points(Mass mass, TetBasis basis) {
        int bare = mass.cellCount() * basis.size();
        DisjointSets sets = new DisjointSets(bare + 1);
        for (Facet facet : mass.facets()) {
            for (int k = 0; k < basis.face().size(); k++) {
                Vec3 at = basis.face().place(k, facet.points());
                int point = facet.cell() * basis.size() + basis.onFace(facet.corners(), k);
                if (!isLoose(mass.strength(facet.cell()), at)) {
                    continue;
                }
                if (facet.beyond() instanceof Facet.Neighbour other && isLoose(mass.strength(other.cell()), at)) {
                    sets.join(point, other.cell() * basis.size() + basis.onFace(other.corners(), k));
                } else if (facet.beyond() instanceof Facet.Open && isZero(mass.traction(facet, at))) {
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

    private static boolean isLoose(Strength strength, Vec3 at) {
        return strength.cohesion(at) <= 0 && strength.largestShear(at, 0) <= 0;
    }

    private static boolean isZero(Split<Vec3> traction) {
        return traction.fixed().norm() == 0 && traction.multiplied().norm() == 0;
    }
}
