package dev.brink.ground.check;

import dev.brink.ground.field.Bernstein;
import dev.brink.ground.field.VelocityField;
import dev.brink.ground.problem.Band;
import dev.brink.ground.problem.Edge;
import dev.brink.ground.problem.Joint;
import dev.brink.ground.problem.Section;
import dev.brink.ground.strength.Criterion;
import dev.brink.numeric.PlaneTensor;
import dev.brink.numeric.Vec3;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/**
 * One coefficient of a mechanism's plastic flow: of the strain rate in a cell, or of the slip on an edge, which is a
 * strain rate in a band of no thickness.
 *
 * @param cell whose pore pressure it works against, and whose basis and side {@code point} and {@code side} refer to
 * @param partner the cell that shares the flow; the same one unless the edge is inside the ground
 * @param side {@link #INSIDE} for a strain rate
 * @param point a control point of the strain rate, or a step along the side
 * @param centre the barycentric coordinates of its polynomial's centre of mass
 * @param strain the coefficient times its polynomial's integral
 * @param hoop the same around the axis of round ground
 * @param shearing the difference of the principal strains that are resisted, which is less on a smoother contact
 * @param error by how much its dilation misses the flow rule
 */
public record Flow(
        int cell,
        int partner,
        int side,
        int point,
        double[] centre,
        PlaneTensor strain,
        double hoop,
        double shearing,
        double dissipation,
        double error) {
    public static final int INSIDE = -1;

    public double dilation() {
        return 2 * strain.mean() + hoop;
    }

    /** Shares a value between the flow's cells. */
    public void addTo(double[] cells, double value) {
        cells[cell] += value / 2;
        cells[partner] += value / 2;
    }

    /** Visits all the flow of a mechanism. */
    public static void forEach(Section section, VelocityField field, Consumer<Flow> visitor) {
        for (int cell = 0; cell < section.cellCount(); cell++) {
            if (section.idealisation().isRound()) {
                RoundFlow.inCell(section, field, cell, visitor);
            } else {
                inCell(section, field, cell, visitor);
            }
        }
        for (Edge edge : section.edges()) {
            onEdge(section, field, edge, visitor);
        }
    }

    private static void inCell(Section section, VelocityField field, int cell, Consumer<Flow> visitor) {
        Vec3[] corners = section.mesh().cornerPoints(cell);
        Bernstein lower = Bernstein.ofDegree(field.basis().degree() - 1);
        Criterion strength = section.strength(cell);
        PlaneTensor[] rates = strainRates(field.basis(), point -> field.control(cell, point), corners);
        for (int point = 0; point < rates.length; point++) {
            PlaneTensor strain = rates[point].times(section.area(cell) / rates.length);
            double dissipation = strength.dissipation(lower.centroid(point, corners), strain);
            visitor.accept(new Flow(
                    cell,
                    cell,
                    INSIDE,
                    point,
                    lower.centre(point),
                    strain,
                    0,
                    2 * strain.radius(),
                    dissipation,
                    strength.flowError(strain)));
        }
    }

    /** The coefficients of a polynomial's symmetric gradient, from its own. */
    static PlaneTensor[] strainRates(Bernstein basis, IntFunction<Vec3> velocity, Vec3[] corners) {
        Slopes slopes = Slopes.of(corners, basis.degree());
        Bernstein lower = Bernstein.ofDegree(basis.degree() - 1);
        PlaneTensor[] rates = new PlaneTensor[lower.size()];
        Arrays.setAll(rates, point -> {
            Vec3 u = slopes.gradient(
                    corner -> velocity.apply(lower.raised(point, corner)).x());
            Vec3 v = slopes.gradient(
                    corner -> velocity.apply(lower.raised(point, corner)).y());
            return new PlaneTensor(u.x(), v.y(), (u.y() + v.x()) / 2);
        });
        return rates;
    }

    /** The bands share the jump between them, as the seams say. */
    private static void onEdge(Section section, VelocityField field, Edge edge, Consumer<Flow> visitor) {
        int degree = field.basis().degree();
        List<Band> bands = section.bands(edge);
        List<Vec3> seams = field.seams().getOrDefault(edge.number(), List.of());
        for (int step = 0; step <= degree; step++) {
            Vec3 near = field.control(edge.cell(), field.basis().onSide(edge.side(), step));
            for (int k = 0; k < bands.size(); k++) {
                int seam = k * (degree + 1) + step;
                Vec3 far = k + 1 < bands.size() && seam < seams.size()
                        ? seams.get(seam)
                        : beyond(section, field, edge, step);
                Band band = bands.get(k);
                visitor.accept(
                        band.side().cell() == edge.cell()
                                ? slip(section, band, step, degree, far.minus(near))
                                : slip(section, band, degree - step, degree, near.minus(far)));
                near = far;
            }
        }
    }

    private static Vec3 beyond(Section section, VelocityField field, Edge edge, int step) {
        int degree = field.basis().degree();
        if (edge.beyond() instanceof Edge.Neighbour other) {
            return field.control(other.cell(), field.basis().onSide(other.side(), degree - step));
        }
        if (edge.beyond() instanceof Edge.Rigid rigid && !rigid.isSupport()) {
            Vec3 reference = section.problem().bodies().get(rigid.body()).reference();
            return field.bodies()
                    .get(rigid.body())
                    .velocityAt(edge.place(step, degree).minus(reference));
        }
        return Vec3.ZERO;
    }

    private static Flow slip(Section section, Band band, int step, int degree, Vec3 jump) {
        Edge edge = band.side();
        Vec3 swept = jump.times(section.idealisation().area(edge, step, degree));
        double[] centre = edge.coordinates((step + 1.0) / (degree + 2));
        int partner = edge.beyond() instanceof Edge.Neighbour other ? other.cell() : edge.cell();
        PlaneTensor strain = strain(swept, edge.normal());
        Joint joint = band.joint();
        if (joint != null) {
            double opening = swept.dot(edge.normal());
            double slip = swept.dot(edge.tangent());
            return new Flow(
                    edge.cell(),
                    partner,
                    edge.side(),
                    step,
                    centre,
                    strain,
                    0,
                    swept.norm(),
                    joint.dissipation(opening, slip),
                    joint.flowError(opening, slip));
        }
        double roughness = edge.beyond() instanceof Edge.Rigid rigid ? rigid.roughness() : 1;
        PlaneTensor resisted =
                strain(swept.towards(swept.perpendicularTo(edge.tangent()), 1 - roughness), edge.normal());
        Criterion soil = section.strength(edge.cell());
        return new Flow(
                edge.cell(),
                partner,
                edge.side(),
                step,
                centre,
                strain,
                0,
                2 * resisted.radius(),
                soil.dissipation(edge.centroid(step, degree), resisted),
                soil.flowError(resisted));
    }

    private static PlaneTensor strain(Vec3 jump, Vec3 normal) {
        return new PlaneTensor(
                jump.x() * normal.x(), jump.y() * normal.y(), (jump.x() * normal.y() + jump.y() * normal.x()) / 2);
    }
}
