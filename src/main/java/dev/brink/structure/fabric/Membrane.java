package dev.brink.structure.fabric;

import dev.brink.numeric.Mat3;
import dev.brink.numeric.PlaneTensor;
import dev.brink.numeric.Vec3;
import dev.brink.structure.element.Configuration;
import dev.brink.structure.element.Prediction;
import dev.brink.structure.element.Response;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The constant-strain triangle in its side-length form. Green's strain is linear in the squares of the sides' lengths,
 * E = Σ tₖ (eₖ − e⁰ₖ), so motions of any size are exact.
 */
public final class Membrane implements Tensile {
    private final int[] nodes;
    private final Vec3[] points;
    private final Cloth cloth;
    private final Reference reference;
    private final boolean elastic;

    /**
     * The shape from which strain is measured, in the axes of warp and fill.
     *
     * @param gradients of each corner's shape function
     * @param stress the stress in it
     */
    private record Reference(Vec3[] sides, double area, Vec3[] gradients, Vec3 stress) {
        static Reference of(Lines lines, Vec3 warp, PlaneTensor stress) {
            Vec3[] sides = lines.vectors();
            Vec3 twiceArea = sides[0].cross(sides[1]);
            Vec3 normal = twiceArea.unit();
            Vec3 laid = warp.perpendicularTo(normal);
            Vec3 first = laid.norm() > 1e-9 * warp.norm() ? laid.unit() : sides[0].unit();
            Mat3 axes = new Mat3(first, normal.cross(first), normal);
            Vec3[] gradients = new Vec3[3];
            Arrays.setAll(
                    gradients, i -> axes.times(normal.cross(sides[(i + 1) % 3])).times(1 / twiceArea.norm()));
            return new Reference(
                    sides, twiceArea.norm() / 2, gradients, new Vec3(stress.xx(), stress.yy(), stress.xy()));
        }

        /** tₖ = −sym(∇ξᵢ ⊗ ∇ξⱼ), for the corners of side k. */
        Vec3 strainOf(int side) {
            Vec3 a = gradients[side];
            Vec3 b = gradients[(side + 1) % 3];
            return new Vec3(-a.x() * b.x(), -a.y() * b.y(), -a.x() * b.y() - a.y() * b.x());
        }
    }

    /**
     * What a membrane carries.
     *
     * @param stress force per present length, with its first axis along the warp as it now lies
     * @param warp that axis
     * @param across the second axis
     */
    public record Carried(PlaneTensor stress, Vec3 warp, Vec3 across, Weave.Regime regime) {}

    /** With the cloth's prestress on the undeformed corners. */
    public Membrane(int[] nodes, Vec3[] points, Cloth cloth) {
        this(
                nodes,
                points,
                cloth,
                Reference.of(
                        new Lines(3, new Vec3[] {
                            points[1].minus(points[0]), points[2].minus(points[1]), points[0].minus(points[2])
                        }),
                        cloth.warp().apply(Vec3.mean(points)),
                        cloth.prestress()),
                true);
    }

    private Membrane(int[] nodes, Vec3[] points, Cloth cloth, Reference reference, boolean elastic) {
        this.nodes = nodes;
        this.points = points;
        this.cloth = cloth;
        this.reference = reference;
        this.elastic = elastic;
    }

    @Override
    public int[] nodes() {
        return nodes;
    }

    @Override
    public double[] force(Configuration configuration) {
        Lines lines = lines(configuration);
        return lines.force(densities(stress(lines).value()));
    }

    @Override
    public Response respond(Configuration configuration, @Nullable Prediction prediction) {
        Lines lines = lines(configuration);
        Weave.Stress stress = stress(lines);
        Mat3 kept = cloth.weave().stiffness().times(elastic ? KEPT : 0);
        Mat3 tangent = stress.tangent().plus(kept);
        double[][] derivatives = new double[3][];
        Arrays.setAll(derivatives, k -> densities(tangent.times(reference.strainOf(k))));
        Vec3 tension = stress.value().plus(kept.times(new Vec3(1, 1, 0)));
        return new Response(lines.force(densities(stress.value())), lines.stiffness(densities(tension), derivatives));
    }

    @Override
    public Response stressRate(Configuration configuration, double[] rate) {
        Lines lines = lines(configuration);
        double[] densities = densities(stress(lines).tangent().times(strainOf(lines.rates(nodes, rate))));
        return new Response(lines.force(densities), lines.stiffness(densities, new double[3][3]));
    }

    /** Cauchy's stress, σ = F S Fᵀ / J. */
    public Carried carried(Configuration configuration) {
        Lines lines = lines(configuration);
        Vec3[] sides = lines.vectors();
        Vec3[] gradients = reference.gradients;
        Vec3 warp = sides[0].times(gradients[1].x()).minus(sides[2].times(gradients[2].x()));
        Vec3 fill = sides[0].times(gradients[1].y()).minus(sides[2].times(gradients[2].y()));
        Vec3 across = fill.perpendicularTo(warp.unit()).unit();
        double f11 = warp.norm();
        double f12 = fill.dot(warp.unit());
        double f22 = fill.dot(across);
        Weave.Stress stress = stress(lines);
        Vec3 s = stress.value();
        PlaneTensor pushed = new PlaneTensor(
                f11 * f11 * s.x() + 2 * f11 * f12 * s.z() + f12 * f12 * s.y(),
                f22 * f22 * s.y(),
                f22 * (f11 * s.z() + f12 * s.y()));
        return new Carried(pushed.times(1 / (f11 * f22)), warp.unit(), across, stress.regime());
    }

    @Override
    public boolean asksForStress() {
        return true;
    }

    @Override
    public Membrane forming(Configuration shape) {
        Vec3 centre = Vec3.mean(IntStream.range(0, 3)
                .mapToObj(i -> points[i].plus(shape.displacement(nodes[i])))
                .toArray(Vec3[]::new));
        return new Membrane(
                nodes, points, cloth, Reference.of(lines(shape), cloth.warp().apply(centre), cloth.prestress()), false);
    }

    @Override
    public Membrane settled(Configuration shape) {
        Carried carried = carried(shape);
        return new Membrane(nodes, points, cloth, Reference.of(lines(shape), carried.warp, carried.stress), true);
    }

    @Override
    public double deviation(Configuration shape) {
        PlaneTensor asked = cloth.prestress();
        PlaneTensor error = carried(shape).stress.plus(asked.times(-1));
        return (Math.abs(error.mean()) + error.radius()) / (asked.mean() + asked.radius());
    }

    /** How far it is from wrinkling, as a stress; negative once it wrinkles. */
    public double tautness(Configuration configuration) {
        return cloth.weave().tautness(reference.stress, elastic ? strain(lines(configuration)) : Vec3.ZERO);
    }

    /** Its normal, as long as its area. */
    public Vec3 areaVector(Configuration configuration) {
        Vec3[] sides = lines(configuration).vectors();
        return sides[0].cross(sides[1]).times(0.5);
    }

    /** 1 for an equilateral triangle, and 0 for one that has collapsed to a line. */
    public double quality(Configuration configuration) {
        return 4
                * Math.sqrt(3)
                * areaVector(configuration).norm()
                / Stream.of(lines(configuration).vectors())
                        .mapToDouble(side -> side.dot(side))
                        .sum();
    }

    private Lines lines(Configuration configuration) {
        return Lines.of(nodes, points, configuration);
    }

    private Weave.Stress stress(Lines lines) {
        if (!elastic) {
            return new Weave.Stress(reference.stress, Mat3.diagonal(Vec3.ZERO), Weave.Regime.TAUT);
        }
        return cloth.weave().stress(reference.stress, strain(lines));
    }

    private Vec3 strain(Lines lines) {
        double[] growth = new double[3];
        Arrays.setAll(
                growth,
                k -> lines.vectors()[k].minus(reference.sides[k]).dot(lines.vectors()[k].plus(reference.sides[k])) / 2);
        return strainOf(growth);
    }

    private Vec3 strainOf(double[] measures) {
        return IntStream.range(0, 3)
                .mapToObj(k -> reference.strainOf(k).times(measures[k]))
                .reduce(Vec3.ZERO, Vec3::plus);
    }

    private double[] densities(Vec3 stress) {
        double[] densities = new double[3];
        Arrays.setAll(densities, k -> reference.area * reference.strainOf(k).dot(stress));
        return densities;
    }
}
