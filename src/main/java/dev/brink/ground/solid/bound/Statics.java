package dev.brink.ground.solid.bound;

import dev.brink.ground.bound.Formulation;
import dev.brink.ground.field.Bernstein;
import dev.brink.ground.problem.Scales;
import dev.brink.ground.solid.check.StressesCheck;
import dev.brink.ground.solid.field.Stresses;
import dev.brink.ground.solid.field.TetBasis;
import dev.brink.ground.solid.problem.Facet;
import dev.brink.ground.solid.problem.Mass;
import dev.brink.ground.solid.problem.SolidProblem.Hold;
import dev.brink.ground.solid.problem.Twist;
import dev.brink.ground.solid.strength.Strength;
import dev.brink.ground.solid.strength.StressUnknowns;
import dev.brink.numeric.Mat3;
import dev.brink.numeric.Tensor;
import dev.brink.numeric.Vec3;
import dev.brink.optimize.Affine;
import dev.brink.optimize.ConicProblem;
import dev.brink.optimize.Outcome;
import dev.brink.optimize.Solution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * The static theorem: stresses that are in equilibrium everywhere, and within yield at their control points and so
 * everywhere.
 */
public final class Statics implements Formulation.Static<Stresses> {
    private final SolidProgram program = new SolidProgram();
    private final Mass mass;
    private final Scales scales;
    private final TetBasis basis;

    /** For each control point of each cell; absent where the stress must be zero. */
    private final List<Optional<Bearable>> points = new ArrayList<>();

    private record Bearable(StressUnknowns stress, int cone) {}

    public Statics(Mass mass, Scales scales, TetBasis basis) {
        this.mass = mass;
        this.scales = scales;
        this.basis = basis;
        BitSet unstressed = Unstressed.points(mass, basis);
        for (int cell = 0; cell < mass.cellCount(); cell++) {
            addStresses(cell, unstressed);
            balanceCell(cell);
        }
        for (Facet facet : mass.facets()) {
            for (int point = 0; point < basis.face().size(); point++) {
                balanceFace(facet, point);
            }
        }
        for (int body = 0; body < mass.problem().bodies().size(); body++) {
            for (Twist freedom : mass.problem().bodies().get(body).freedoms()) {
                balanceBody(body, freedom);
            }
        }
    }

    @Override
    public ConicProblem seeking() {
        return program.seeking(mass.problem().sense());
    }

    @Override
    public ConicProblem unloaded() {
        return program.unloaded();
    }

    @Override
    public Checked<Stresses> check(Solution solution) {
        double[] values = new double[6 * points.size()];
        for (int point = 0; point < points.size(); point++) {
            points.get(point)
                    .map(bearable -> bearable.stress.value(solution))
                    .orElse(Tensor.ZERO)
                    .store(values, 6 * point);
        }
        Stresses stresses = new Stresses(basis, values);
        return new Checked<>(
                solution.outcome() == Outcome.UNBOUNDED
                        ? StressesCheck.ofRay(mass, scales, stresses)
                        : StressesCheck.of(mass, scales, stresses),
                () -> stresses);
    }

    @Override
    public double[] dualFlow(Solution solution) {
        double[] flow = new double[mass.cellCount()];
        for (int point = 0; point < points.size(); point++) {
            flow[point / basis.size()] += points.get(point)
                    .map(bearable -> Arrays.stream(solution.coneMultipliers(bearable.cone))
                            .reduce(0, Math::hypot))
                    .orElse(0.0);
        }
        return flow;
    }

    private void addStresses(int cell, BitSet unstressed) {
        Vec3[] corners = mass.mesh().cornerPoints(cell);
        for (int point = 0; point < basis.size(); point++) {
            if (unstressed.get(points.size())) {
                points.add(Optional.empty());
            } else {
                StressUnknowns stress = StressUnknowns.in(program.builder);
                int cone = mass.strength(cell).limit(program.builder, basis.place(point, corners), stress);
                points.add(Optional.of(new Bearable(stress, cone)));
            }
        }
    }

    /** −div σ = b, for each coefficient of the divergence. */
    private void balanceCell(int cell) {
        Vec3[] gradients = new Vec3[4];
        Arrays.setAll(
                gradients,
                k -> SolidProgram.volumeGradient(mass.mesh(), cell, k).times(-basis.degree()));
        double volume = mass.mesh().volume(cell);
        for (int point = 0; point < basis.lower().size(); point++) {
            for (Vec3 axis : SolidProgram.AXES) {
                Affine sum = new Affine();
                for (int corner = 0; corner < 4; corner++) {
                    add(sum, cell, basis.lower().raised(point, corner), axis, gradients[corner]);
                }
                requireZero(program.subtractLoad(sum, mass.bodyForce(cell).map(axis.times(volume)::dot)));
            }
        }
    }

    private void balanceFace(Facet facet, int point) {
        Vec3 at = basis.face().place(point, facet.points());
        Mat3 frame = facet.frame();
        Affine[] traction = new Affine[3];
        Arrays.setAll(
                traction,
                k -> add(new Affine(), facet.cell(), basis.onFace(facet.corners(), point), frame.row(k), frame.x()));
        if (facet.beyond() instanceof Hold hold) {
            limitFriction(mass.strength(facet.cell()), at, hold.roughness(), traction);
            return;
        }
        for (int k = 0; k < 3; k++) {
            if (facet.beyond() instanceof Facet.Neighbour other) {
                add(
                        traction[k],
                        other.cell(),
                        basis.onFace(other.corners(), point),
                        frame.row(k),
                        frame.x().times(-1));
            } else {
                program.subtractLoad(traction[k], mass.traction(facet, at).map(frame.row(k)::dot));
            }
            requireZero(traction[k]);
        }
    }

    /** A contact of roughness r bears (σn, τ) where the soil bears (σn, τ/r). */
    private void limitFriction(Strength strength, Vec3 at, double roughness, Affine[] traction) {
        if (roughness == 0) {
            requireZero(traction[1]);
            requireZero(traction[2]);
        } else if (roughness < 1) {
            List<Affine> bearable = program.bearableTraction(strength, at, true);
            for (int k = 0; k < 3; k++) {
                requireZero(traction[k].add(k == 0 ? -1 : -roughness, bearable.get(k)));
            }
        }
    }

    /** What the body does to the ground in a motion is what its loads do to it. */
    private void balanceBody(int body, Twist motion) {
        Bernstein face = basis.face();
        Affine power = new Affine();
        for (Facet facet : mass.contact(body)) {
            Vec3 share = facet.normal().times(facet.area() / face.size());
            for (int point = 0; point < face.size(); point++) {
                Vec3 velocity = motion.velocityAt(face.centroid(point, facet.points()));
                add(power, facet.cell(), basis.onFace(facet.corners(), point), velocity, share);
            }
        }
        requireZero(program.subtractLoad(power, mass.power(body, motion)));
    }

    /** Adds a·σ·b at a control point. */
    private Affine add(Affine sum, int cell, int point, Vec3 a, Vec3 b) {
        points.get(cell * basis.size() + point).ifPresent(bearable -> bearable.stress.addComponent(sum, a, b));
        return sum;
    }

    private void requireZero(Affine expression) {
        program.builder.requireZero(expression);
    }
}
