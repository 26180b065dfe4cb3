package dev.brink.ground.solid.bound;

import dev.brink.ground.bound.Formulation;
import dev.brink.ground.field.Bernstein;
import dev.brink.ground.problem.Scales;
import dev.brink.ground.problem.Split;
import dev.brink.ground.solid.check.VelocitiesCheck;
import dev.brink.ground.solid.field.TetBasis;
import dev.brink.ground.solid.field.Velocities;
import dev.brink.ground.solid.problem.Facet;
import dev.brink.ground.solid.problem.Mass;
import dev.brink.ground.solid.problem.SolidProblem.Hold;
import dev.brink.ground.solid.problem.Twist;
import dev.brink.ground.solid.strength.StressUnknowns;
import dev.brink.numeric.DisjointSets;
import dev.brink.numeric.Vec3;
import dev.brink.optimize.Affine;
import dev.brink.optimize.ConicProblem;
import dev.brink.optimize.Outcome;
import dev.brink.optimize.Solution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The kinematic theorem, posed as its dual: a bearable stress for each control point of the strain rate and a bearable
 * traction for each of a slip, in balance with the loads for every velocity. The multipliers of those equations are
 * the mechanism.
 */
public final class Kinematics implements Formulation<Velocities> {
    private final SolidProgram program = new SolidProgram();
    private final Mass mass;
    private final Scales scales;
    private final TetBasis basis;

    /** The virtual power of each velocity. */
    private final List<Affine> equations = new ArrayList<>();

    /** The equation of the x velocity at each control point of each cell; those of y and z follow it. */
    private final int[] velocities;

    private final int[] firstFreedom;

    /** Takes whether velocities may jump inside one soil. They always may between soils, and on contacts. */
    public Kinematics(Mass mass, Scales scales, TetBasis basis, boolean slips) {
        this.mass = mass;
        this.scales = scales;
        this.basis = basis;
        Map<Boolean, List<Facet>> welded =
                mass.facets().stream().collect(Collectors.partitioningBy(facet -> !slips && isInOneSoil(facet)));
        velocities = numberVelocities(welded.getOrDefault(true, List.of()));
        firstFreedom = IntStream.range(0, mass.problem().bodies().size())
                .map(this::addBody)
                .toArray();
        IntStream.range(0, mass.cellCount()).forEach(this::addCell);
        welded.getOrDefault(false, List.of()).forEach(this::addFace);
        equations.forEach(program.builder::requireZero);
        equations.clear();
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
    public Checked<Velocities> check(Solution solution) {
        double[] values = new double[3 * velocities.length];
        Arrays.setAll(values, i -> solution.equalityMultiplier(velocities[i / 3] + i % 3));
        double[][] rates = new double[firstFreedom.length][];
        Arrays.setAll(
                rates,
                body -> IntStream.range(0, freedoms(body).size())
                        .mapToDouble(k -> solution.equalityMultiplier(firstFreedom[body] + k))
                        .toArray());
        Velocities field = new Velocities(basis, values, rates);
        return new Checked<>(
                solution.outcome() == Outcome.INFEASIBLE
                        ? VelocitiesCheck.underFixedLoads(mass, scales, field)
                        : VelocitiesCheck.of(mass, scales, field),
                () -> field);
    }

    private boolean isInOneSoil(Facet facet) {
        return facet.beyond() instanceof Facet.Neighbour other
                && mass.strength(facet.cell()).equals(mass.strength(other.cell()));
    }

    private int[] numberVelocities(List<Facet> welded) {
        int[] numbers = new int[mass.cellCount() * basis.size()];
        DisjointSets shared = new DisjointSets(numbers.length);
        for (Facet facet : welded) {
            Facet.Neighbour other = (Facet.Neighbour) facet.beyond();
            for (int point = 0; point < basis.face().size(); point++) {
                shared.join(onFace(facet.cell(), facet.corners(), point), onFace(other.cell(), other.corners(), point));
            }
        }
        for (int point = 0; point < numbers.length; point++) {
            if (shared.first(point) == point) {
                numbers[point] = equations.size();
                SolidProgram.AXES.forEach(axis -> equations.add(new Affine()));
            } else {
                numbers[point] = numbers[shared.first(point)];
            }
        }
        return numbers;
    }

    private int addBody(int body) {
        int first = equations.size();
        freedoms(body).forEach(freedom -> equations.add(program.subtractLoad(new Affine(), mass.power(body, freedom))));
        return first;
    }

    private void addCell(int cell) {
        TetBasis rates = basis.lower();
        Vec3[] corners = mass.mesh().cornerPoints(cell);
        for (int point = 0; point < rates.size(); point++) {
            StressUnknowns stress = StressUnknowns.in(program.builder);
            mass.strength(cell).limit(program.builder, rates.centroid(point, corners), stress);
            for (int corner = 0; corner < 4; corner++) {
                int x = velocities[cell * basis.size() + rates.raised(point, corner)];
                Vec3 gradient = SolidProgram.volumeGradient(mass.mesh(), cell, corner)
                        .times((double) basis.degree() / rates.size());
                for (int axis = 0; axis < 3; axis++) {
                    stress.addComponent(equations.get(x + axis), Vec3.axis(axis), gradient);
                }
            }
        }
        double share = mass.mesh().volume(cell) / basis.size();
        for (int point = 0; point < basis.size(); point++) {
            addLoad(velocities[cell * basis.size() + point], mass.bodyForce(cell), share);
        }
    }

    private void addFace(Facet facet) {
        Bernstein face = basis.face();
        for (int point = 0; point < face.size(); point++) {
            int x = velocities[onFace(facet.cell(), facet.corners(), point)];
            if (facet.beyond() instanceof Facet.Open) {
                addLoad(x, mass.traction(facet, face.centroid(point, facet.points())), facet.area() / face.size());
            } else {
                addSlip(facet, point, x);
            }
        }
    }

    /** Lets what is beyond a face slip against what is inside it, in a thin band of soil. */
    private void addSlip(Facet facet, int point, int inside) {
        Bernstein face = basis.face();
        double roughness = facet.beyond() instanceof Hold hold ? hold.roughness() : 1;
        List<Affine> traction = program.bearableTraction(
                mass.slipStrength(facet, scales), face.centroid(point, facet.points()), roughness > 0);
        for (int k = 0; k < (roughness > 0 ? 3 : 1); k++) {
            Vec3 force = facet.frame().row(k).times((k == 0 ? 1 : roughness) * facet.area() / face.size());
            addForce(inside, force.times(-1), traction.get(k));
            if (facet.beyond() instanceof Facet.Neighbour other) {
                addForce(velocities[onFace(other.cell(), other.corners(), point)], force, traction.get(k));
            } else if (facet.beyond() instanceof Hold hold && hold.body() != Hold.SUPPORT) {
                int equation = firstFreedom[hold.body()];
                for (Twist freedom : freedoms(hold.body())) {
                    Vec3 velocity = freedom.velocityAt(face.place(point, facet.points()));
                    equations.get(equation++).add(force.dot(velocity), traction.get(k));
                }
            }
        }
    }

    private void addForce(int x, Vec3 direction, Affine size) {
        for (int axis = 0; axis < 3; axis++) {
            if (direction.get(axis) != 0) {
                equations.get(x + axis).add(direction.get(axis), size);
            }
        }
    }

    private void addLoad(int x, Split<Vec3> load, double share) {
        for (int axis = 0; axis < 3; axis++) {
            program.subtractLoad(
                    equations.get(x + axis), load.map(Vec3.axis(axis).times(share)::dot));
        }
    }

    private List<Twist> freedoms(int body) {
        return mass.problem().bodies().get(body).freedoms();
    }

    private int onFace(int cell, int[] corners, int point) {
        return cell * basis.size() + basis.onFace(corners, point);
    }
}
