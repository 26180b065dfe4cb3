package dev.brink.ground.solid;

import dev.brink.ground.Conclusion;
import dev.brink.ground.LimitAnalysis;
import dev.brink.ground.Target;
import dev.brink.ground.problem.Sense;
import dev.brink.ground.solid.problem.SolidLoad;
import dev.brink.ground.solid.problem.SolidProblem;
import dev.brink.ground.solid.problem.SolidProblem.Body;
import dev.brink.ground.solid.problem.SolidProblem.Hold;
import dev.brink.ground.solid.problem.SolidProblem.Stratum;
import dev.brink.ground.solid.problem.Twist;
import dev.brink.ground.solid.strength.Strength;
import dev.brink.mesh.solid.BlockMesher;
import dev.brink.mesh.solid.TetMesh;
import dev.brink.numeric.Box;
import dev.brink.numeric.Execution;
import dev.brink.numeric.Vec3;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Small problems in three dimensions. */
final class Solids {
    static final Vec3 DOWN = new Vec3(0, 0, -1);

    private Solids() {}

    /** With one volume, "all", and surfaces that are picked by the centres of their sides. */
    static TetMesh named(TetMesh mesh, Map<String, Predicate<Vec3>> tests) {
        Map<String, int[]> surfaces = new HashMap<>();
        tests.forEach((name, test) -> surfaces.put(
                name,
                mesh.boundary()
                        .filter(side -> test.test(Vec3.mean(mesh.sidePoints(side))))
                        .toArray()));
        return mesh.withGroups(
                Map.of("all", IntStream.range(0, mesh.cellCount()).toArray()), surfaces);
    }

    static Hold smooth(String surface) {
        return new Hold(surface, 0, Hold.SUPPORT, false);
    }

    /** An eighth of a rigid square of unit side, whose multiplier is its mean pressure. */
    static SolidProblem square(Strength soil, double unitWeight, double roughness, double reach, double depth) {
        Box block = new Box(new Vec3(0, 0, -depth), new Vec3(reach, reach, 0));
        Box sole = new Box(Vec3.ZERO, new Vec3(0.5, 0.5, 0));
        TetMesh mesh = named(
                new BlockMesher(block, new double[0], List.of(sole), reach).mesh(p -> p.y() < p.x()),
                Map.of(
                        "sole", p -> p.z() == 0 && p.x() < 0.5,
                        "mirrors", p -> p.y() == 0 || Math.abs(p.x() - p.y()) < 1e-9,
                        "far", p -> p.x() > reach - 1e-9 || p.z() < 1e-9 - depth));
        return new SolidProblem(
                mesh,
                List.of(new Stratum("all", soil, unitWeight)),
                List.of(
                        smooth("mirrors"),
                        new Hold("far", 1, Hold.SUPPORT, true),
                        new Hold("sole", roughness, 0, false)),
                List.of(new Body("footing", List.of(Twist.along(Vec3.Z)))),
                List.of(
                        new SolidLoad.Weight(DOWN, false),
                        new SolidLoad.OnBody(0, DOWN.times(1.0 / 8), Vec3.ZERO, Vec3.ZERO, true)),
                Sense.MAXIMISE);
    }

    static Conclusion<SolidFields> solve(SolidProblem problem, SolidStrategy strategy, Target target) {
        return LimitAnalysis.run(new SolidGround(problem, strategy), target, Execution.serial(), cycle -> {});
    }
}
