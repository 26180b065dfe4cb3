package dev.brink.ground.bound;

import dev.brink.ground.check.Mass;
import dev.brink.ground.field.Bernstein;
import dev.brink.ground.field.Radii;
import dev.brink.ground.field.VelocityField;
import dev.brink.ground.problem.Band;
import dev.brink.ground.problem.Edge;
import dev.brink.ground.problem.Idealisation;
import dev.brink.ground.problem.Joint;
import dev.brink.ground.problem.Motion;
import dev.brink.ground.problem.RigidBody;
import dev.brink.ground.problem.Section;
import dev.brink.ground.problem.Split;
import dev.brink.ground.strength.Criterion;
import dev.brink.numeric.DisjointSets;
import dev.brink.numeric.Vec3;
import dev.brink.optimize.Affine;
import dev.brink.optimize.Solution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The kinematic theorem, posed as its dual: a bearable stress for each control point of the strain rate and a bearable
 * traction for each of a slip, in balance with the loads for every velocity. The multipliers of those equations are
 * the mechanism. The optimiser eliminates the stresses and so factors a matrix with one row for each velocity.
 */
final class KinematicProgram {
    final Program program = new Program();
    private final Section section;
    private final Idealisation idealisation;
    private final Bernstein basis;
    private final int degree;

    /** The virtual power of each velocity. */
    private final List<Affine> equations = new ArrayList<>();

    /** The equation of the x velocity at each control point of each cell; that of y follows it. */
    private final int[] velocities;

    private final int[] firstFreedom;
    private final Map<Integer, int[]> seams = new HashMap<>();

    /** A place whose velocity is a combination of unknowns. */
    private interface Mover {
        /** Adds the power of a force: a direction times an expression. */
        void receive(Vec3 direction, Affine size);
    }

    KinematicProgram(Section section, VelocityElement element) {
        this.section = section;
        idealisation = section.idealisation();
        basis = element.basis();
        degree = basis.degree();
        velocities = numberVelocities(element);
        firstFreedom =
                section.problem().bodies().stream().mapToInt(this::addBody).toArray();
        for (int cell = 0; cell < section.cellCount(); cell++) {
            addCell(cell);
        }
        for (Edge edge : section.edges()) {
            if (!isWelded(edge, element)) {
                addEdge(edge);
            }
        }
        equations.forEach(program::requireZero);
        equations.clear();
    }

    VelocityField velocities(Solution solution) {
        double[] values = new double[2 * velocities.length];
        Arrays.setAll(values, i -> solution.equalityMultiplier(velocities[i / 2] + i % 2));
        List<Motion> motions = new ArrayList<>();
        for (int body = 0; body < firstFreedom.length; body++) {
            Motion motion = Motion.REST;
            int equation = firstFreedom[body];
            for (Motion freedom : section.problem().bodies().get(body).freedoms()) {
                motion = motion.plus(solution.equalityMultiplier(equation++), freedom);
            }
            motions.add(motion);
        }
        Map<Integer, List<Vec3>> lines = new HashMap<>();
        seams.forEach((key, points) -> lines.put(
                key,
                Arrays.stream(points)
                        .mapToObj(x -> new Vec3(solution.equalityMultiplier(x), solution.equalityMultiplier(x + 1), 0))
                        .toList()));
        Radii radii = Radii.of(section, basis);
        radii.fillAxis(basis, values);
        return new VelocityField(basis, values, motions, lines, radii);
    }

    private int[] numberVelocities(VelocityElement element) {
        int[] numbers = new int[section.cellCount() * basis.size()];
        DisjointSets shared = new DisjointSets(numbers.length);
        for (Edge edge : section.edges()) {
            if (isWelded(edge, element) && edge.beyond() instanceof Edge.Neighbour other) {
                for (int step = 0; step <= degree; step++) {
                    shared.join(
                            onSide(edge.cell(), edge.side(), step), onSide(other.cell(), other.side(), degree - step));
                }
            }
        }
        for (int point = 0; point < numbers.length; point++) {
            numbers[point] = shared.first(point) == point ? addVelocity() : numbers[shared.first(point)];
        }
        return numbers;
    }

    private boolean isWelded(Edge edge, VelocityElement element) {
        return !element.slips()
                && edge.beyond() instanceof Edge.Neighbour
                && section.bands(edge).size() == 1;
    }

    private int addVelocity() {
        equations.add(new Affine());
        equations.add(new Affine());
        return equations.size() - 2;
    }

    private int addBody(RigidBody body) {
        int first = equations.size();
        body.freedoms()
                .forEach(freedom -> equations.add(program.subtractLoad(new Affine(), section.power(body, freedom))));
        return first;
    }

    private void addCell(int cell) {
        Vec3[] corners = section.mesh().cornerPoints(cell);
        if (idealisation.isRound()) {
            addRoundStresses(cell, corners);
        } else {
            Bernstein rates = Bernstein.ofDegree(degree - 1);
            for (int point = 0; point < rates.size(); point++) {
                int stress = program.bearableStress(section.strength(cell), rates.centroid(point, corners));
                addPower(cell, corners, point, stress, 1.0 / rates.size());
            }
        }
        for (int point = 0; point < basis.size(); point++) {
            double volume = section.area(cell) / basis.size() * idealisation.breadth(basis.place(point, corners));
            addLoad(velocities[cell * basis.size() + point], section.bodyForce(cell), volume);
        }
    }

    /** The polynomial is V = 2πr·u. Then 2πr² times the strain rate is r∇V − V ⊗ r̂, and around the axis V·r̂. */
    private void addRoundStresses(int cell, Vec3[] corners) {
        // Rounded corners would admit flow that the exact criterion forbids.
        Criterion strength = section.strength(cell).exact();
        List<Mass> masses = Mass.overRadius(basis, corners);
        int[] stresses = new int[basis.size()];
        for (int point = 0; point < stresses.length; point++) {
            double share = masses.get(point).size() * idealisation.breadth(basis.place(point, corners));
            int stress = share > 0
                    ? program.bearableRoundStress(strength, masses.get(point).centroid())
                    : Program.NO_STRESS;
            int x = velocities[cell * basis.size() + point];
            Program.addHoop(equations.get(x), stress, share);
            Program.addComponent(equations.get(x), stress, Vec3.X, Vec3.X.times(-share));
            Program.addComponent(equations.get(x + 1), stress, Vec3.Y, Vec3.X.times(-share));
            stresses[point] = stress;
        }
        Bernstein rates = Bernstein.ofDegree(degree - 1);
        for (int point = 0; point < rates.size(); point++) {
            for (int corner = 0; corner < 3; corner++) {
                int raised = rates.raised(point, corner);
                double share = rates.raisedShare(point, corner)
                        * corners[corner].x()
                        * masses.get(raised).size();
                addPower(cell, corners, point, stresses[raised], share / section.area(cell));
            }
        }
    }

    /** Adds the power of a stress on one coefficient of the strain rate in the plane, over a share of the cell's area. */
    private void addPower(int cell, Vec3[] corners, int point, int stress, double share) {
        Vec3[] gradients = Program.areaGradients(corners);
        for (int corner = 0; corner < 3; corner++) {
            int raised = Bernstein.ofDegree(degree - 1).raised(point, corner);
            int x = velocities[cell * basis.size() + raised];
            Vec3 gradient =
                    gradients[corner].times(degree * share * idealisation.breadth(basis.place(raised, corners)));
            Program.addComponent(equations.get(x), stress, Vec3.X, gradient);
            Program.addComponent(equations.get(x + 1), stress, Vec3.Y, gradient);
        }
    }

    private void addEdge(Edge edge) {
        List<Band> bands = section.bands(edge);
        for (int step = 0; step <= degree; step++) {
            Vec3 at = edge.centroid(step, degree);
            double area = idealisation.area(edge, step, degree);
            int x = velocities[onSide(edge.cell(), edge.side(), step)];
            if (edge.beyond() instanceof Edge.Open) {
                addLoad(x, section.traction(edge, at), area);
            }
            Mover near = point(x);
            for (int k = 0; k < bands.size(); k++) {
                Mover far = k + 1 < bands.size() ? point(addSeam(edge, bands, k, step)) : beyond(edge, step);
                if (area > 0) {
                    addSlip(edge, bands.get(k), at, area, near, far);
                }
                near = far;
            }
        }
    }

    /** Lets the far face of a band slip against the near one. */
    private void addSlip(Edge edge, Band band, Vec3 at, double area, Mover near, Mover far) {
        Joint joint = band.joint();
        double roughness = joint != null
                ? (joint.isSmooth() ? 0 : 1)
                : edge.beyond() instanceof Edge.Rigid rigid ? rigid.roughness() : 1;
        Affine normal = program.unknown();
        Affine shear = roughness > 0 ? program.unknown() : new Affine();
        if (joint != null) {
            joint.limitTraction(program, normal, shear);
        } else {
            section.strength(band.side().cell()).limitTraction(program, at, normal, shear);
        }

        far.receive(edge.normal().times(area), normal);
        near.receive(edge.normal().times(-area), normal);
        far.receive(edge.tangent().times(roughness * area), shear);
        near.receive(edge.tangent().times(-roughness * area), shear);
    }

    /** The line between a band and the next, which takes the difference of their pore pressures. */
    private int addSeam(Edge edge, List<Band> bands, int band, int step) {
        int x = addVelocity();
        seams.computeIfAbsent(edge.number(), key -> new int[(bands.size() - 1) * (degree + 1)])[
                band * (degree + 1) + step] = x;
        if (bands.get(band).side().cell() != bands.get(band + 1).side().cell()) {
            Split<Double> drop = section.waters().drop(edge, edge.centroid(step, degree));
            addLoad(x, drop.map(edge.normal()::times), idealisation.area(edge, step, degree));
        }
        return x;
    }

    private Mover beyond(Edge edge, int step) {
        return edge.beyond() instanceof Edge.Neighbour other
                ? point(velocities[onSide(other.cell(), other.side(), degree - step)])
                : onBody((Edge.Rigid) edge.beyond(), edge.place(step, degree));
    }

    private Mover point(int x) {
        return (direction, size) -> {
            equations.get(x).add(direction.x(), size);
            equations.get(x + 1).add(direction.y(), size);
        };
    }

    private Mover onBody(Edge.Rigid rigid, Vec3 at) {
        if (rigid.isSupport()) {
            return (direction, size) -> {};
        }
        RigidBody body = section.problem().bodies().get(rigid.body());
        return (direction, size) -> {
            int equation = firstFreedom[rigid.body()];
            for (Motion freedom : body.freedoms()) {
                equations.get(equation++).add(direction.dot(freedom.velocityAt(at.minus(body.reference()))), size);
            }
        };
    }

    private void addLoad(int x, Split<Vec3> load, double share) {
        program.subtractLoad(equations.get(x), load, Vec3.X.times(share));
        program.subtractLoad(equations.get(x + 1), load, Vec3.Y.times(share));
    }

    private int onSide(int cell, int side, int step) {
        return cell * basis.size() + basis.onSide(side, step);
    }
}
