package dev.brink.ground.bound;

import dev.brink.ground.check.Flow;
import dev.brink.ground.check.VelocityCheck;
import dev.brink.ground.check.Verdict;
import dev.brink.ground.field.VelocityField;
import dev.brink.ground.problem.Section;
import dev.brink.optimize.ConicProblem;
import dev.brink.optimize.Outcome;
import dev.brink.optimize.Solution;

/**
 * What the kinematic theorem proves on one mesh. Where it finds no mechanism, that proves nothing: the mesh may be too
 * coarse to move.
 */
public final class KinematicBound {
    private KinematicBound() {}

    public static Attempt<Mechanism> solve(Section section, VelocityElement element, Optimiser optimiser) {
        KinematicProgram kinematics = new KinematicProgram(section, element);
        return solve(
                section,
                kinematics,
                kinematics.program.seeking(section.problem().sense()),
                optimiser);
    }

    /** Seeks only a mechanism that the fixed loads drive alone. */
    public static Attempt<Mechanism> underFixedLoads(Section section, VelocityElement element, Optimiser optimiser) {
        KinematicProgram kinematics = new KinematicProgram(section, element);
        return optimiser.solve(
                kinematics.program.unloaded(),
                solution -> solution.outcome() == Outcome.INFEASIBLE
                        ? check(section, kinematics, solution, optimiser.iterations())
                        : Attempt.nothing(optimiser.iterations()),
                Attempt::isRefused);
    }

    private static Attempt<Mechanism> solve(
            Section section, KinematicProgram kinematics, ConicProblem problem, Optimiser optimiser) {
        return optimiser.solve(
                problem, solution -> check(section, kinematics, solution, optimiser.iterations()), Attempt::isRefused);
    }

    private static Attempt<Mechanism> check(
            Section section, KinematicProgram kinematics, Solution solution, int iterations) {
        if (solution.outcome() == Outcome.UNBOUNDED) {
            return Attempt.nothing(iterations);
        }
        VelocityField velocities = kinematics.velocities(solution);
        Verdict verdict = solution.outcome() == Outcome.INFEASIBLE
                ? VelocityCheck.underFixedLoads(section, velocities)
                : VelocityCheck.of(section, velocities);
        return Attempt.of(verdict, () -> mechanism(section, velocities, verdict.multiplier()), solution, iterations);
    }

    private static Mechanism mechanism(Section section, VelocityField velocities, double multiplier) {
        double[] dissipation = new double[section.cellCount()];
        double[] shearing = new double[section.cellCount()];
        Flow.forEach(section, velocities, flow -> {
            flow.addTo(dissipation, flow.dissipation());
            flow.addTo(shearing, flow.shearing());
        });
        return new Mechanism(multiplier, velocities, dissipation, shearing);
    }
}
