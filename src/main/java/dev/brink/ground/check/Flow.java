package dev.brink.ground.check;

import dev.brink.ground.field.Bernstein;
import dev.brink.ground.field.VelocityField;
import dev.brink.ground.problem.Edge;
import dev.brink.ground.problem.Section;
import dev.brink.ground.strength.Criterion;
import dev.brink.mesh.Mesh;
import dev.brink.numeric.PlaneTensor;
import dev.brink.numeric.Vec3;
import java.util.List;
import java.util.function.Consumer;

/**
 * One coefficient of a mechanism's plastic flow: of the strain rate in a cell, or of the slip on an edge, which is a
 * strain rate in a band of no thickness.
 *
 * @param cell whose basis and side {@code point} and {@code side} refer to
 * @param partner the cell that shares the flow; the same one unless the edge is inside the ground
 * @param side {@link #INSIDE} for a strain rate
 * @param point a control point of the strain rate, or a step along the side
 * @param at the centre of mass of the coefficient's polynomial
 * @param strain the coefficient times its polynomial's integral
 * @param soilStrain the part of it that the soil resists, which is less along a contact that is not rough
 */
public record Flow(
        int cell,
        int partner,
        int side,
        int point,
        Criterion strength,
        Vec3 at,
        PlaneTensor strain,
        PlaneTensor soilStrain) {
    public static final int INSIDE = -1;

    public double dissipation() {
        return strength.dissipation(at, soilStrain);
    }

    /** The difference of the principal strains. */
    public double shearing() {
        return 2 * soilStrain.radius();
    }

    /** Shares a value between the flow's cells. */
    public void addTo(double[] cells, double value) {
        cells[cell] += value / 2;
        cells[partner] += value / 2;
    }

    /** Visits all the flow of a mechanism. */
    public static void forEach(Section section, VelocityField field, Consumer<Flow> visitor) {
        for (int cell = 0; cell < section.cellCount(); cell++) {
            inCell(section, field, cell, visitor);
        }
        for (Edge edge : section.edges()) {
            for (int step = 0; step <= field.basis().degree(); step++) {
                onEdge(section, field, edge, step, visitor);
            }
        }
    }

    private static void inCell(Section section, VelocityField field, int cell, Consumer<Flow> visitor) {
        Vec3[] corners = section.mesh().cornerPoints(cell);
        Slopes slopes = Slopes.of(corners, field.basis().degree());
        Bernstein rates = Bernstein.ofDegree(field.basis().degree() - 1);
        double share = section.area(cell) / rates.size();
        for (int point = 0; point < rates.size(); point++) {
            int at = point;
            Vec3 u = slopes.gradient(
                    corner -> field.control(cell, rates.raised(at, corner)).x());
            Vec3 v = slopes.gradient(
                    corner -> field.control(cell, rates.raised(at, corner)).y());
            PlaneTensor strain = new PlaneTensor(u.x(), v.y(), (u.y() + v.x()) / 2).times(share);
            visitor.accept(new Flow(
                    cell, cell, INSIDE, point, section.strength(cell), rates.centroid(point, corners), strain, strain));
        }
    }

    private static void onEdge(Section section, VelocityField field, Edge edge, int step, Consumer<Flow> visitor) {
        int degree = field.basis().degree();
        Vec3 inside = field.control(edge.cell(), field.basis().onSide(edge.side(), step));
        Criterion own = section.strength(edge.cell());
        if (edge.beyond() instanceof Edge.Neighbour other) {
            Vec3 across = field.control(other.cell(), field.basis().onSide(other.side(), degree - step));
            int from = section.mesh().corner(edge.cell(), edge.side());
            int to = section.mesh().corner(other.cell(), other.side());
            List<Vec3> seam = field.seams().get(Mesh.edgeKey(from, to));
            Vec3 between = seam == null ? across : seam.get(from < to ? step : degree - step);
            visitor.accept(slip(edge, step, degree, own, between.minus(inside)));
            if (seam != null) {
                visitor.accept(slip(edge, step, degree, section.strength(other.cell()), across.minus(between)));
            }
        } else if (edge.beyond() instanceof Edge.Rigid rigid) {
            Vec3 wall = Vec3.ZERO;
            if (!rigid.isSupport()) {
                Vec3 reference = section.problem().bodies().get(rigid.body()).reference();
                wall = field.bodies()
                        .get(rigid.body())
                        .velocityAt(edge.place(step, degree).minus(reference));
            }
            visitor.accept(slip(edge, step, degree, own, wall.minus(inside)));
        }
    }

    private static Flow slip(Edge edge, int step, int degree, Criterion strength, Vec3 jump) {
        Vec3 face = edge.normal().times(edge.length() / (degree + 1));
        int partner = edge.beyond() instanceof Edge.Neighbour other ? other.cell() : edge.cell();
        double roughness = edge.beyond() instanceof Edge.Rigid rigid ? rigid.roughness() : 1;
        Vec3 resisted = jump.towards(jump.perpendicularTo(edge.tangent()), 1 - roughness);
        return new Flow(
                edge.cell(),
                partner,
                edge.side(),
                step,
                strength,
                edge.centroid(step, degree),
                band(jump, face),
                band(resisted, face));
    }

    private static PlaneTensor band(Vec3 jump, Vec3 face) {
        return new PlaneTensor(
                jump.x() * face.x(), jump.y() * face.y(), (jump.x() * face.y() + jump.y() * face.x()) / 2);
    }
}
