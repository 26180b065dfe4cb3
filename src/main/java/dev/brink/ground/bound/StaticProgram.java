package dev.brink.ground.bound;

import dev.brink.ground.field.Bernstein;
import dev.brink.ground.field.StressField;
import dev.brink.ground.problem.Band;
import dev.brink.ground.problem.Edge;
import dev.brink.ground.problem.Joint;
import dev.brink.ground.problem.Motion;
import dev.brink.ground.problem.RigidBody;
import dev.brink.ground.problem.Section;
import dev.brink.ground.problem.Split;
import dev.brink.numeric.Vec3;
import dev.brink.optimize.Affine;
import dev.brink.optimize.Solution;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The static theorem: stresses that are in equilibrium everywhere, and within yield at their control points and so
 * everywhere. Only equalities join one control point to another, which lets the optimiser eliminate the stresses.
 */
final class StaticProgram {
    private static final List<Vec3> AXES = List.of(Vec3.X, Vec3.Y);

    final Program program = new Program();
    private final Section section;
    private final Bernstein basis;
    private final int[] stresses;
    private final int[] firstCone;

    StaticProgram(Section section, StressElement element) {
        this.section = section;
        basis = element.basis();
        stresses = new int[section.cellCount() * basis.size()];
        firstCone = new int[section.cellCount() + 1];
        BitSet unstressed = UnstressedPoints.of(section, basis);
        for (int cell = 0; cell < section.cellCount(); cell++) {
            addStresses(cell, unstressed);
            balanceCell(cell);
        }
        for (Edge edge : section.edges()) {
            for (int step = 0; step <= basis.degree(); step++) {
                balanceEdge(edge, step);
            }
            if (section.joint(edge).isPresent()) {
                section.bands(edge).forEach(this::limitJoint);
            }
        }
        for (int body = 0; body < section.problem().bodies().size(); body++) {
            for (Motion freedom : section.problem().bodies().get(body).freedoms()) {
                balanceBody(body, freedom);
            }
        }
    }

    StressField stresses(Solution solution) {
        double[] values = new double[3 * stresses.length];
        for (int point = 0; point < stresses.length; point++) {
            Program.store(solution, stresses[point], values, 3 * point);
        }
        return new StressField(basis, values);
    }

    /**
     * The plastic flow in each cell that the multipliers of its yield conditions describe. Where there is no solution,
     * they show what stands in the way of one.
     */
    double[] dualFlow(Solution solution) {
        double[] flow = new double[section.cellCount()];
        Arrays.setAll(
                flow,
                cell -> IntStream.range(firstCone[cell], firstCone[cell + 1])
                        .mapToDouble(cone -> solution.coneMultipliers(cone)[0])
                        .sum());
        return flow;
    }

    private void addStresses(int cell, BitSet unstressed) {
        Vec3[] corners = section.mesh().cornerPoints(cell);
        for (int point = 0, at = cell * basis.size(); point < basis.size(); point++, at++) {
            stresses[at] = unstressed.get(at)
                    ? Program.NO_STRESS
                    : program.bearableStress(section.strength(cell), basis.place(point, corners));
        }
        firstCone[cell + 1] = program.coneCount();
    }

    /** −div σ = b, for each coefficient of the divergence. */
    private void balanceCell(int cell) {
        Bernstein lower = Bernstein.ofDegree(basis.degree() - 1);
        Vec3[] gradients = Program.areaGradients(section.mesh().cornerPoints(cell));
        Split<Vec3> force = section.bodyForce(cell);
        double area = section.area(cell);
        for (int point = 0; point < lower.size(); point++) {
            for (Vec3 axis : AXES) {
                Affine sum = new Affine();
                for (int corner = 0; corner < 3; corner++) {
                    int stress = stresses[cell * basis.size() + lower.raised(point, corner)];
                    Program.addComponent(sum, stress, axis, gradients[corner].times(-basis.degree()));
                }
                program.requireZero(program.subtractLoad(sum, force, axis.times(area)));
            }
        }
    }

    private void balanceEdge(Edge edge, int step) {
        int stress = onSide(edge.cell(), edge.side(), step);
        Vec3 normal = edge.normal();
        Vec3 at = edge.place(step, basis.degree());
        if (edge.beyond() instanceof Edge.Rigid rigid) {
            limitFriction(edge, stress, at, rigid.roughness());
            return;
        }
        for (Vec3 direction : List.of(normal, edge.tangent())) {
            Affine sum = Program.addComponent(new Affine(), stress, direction, normal);
            if (edge.beyond() instanceof Edge.Neighbour other) {
                int across = onSide(other.cell(), other.side(), basis.degree() - step);
                Program.addComponent(sum, across, direction, normal.times(-1));
                program.subtractLoad(sum, section.waters().drop(edge, at).map(normal::times), direction);
            } else {
                program.subtractLoad(sum, section.traction(edge, at), direction);
            }
            program.requireZero(sum);
        }
    }

    private void limitJoint(Band band) {
        Edge edge = band.side();
        Joint joint = band.joint();
        for (int step = 0; joint != null && step <= basis.degree(); step++) {
            int stress = onSide(edge.cell(), edge.side(), step);
            if (stress != Program.NO_STRESS) {
                Affine shear = Program.addComponent(new Affine(), stress, edge.tangent(), edge.normal());
                joint.limitTraction(
                        program, Program.addComponent(new Affine(), stress, edge.normal(), edge.normal()), shear);
                if (joint.isSmooth()) {
                    program.requireZero(shear);
                }
            }
        }
    }

    private void limitFriction(Edge edge, int stress, Vec3 at, double roughness) {
        if (roughness == 1 || stress == Program.NO_STRESS) {
            return;
        }
        Affine shear = Program.addComponent(new Affine(), stress, edge.tangent(), edge.normal());
        if (roughness == 0) {
            program.requireZero(shear);
        } else {
            Affine normal = Program.addComponent(new Affine(), stress, edge.normal(), edge.normal());
            section.strength(edge.cell()).limitTraction(program, at, normal, new Affine().add(1 / roughness, shear));
        }
    }

    /** What the body does to the ground in a motion is what its loads do to it. */
    private void balanceBody(int index, Motion motion) {
        RigidBody body = section.problem().bodies().get(index);
        Affine power = new Affine();
        for (Edge edge : section.edges()) {
            if (edge.beyond() instanceof Edge.Rigid rigid && rigid.body() == index) {
                Vec3 face = edge.normal().times(edge.length() / (basis.degree() + 1));
                for (int step = 0; step <= basis.degree(); step++) {
                    Vec3 velocity = motion.velocityAt(
                            edge.centroid(step, basis.degree()).minus(body.reference()));
                    Program.addComponent(power, onSide(edge.cell(), edge.side(), step), velocity, face);
                }
            }
        }
        program.requireZero(program.subtractLoad(power, section.power(body, motion)));
    }

    private int onSide(int cell, int side, int step) {
        return stresses[cell * basis.size() + basis.onSide(side, step)];
    }
}
