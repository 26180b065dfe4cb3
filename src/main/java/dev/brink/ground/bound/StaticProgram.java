package dev.brink.ground.bound;

import dev.brink.ground.field.Bernstein;
import dev.brink.ground.field.Radii;
import dev.brink.ground.field.StressField;
import dev.brink.ground.problem.Band;
import dev.brink.ground.problem.Edge;
import dev.brink.ground.problem.Idealisation;
import dev.brink.ground.problem.IllPosedException;
import dev.brink.ground.problem.Joint;
import dev.brink.ground.problem.Motion;
import dev.brink.ground.problem.RigidBody;
import dev.brink.ground.problem.Section;
import dev.brink.numeric.Vec3;
import dev.brink.optimize.Affine;
import dev.brink.optimize.Solution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The static theorem: stresses that are in equilibrium everywhere, and within yield at their control points and so
 * everywhere. Only equalities join one control point to another, which lets the optimiser eliminate the stresses.
 */
final class StaticProgram {

    final Program program = new Program();
    private final Section section;
    private final Idealisation idealisation;
    private final Bernstein basis;
    private final int[] stresses;
    private final FarStresses far;

    /** The cell of each cone that limits its stresses, or the tractions on its edges. */
    private final List<Integer> cellOfCone = new ArrayList<>();

    StaticProgram(Section section, StressElement element) {
        this.section = section;
        idealisation = section.idealisation();
        basis = element.basis();
        if (idealisation.isRound() && basis.degree() < 2) {
            throw new IllPosedException(
                    "round ground needs quadratic or cubic stresses, since linear ones cannot balance it everywhere");
        }
        stresses = new int[section.cellCount() * basis.size()];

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
            claimCones(edge.cell());
        }
        for (int body = 0; body < section.problem().bodies().size(); body++) {
            for (Motion freedom : section.problem().bodies().get(body).freedoms()) {
                balanceBody(body, freedom);
            }
        }
        far = new FarStresses(
                program,
                section,
                basis.degree(),
                (edge, step) -> onSide(edge.cell(), edge.side(), step),
                this::claimCones);
    }

    StressField stresses(Solution solution) {
        double[] values = new double[3 * stresses.length];
        for (int point = 0; point < stresses.length; point++) {
            Program.store(solution, stresses[point], values, 3 * point);
        }
        Radii radii = Radii.of(section, basis);
        double[] hoops = new double[radii.values().length];
        Arrays.setAll(hoops, point -> Program.hoop(solution, stresses[point]));
        radii.fillAxis(basis, values);
        radii.fillAxis(basis, hoops);
        return new StressField(basis, values, hoops, radii, far.stresses(solution));
    }

    /**
     * The plastic flow in each cell that the multipliers of its yield conditions describe. Where there is no solution,
     * they show what stands in the way of one.
     */
    double[] dualFlow(Solution solution) {
        double[] flow = new double[section.cellCount()];
        for (int cone = 0; cone < cellOfCone.size(); cone++) {
            flow[cellOfCone.get(cone)] += solution.coneMultipliers(cone)[0];
        }
        return flow;
    }

    private void addStresses(int cell, BitSet unstressed) {
        Vec3[] corners = section.mesh().cornerPoints(cell);
        for (int point = 0, at = cell * basis.size(); point < basis.size(); point++, at++) {
            if (unstressed.get(at) || idealisation.breadth(basis.place(point, corners)) == 0) {
                stresses[at] = Program.NO_STRESS;
            } else if (idealisation.isRound()) {
                stresses[at] = program.bearableRoundStress(section.strength(cell), basis.placeOnRing(point, corners));
            } else {
                stresses[at] = program.bearableStress(section.strength(cell), basis.place(point, corners));
            }
        }
        claimCones(cell);
    }

    private void claimCones(int cell) {
        while (cellOfCone.size() < program.coneCount()) {
            cellOfCone.add(cell);
        }
    }

    /** −div σ = b, for each coefficient of the divergence. */
    private void balanceCell(int cell) {
        Affine[] across = unbalance(cell, Vec3.X);
        Affine[] up = unbalance(cell, Vec3.Y);
        Arrays.stream(idealisation.isRound() ? withHoop(cell, across) : across).forEach(program::requireZero);
        Arrays.stream(up).forEach(program::requireZero);
    }

    /** The coefficients of −div(tσ) − tb along an axis, times the area, where t is the breadth. */
    private Affine[] unbalance(int cell, Vec3 axis) {
        Bernstein lower = Bernstein.ofDegree(basis.degree() - 1);
        Vec3[] corners = section.mesh().cornerPoints(cell);
        Vec3[] gradients = Program.areaGradients(corners);
        Affine[] sums = new Affine[lower.size()];
        for (int point = 0; point < sums.length; point++) {
            Affine sum = new Affine();
            for (int corner = 0; corner < 3; corner++) {
                int raised = lower.raised(point, corner);
                double factor = -basis.degree() * idealisation.breadth(basis.place(raised, corners));
                Program.addComponent(
                        sum, stresses[cell * basis.size() + raised], axis, gradients[corner].times(factor));
            }
            double volume = section.area(cell) * idealisation.breadth(lower.place(point, corners));
            sums[point] = program.subtractLoad(sum, section.bodyForce(cell), axis.times(volume));
        }
        return sums;
    }

    /** The hoop stress makes up the radial unbalance. Times the radius, both are polynomials of the stresses' degree. */
    private Affine[] withHoop(int cell, Affine[] radial) {
        Bernstein lower = Bernstein.ofDegree(basis.degree() - 1);
        Vec3[] corners = section.mesh().cornerPoints(cell);
        Affine[] sums = new Affine[basis.size()];
        Arrays.setAll(
                sums,
                point -> Program.addHoop(
                        new Affine(),
                        stresses[cell * basis.size() + point],
                        section.area(cell) * idealisation.breadth(basis.place(point, corners))));
        for (int point = 0; point < lower.size(); point++) {
            for (int corner = 0; corner < 3; corner++) {
                sums[lower.raised(point, corner)].add(
                        lower.raisedShare(point, corner) * corners[corner].x(), radial[point]);
            }
        }
        return IntStream.range(0, sums.length)
                .filter(point -> basis.place(point, corners).x() > 0)
                .mapToObj(point -> sums[point])
                .toArray(Affine[]::new);
    }

    private void balanceEdge(Edge edge, int step) {
        int stress = onSide(edge.cell(), edge.side(), step);
        Vec3 normal = edge.normal();
        Vec3 at = idealisation.place(edge, step, basis.degree());
        if (idealisation.area(edge, step, basis.degree()) == 0) {
            return;
        }
        if (edge.beyond() instanceof Edge.Rigid rigid) {
            program.limitOnContact(stress, normal, rigid.roughness(), section.strength(edge.cell()), at);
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
            program.limitOnJoint(onSide(edge.cell(), edge.side(), step), edge.normal(), joint);
        }
    }

    /** What the body does to the ground in a motion is what its loads do to it. */
    private void balanceBody(int index, Motion motion) {
        RigidBody body = section.problem().bodies().get(index);
        Affine power = new Affine();
        for (Edge edge : section.edges()) {
            if (edge.beyond() instanceof Edge.Rigid rigid && rigid.body() == index) {
                for (int step = 0; step <= basis.degree(); step++) {
                    Vec3 face = edge.normal().times(idealisation.area(edge, step, basis.degree()));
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
