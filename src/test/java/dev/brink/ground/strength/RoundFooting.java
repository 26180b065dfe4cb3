package dev.brink.ground.strength;

import dev.brink.numeric.Vec3;
import dev.brink.optimize.Affine;
import dev.brink.optimize.ConicProblem;
import dev.brink.optimize.InteriorPoint;
import dev.brink.optimize.Solution;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * A smooth circular footing on weightless soil of unit cohesion, by linear stresses that are in equilibrium at the
 * centroids. Its stresses lie on the corners of the yield surface, which is the hardest case for a smooth one.
 */
final class RoundFooting {
    /** Limits σr, σz, σθ and τrz. */
    interface Yield {
        void limit(ConicProblem.Builder builder, Affine[] stress);
    }

    private final ConicProblem.Builder builder = ConicProblem.builder();
    private final Map<List<Vec3>, int[]> openEdges = new LinkedHashMap<>();
    private final Yield yield;

    private RoundFooting(Yield yield) {
        this.yield = yield;
    }

    /** Meshes a fan about the footing's edge, and maximises the mean pressure. */
    static Solution solve(int rings, int raysPerSide, Yield yield) {
        RoundFooting footing = new RoundFooting(yield);
        Vec3 edge = new Vec3(1, 0, 0);
        Vec3[] rim = {Vec3.ZERO, new Vec3(0, -1, 0), new Vec3(0, -3, 0), new Vec3(5, -3, 0), new Vec3(5, 0, 0)};
        BiFunction<Integer, Integer, Vec3> node = (ring, ray) -> {
            int side = Math.min(ray / raysPerSide, 3);
            Vec3 end = rim[side].towards(rim[side + 1], (double) ray / raysPerSide - side);
            return ring == 0 ? edge : edge.towards(end, (double) ring / rings);
        };
        for (int ring = 0; ring < rings; ring++) {
            for (int ray = 0; ray < 4 * raysPerSide; ray++) {
                footing.addCell(node.apply(ring, ray), node.apply(ring + 1, ray), node.apply(ring + 1, ray + 1));
                if (ring > 0) {
                    footing.addCell(node.apply(ring, ray), node.apply(ring + 1, ray + 1), node.apply(ring, ray + 1));
                }
            }
        }
        return InteriorPoint.solve(footing.builder.maximise(footing.closeOutline()));
    }

    static Yield exact(double friction) {
        double sin = Math.sin(friction);
        return (builder, s) -> {
            Affine radius = Affine.of(1, builder.addVariable());
            Affine centre = new Affine().add(0.5, s[0]).add(0.5, s[1]);
            builder.requireNormAtMost(radius, new Affine().add(0.5, s[0]).add(-0.5, s[1]), s[3]);
            Affine major = new Affine().add(1, centre).add(1, radius);
            Affine minor = new Affine().add(1, centre).add(-1, radius);
            for (Affine[] pair : new Affine[][] {{major, minor}, {major, s[2]}, {s[2], minor}}) {
                builder.requireNonNegative(Affine.constant(2 * Math.cos(friction))
                        .add(-1 - sin, pair[0])
                        .add(1 - sin, pair[1]));
            }
        };
    }

    private void addCell(Vec3... corners) {
        int first = builder.addVariables(12);
        double area =
                corners[1].minus(corners[0]).cross(corners[2].minus(corners[0])).z() / 2;
        double hoop = area / (corners[0].x() + corners[1].x() + corners[2].x());
        Affine radial = new Affine();
        Affine vertical = new Affine();
        for (int i = 0; i < 3; i++) {
            int at = first + 4 * i;
            yield.limit(
                    builder,
                    IntStream.range(at, at + 4).mapToObj(v -> Affine.of(1, v)).toArray(Affine[]::new));
            Vec3 slope = Vec3.Z
                    .cross(corners[(i + 2) % 3].minus(corners[(i + 1) % 3]))
                    .times(0.5);
            radial.add(slope.x() + hoop, at).add(slope.y(), at + 3).add(-hoop, at + 2);
            vertical.add(slope.x() + hoop, at + 3).add(slope.y(), at + 1);
            join(corners[i], corners[(i + 1) % 3], at, first + 4 * ((i + 1) % 3));
        }
        builder.requireZero(radial);
        builder.requireZero(vertical);
    }

    private void join(Vec3 from, Vec3 to, int atFrom, int atTo) {
        int[] across = openEdges.remove(List.of(to, from));
        if (across == null) {
            openEdges.put(List.of(from, to), new int[] {atFrom, atTo});
            return;
        }
        Vec3 n = Vec3.Z.cross(to.minus(from));
        for (int[] pair : new int[][] {{atFrom, across[1]}, {atTo, across[0]}}) {
            int a = pair[0], b = pair[1];
            builder.requireZero(
                    Affine.of(n.x(), a).add(n.y(), a + 3).add(-n.x(), b).add(-n.y(), b + 3));
            builder.requireZero(
                    Affine.of(n.y(), a + 1).add(n.x(), a + 3).add(-n.y(), b + 1).add(-n.x(), b + 3));
        }
    }

    private Affine closeOutline() {
        Affine pressure = new Affine();
        openEdges.forEach((ends, stresses) -> {
            Vec3 middle = ends.get(0).towards(ends.get(1), 0.5);
            for (int at : stresses) {
                if (middle.y() == 0 || middle.x() == 0) {
                    builder.requireZero(Affine.of(1, at + 3));
                }
                if (middle.y() == 0 && middle.x() > 1) {
                    builder.requireZero(Affine.of(1, at + 1));
                } else if (middle.y() == 0) {
                    pressure.add(-middle.x() * ends.get(0).distanceTo(ends.get(1)), at + 1);
                }
            }
        });
        return pressure;
    }
}
