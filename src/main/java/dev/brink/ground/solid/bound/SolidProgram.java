package dev.brink.ground.solid.bound;

import dev.brink.ground.problem.Sense;
import dev.brink.ground.problem.Split;
import dev.brink.ground.solid.strength.Strength;
import dev.brink.ground.solid.strength.StressUnknowns;
import dev.brink.mesh.solid.TetMesh;
import dev.brink.numeric.Vec3;
import dev.brink.optimize.Affine;
import dev.brink.optimize.ConicProblem;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A conic problem in the making, in the terms that both formulations share: stresses, loads and the multiplier. */
final class SolidProgram {
    static final List<Vec3> AXES = List.of(Vec3.X, Vec3.Y, Vec3.Z);

    final ConicProblem.Builder builder = ConicProblem.builder();
    private final int multiplier = builder.addVariable();

    /**
     * A new traction that some bearable stress has on a plane: its normal part, and then its shear along two axes.
     *
     * @param sheared false for a smooth contact, which needs no variables for its shear
     */
    List<Affine> bearableTraction(Strength strength, Vec3 at, boolean sheared) {
        Optional<Strength.Envelope> line = strength.envelope(at);
        if (line.isEmpty()) {
            StressUnknowns stress = StressUnknowns.in(builder);
            strength.limit(builder, at, stress);
            return AXES.stream()
                    .map(axis -> stress.addComponent(new Affine(), axis, Vec3.X))
                    .toList();
        }
        List<Affine> traction = IntStream.range(0, sheared ? 3 : 1)
                .mapToObj(part -> Affine.of(1, builder.addVariable()))
                .toList();
        builder.requireNormAtMost(
                Affine.constant(line.get().cohesion()).add(-line.get().slope(), traction.get(0)),
                traction.stream().skip(1).toArray(Affine[]::new));
        return traction;
    }

    Affine subtractLoad(Affine sum, Split<Double> load) {
        return (load.multiplied() == 0 ? sum : sum.add(-load.multiplied(), multiplier)).addConstant(-load.fixed());
    }

    ConicProblem seeking(Sense sense) {
        return builder.maximise(Affine.of(sense.sign(), multiplier));
    }

    ConicProblem unloaded() {
        builder.requireZero(Affine.of(1, multiplier));
        return builder.minimise(new Affine());
    }

    /** The gradient of a corner's barycentric coordinate, times the cell's volume. */
    static Vec3 volumeGradient(TetMesh mesh, int cell, int corner) {
        return mesh.areaVector(4 * cell + corner).times(-1.0 / 3);
    }
}
