package dev.brink.ground.solid;

import dev.brink.ground.Conclusion;
import dev.brink.ground.LimitAnalysis;
import dev.brink.ground.Target;
import dev.brink.ground.adapt.Marking;
import dev.brink.ground.bound.StressElement;
import dev.brink.ground.bound.VelocityElement;
import dev.brink.ground.problem.Sense;
import dev.brink.ground.solid.problem.SolidLoad;
import dev.brink.ground.solid.problem.SolidProblem;
import dev.brink.ground.solid.problem.SolidProblem.Body;
import dev.brink.ground.solid.problem.SolidProblem.Hold;
import dev.brink.ground.solid.problem.SolidProblem.Stratum;
import dev.brink.ground.solid.problem.Twist;
import dev.brink.ground.solid.strength.Strength;
import dev.brink.ground.strength.Linear;
import dev.brink.mesh.solid.BlockMesher;
import dev.brink.mesh.solid.TetMesh;
import dev.brink.numeric.Box;
import dev.brink.numeric.Execution;
import dev.brink.numeric.Mat3;
import dev.brink.numeric.Vec3;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Small problems in three dimensions. */
final class Solids {
    static final Vec3 DOWN = new Vec3(0, 0, -1);

    private Solids() {}

    /**
     * The unit cube below z = 0 as six cells, each of the volume "all". Its surfaces are x0, x1, y0, y1, base and top.
     * It is then turned as a whole.
     */
    static TetMesh cube(Mat3 turn) {
        TetMesh mesh = new BlockMesher(new Box(DOWN, new Vec3(1, 1, 0)), new double[0], List.of(), 2).mesh(p -> true);
        List<String> names = List.of("x0", "x1", "y0", "y1", "base", "top");
        Map<String, int[]> surfaces = new HashMap<>();
        for (int face = 0; face < 6; face++) {
            Vec3 outward = Vec3.axis(face / 2).times(face % 2 * 2 - 1);
            surfaces.put(
                    names.get(face),
                    mesh.boundary()
                            .filter(side -> mesh.areaVector(side).dot(outward) > 0.1)
                            .toArray());
        }
        return TetMesh.of(
                        mesh.nodes().stream().map(turn::times).toList(),
                        IntStream.range(0, 6).mapToObj(mesh::cell).toList())
                .withGroups(Map.of("all", IntStream.range(0, 6).toArray()), surfaces);
    }

    static Hold support(String surface, double roughness) {
        return new Hold(surface, roughness, Hold.SUPPORT, false);
    }

    /** A turned cube on a smooth base, under a pressure on its top. */
    static SolidProblem sample(Strength soil, double pressure) {
        Vec3 x = new Vec3(1, 2, 3).unit();
        Vec3 y = x.anyPerpendicular();
        return new SolidProblem(
                cube(new Mat3(x, y, x.cross(y))),
                List.of(new Stratum("all", soil, 0)),
                List.of(support("base", 0)),
                List.of(),
                List.of(new SolidLoad.Surface("top", Linear.constant(pressure), Vec3.ZERO, true)),
                Sense.MAXIMISE);
    }

    /** A smooth wall at x = 0 is pushed into heavy ground that lies between smooth supports. */
    static SolidProblem wall(Strength soil, double unitWeight, Sense sense) {
        return new SolidProblem(
                cube(Mat3.IDENTITY),
                List.of(new Stratum("all", soil, unitWeight)),
                List.of(
                        new Hold("x0", 0, 0, false),
                        support("x1", 0),
                        support("y0", 0),
                        support("y1", 0),
                        support("base", 0)),
                List.of(new Body("wall", List.of(Twist.along(Vec3.X)))),
                List.of(new SolidLoad.Weight(DOWN, false), new SolidLoad.OnBody(0, Vec3.X, Vec3.ZERO, Vec3.ZERO, true)),
                sense);
    }

    static Conclusion<SolidFields> solve(SolidProblem problem, SolidStrategy strategy) {
        return LimitAnalysis.run(
                new SolidGround(problem, strategy), Target.singleMesh(), Execution.serial(), cycle -> {});
    }

    static SolidStrategy elements(StressElement stresses, VelocityElement velocities) {
        return new SolidStrategy(stresses, velocities, new Marking.FractionOfTotal(0.5));
    }
}
