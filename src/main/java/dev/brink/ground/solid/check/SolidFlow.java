package dev.brink.ground.solid.check;

import dev.brink.ground.check.Residual.Condition;
import dev.brink.ground.field.Bernstein;
import dev.brink.ground.problem.Scales;
import dev.brink.ground.solid.field.TetBasis;
import dev.brink.ground.solid.field.Velocities;
import dev.brink.ground.solid.problem.Facet;
import dev.brink.ground.solid.problem.Mass;
import dev.brink.ground.solid.problem.SolidProblem.Hold;
import dev.brink.ground.solid.problem.Twist;
import dev.brink.ground.solid.strength.Strength;
import dev.brink.numeric.Tensor;
import dev.brink.numeric.Vec3;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * One coefficient of a mechanism's plastic flow: of the strain rate in a cell, or of the slip on a face, which is a
 * strain rate in a band of no thickness.
 *
 * @param partner the cell that shares the flow; the same one unless it is on a face inside the ground
 * @param weights the coefficient's polynomial in {@code cell}, as {@link TetBasis#mean} takes it
 * @param at the centre of mass of that polynomial
 * @param strain the coefficient times its polynomial's integral
 * @param soilStrain the part of it that the soil resists, which is less along a contact that is not rough
 */
public record SolidFlow(
        Condition condition,
        int cell,
        int partner,
        int[] weights,
        Strength strength,
        Vec3 at,
        Tensor strain,
        Tensor soilStrain) {
    public double dissipation() {
        return strength.dissipation(at, soilStrain);
    }

    /** The engineering shear strain, or its equivalent. */
    public double shearing() {
        return Math.sqrt(2) * soilStrain.deviator().norm();
    }

    /** Shares a value between the flow's cells. */
    public void addTo(double[] cells, double value) {
        cells[cell] += value / 2;
        cells[partner] += value / 2;
    }

    /** Visits all the flow of a mechanism. */
    public static void forEach(Mass mass, Scales scales, Velocities field, Consumer<SolidFlow> visitor) {
        for (int cell = 0; cell < mass.cellCount(); cell++) {
            inCell(mass, field, cell, visitor);
        }
        for (Facet facet : mass.facets()) {
            if (!(facet.beyond() instanceof Facet.Open)) {
                onFace(mass, field, facet, mass.slipStrength(facet, scales), visitor);
            }
        }
    }

    private static void inCell(Mass mass, Velocities field, int cell, Consumer<SolidFlow> visitor) {
        Vec3[] corners = mass.mesh().cornerPoints(cell);
        Gradients gradients = Gradients.of(corners);
        TetBasis rates = field.basis().lower();
        double share = field.basis().degree() * gradients.volume() / rates.size();
        for (int point = 0; point < rates.size(); point++) {
            Tensor strain = Tensor.ZERO;
            int[] weights = new int[4];
            for (int corner = 0; corner < 4; corner++) {
                Vec3 velocity = field.control(cell, rates.raised(point, corner));
                strain = strain.plus(
                        share, Tensor.product(velocity, gradients.ofCorners().get(corner)));
                weights[corner] = rates.exponent(point, corner) + 1;
            }
            Vec3 at = rates.centroid(point, corners);
            visitor.accept(new SolidFlow(Condition.FLOW, cell, cell, weights, mass.strength(cell), at, strain, strain));
        }
    }

    private static void onFace(Mass mass, Velocities field, Facet facet, Strength soil, Consumer<SolidFlow> visitor) {
        Bernstein face = field.basis().face();
        Vec3 share = facet.normal().times(facet.area() / face.size());
        int partner = facet.beyond() instanceof Facet.Neighbour other ? other.cell() : facet.cell();
        double roughness = facet.beyond() instanceof Hold hold ? hold.roughness() : 1;
        IntStream.range(0, face.size()).forEach(point -> {
            Vec3 inside = field.control(facet.cell(), field.basis().onFace(facet.corners(), point));
            Vec3 jump = beyond(mass, field, facet, point).minus(inside);
            Vec3 resisted = jump.minus(jump.perpendicularTo(facet.normal()).times(1 - roughness));
            visitor.accept(new SolidFlow(
                    partner == facet.cell() ? Condition.BOUNDARY_VELOCITY : Condition.SLIP,
                    facet.cell(),
                    partner,
                    facet.weights(k -> face.exponent(point, k)),
                    soil,
                    face.centroid(point, facet.points()),
                    Tensor.product(jump, share),
                    Tensor.product(resisted, share)));
        });
    }

    private static Vec3 beyond(Mass mass, Velocities field, Facet facet, int point) {
        if (facet.beyond() instanceof Facet.Neighbour other) {
            return field.control(other.cell(), field.basis().onFace(other.corners(), point));
        }
        Vec3 velocity = Vec3.ZERO;
        if (facet.beyond() instanceof Hold hold && hold.body() != Hold.SUPPORT) {
            List<Twist> freedoms = mass.problem().bodies().get(hold.body()).freedoms();
            Vec3 at = field.basis().face().place(point, facet.points());
            for (int k = 0; k < freedoms.size(); k++) {
                velocity = velocity.plus(freedoms.get(k).velocityAt(at).times(field.bodies()[hold.body()][k]));
            }
        }
        return velocity;
    }
}
