package dev.brink.ground.check;

import dev.brink.ground.field.Bernstein;
import dev.brink.ground.field.VelocityField;
import dev.brink.ground.problem.Section;
import dev.brink.ground.strength.Criterion;
import dev.brink.numeric.PlaneTensor;
import dev.brink.numeric.Vec3;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * The flow in a cell of round ground. The polynomial is V = 2πr·u, so that 2πr² times the strain rate is one too, of the
 * same degree: r∇V less V ⊗ r̂ in the plane, and the radial part of V around the axis.
 */
final class RoundFlow {
    private RoundFlow() {}

    static void inCell(Section section, VelocityField field, int cell, Consumer<Flow> visitor) {
        Vec3[] corners = section.mesh().cornerPoints(cell);
        Bernstein basis = field.basis();
        Vec3[] flux = new Vec3[basis.size()];
        Arrays.setAll(
                flux,
                point -> field.control(cell, point).times(section.idealisation().breadth(basis.place(point, corners))));
        PlaneTensor[] strains = timesRadius(Flow.strainRates(basis, point -> flux[point], corners), basis, corners);
        List<Mass> masses = Mass.overRadius(basis, corners);
        Criterion strength = section.strength(cell);
        for (int point = 0; point < basis.size(); point++) {
            if (basis.place(point, corners).x() > 0) {
                Mass mass = masses.get(point);
                PlaneTensor strain = strains[point]
                        .plus(new PlaneTensor(-flux[point].x(), 0, -flux[point].y() / 2))
                        .times(mass.size());
                double hoop = flux[point].x() * mass.size();
                PlaneTensor felt = lumped(strain, hoop);
                visitor.accept(new Flow(
                        cell,
                        cell,
                        Flow.INSIDE,
                        point,
                        mass.centre(),
                        strain,
                        hoop,
                        2 * felt.radius(),
                        strength.dissipation(mass.centroid(), felt),
                        strength.flowError(felt)));
            }
        }
    }

    private static PlaneTensor[] timesRadius(PlaneTensor[] rates, Bernstein basis, Vec3[] corners) {
        Bernstein lower = Bernstein.ofDegree(basis.degree() - 1);
        PlaneTensor[] product = new PlaneTensor[basis.size()];
        Arrays.fill(product, new PlaneTensor(0, 0, 0));
        for (int point = 0; point < rates.length; point++) {
            for (int corner = 0; corner < 3; corner++) {
                int raised = lower.raised(point, corner);
                product[raised] = product[raised].plus(
                        rates[point].times(lower.raisedShare(point, corner) * corners[corner].x()));
            }
        }
        return product;
    }

    /**
     * The middle principal stress takes no part in yield. So the most power is done when all extension meets the
     * largest stress and all shortening the smallest, as in this strain rate of the plane.
     */
    private static PlaneTensor lumped(PlaneTensor strain, double hoop) {
        double extension = Math.max(0, strain.mean() + strain.radius())
                + Math.max(0, strain.mean() - strain.radius())
                + Math.max(0, hoop);
        return new PlaneTensor(extension, 2 * strain.mean() + hoop - extension, 0);
    }
}
