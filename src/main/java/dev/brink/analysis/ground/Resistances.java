package dev.brink.analysis.ground;

import dev.brink.ground.check.Gauss;
import dev.brink.ground.check.Residual;
import dev.brink.ground.field.StressField;
import dev.brink.ground.plane.PlaneFields;
import dev.brink.ground.problem.Edge;
import dev.brink.ground.problem.GroundProblem;
import dev.brink.ground.problem.Load;
import dev.brink.ground.problem.Section;
import dev.brink.model.Units;
import dev.brink.model.units.Dimension;
import dev.brink.result.Output;
import dev.brink.result.Quantity;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * How the ground holds up a round body that carries multiplied loads: by its base, and by its shaft, which is what
 * stands upright. Their sum is bounded. The two parts are those of the safe stresses, and no bounds themselves.
 */
final class Resistances {
    private static final double UPRIGHT = 1e-6;

    private Resistances() {}

    static List<Output> of(GroundProblem problem, PlaneFields fields, Units units) {
        Set<String> driven = problem.loads(Load.OnBody.class).stream()
                .filter(Load.OnBody::multiplied)
                .map(Load.OnBody::body)
                .collect(Collectors.toSet());
        if (!problem.idealisation().isRound()
                || driven.isEmpty()
                || fields.safeState().isEmpty()) {
            return List.of();
        }
        StressField stresses = fields.safeState().get().stresses();
        double base = 0;
        double shaft = 0;
        for (Edge edge : new Section(problem.withMesh(fields.mesh())).edges()) {
            if (edge.beyond() instanceof Edge.Rigid rigid
                    && !rigid.isSupport()
                    && driven.contains(problem.bodies().get(rigid.body()).name())) {
                double upwards = -Gauss.along(edge, problem.idealisation()).stream()
                        .mapToDouble(point -> point.weight()
                                * stresses.at(edge.cell(), point.coordinates())
                                        .times(edge.normal())
                                        .y())
                        .sum();
                if (Math.abs(edge.normal().y()) < UPRIGHT) {
                    shaft += upwards;
                } else {
                    base += upwards;
                }
            }
        }
        double noise = Residual.TOLERANCE * (Math.abs(base) + Math.abs(shaft));
        return List.of(output("base", "Base", base, noise, units), output("shaft", "Shaft", shaft, noise, units));
    }

    private static Output output(String key, String label, double force, double noise, Units units) {
        return new Output(
                new Quantity(
                        key + "_resistance", label + " resistance, in the safe stresses", units.label(Dimension.FORCE)),
                Math.abs(force) < noise ? 0 : force,
                Output.Role.ANSWER);
    }
}
