package dev.brink.ground.solid;

import dev.brink.ground.solid.field.Stresses;
import dev.brink.ground.solid.field.Velocities;
import dev.brink.ground.solid.problem.SolidProblem;
import java.util.Optional;

/**
 * A mass of ground and the fields found in it. A field is present only if the checker passed it.
 *
 * @param dissipation the power that the mechanism dissipates in each cell, with its share of the slip on its faces
 * @param shearing the same for the rate of shear strain, which shows slip surfaces also where there is no cohesion
 */
public record SolidFields(
        SolidProblem problem,
        Optional<Stresses> stresses,
        Optional<Velocities> velocities,
        double[] dissipation,
        double[] shearing) {
    public SolidFields withMechanismOf(SolidFields other) {
        return new SolidFields(problem, stresses, other.velocities, other.dissipation, other.shearing);
    }
}
