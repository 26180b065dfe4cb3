package dev.brink.ground.solid.problem;

import dev.brink.ground.problem.IllPosedException;
import dev.brink.ground.problem.Scales;
import dev.brink.ground.problem.Split;
import dev.brink.ground.solid.problem.SolidProblem.Hold;
import dev.brink.ground.solid.problem.SolidProblem.Stratum;
import dev.brink.ground.solid.strength.Strength;
import dev.brink.mesh.solid.TetMesh;
import dev.brink.numeric.Box;
import dev.brink.numeric.Numbers;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** A mass of ground: a problem laid out on its cells and faces, as the formulations and the checker both need it. */
public final class Mass {
    private final SolidProblem problem;
    private final Stratum[] strata;
    private final List<Facet> facets;
    private final Split<Vec3> pull;

    /**
     * Lays a problem out.
     *
     * @throws IllPosedException if it makes no sense
     */
    public Mass(SolidProblem problem) {
        this.problem = problem;
        strata = strata(problem);
        facets = Facets.of(problem);
        pull = sum(problem.loads(SolidLoad.Weight.class), SolidLoad.Weight::direction, Vec3.ZERO, Vec3::plus);
    }

    public SolidProblem problem() {
        return problem;
    }

    public TetMesh mesh() {
        return problem.mesh();
    }

    public int cellCount() {
        return strata.length;
    }

    public List<Facet> facets() {
        return facets;
    }

    public Strength strength(int cell) {
        return strata[cell].strength();
    }

    /** The soil in which a slip on a face runs. Either cell's gives a bound, and the weaker mostly gives the better. */
    public Strength slipStrength(Facet facet, Scales scales) {
        Strength own = strength(facet.cell());
        Strength other = facet.beyond() instanceof Facet.Neighbour neighbour ? strength(neighbour.cell()) : own;
        ToDoubleFunction<Strength> shear = soil -> soil.largestShear(facet.centre(), -scales.fixed());
        return other.equals(own) || shear.applyAsDouble(own) <= shear.applyAsDouble(other) ? own : other;
    }

    public Split<Vec3> bodyForce(int cell) {
        return pull.map(direction -> direction.times(strata[cell].unitWeight()));
    }

    /** The load on a point of a face; none unless the face is open. */
    public Split<Vec3> traction(Facet facet, Vec3 at) {
        List<SolidLoad.Surface> loads = facet.beyond() instanceof Facet.Open open ? open.loads() : List.of();
        return sum(loads, load -> load.at(at, facet.normal()), Vec3.ZERO, Vec3::plus);
    }

    /** The power of the loads on a body in a motion. */
    public Split<Double> power(int body, Twist motion) {
        return sum(
                problem.loads(SolidLoad.OnBody.class),
                load -> load.body() == body ? load.power(motion) : 0.0,
                0.0,
                Double::sum);
    }

    /** The faces that a body touches. */
    public List<Facet> contact(int body) {
        return facets.stream()
                .filter(facet -> facet.beyond() instanceof Hold hold && hold.body() == body)
                .toList();
    }

    /** The volume that a body's contact sweeps in a motion, roughly. A power over this is a stress. */
    public double sweep(int body, Twist motion) {
        return contact(body).stream()
                .flatMapToDouble(facet -> Arrays.stream(facet.points())
                        .mapToDouble(point -> motion.velocityAt(point).norm() * facet.area() / 3))
                .sum();
    }

    /**
     * Finds the stresses against which errors are measured.
     *
     * @throws IllPosedException if no multiplied load acts
     */
    public Scales measure() {
        List<Split<Double>> stresses = loadStresses();
        double fixed = stresses.stream().mapToDouble(Split::fixed).reduce(weakestCohesion(), Math::max);
        double multiplied = stresses.stream().mapToDouble(Split::multiplied).reduce(0, Math::max);
        if (!Double.isFinite(fixed + multiplied)) {
            throw new IllPosedException("every load must be a finite number");
        }
        if (multiplied == 0) {
            throw new IllPosedException(
                    "no multiplied load acts on the ground: there is none, it is zero, or a guide carries all of it");
        }
        return new Scales(fixed > 0 ? fixed : multiplied, multiplied);
    }

    private List<Split<Double>> loadStresses() {
        List<Split<Double>> stresses = new ArrayList<>();
        Box box = mesh().bounds();
        double depth = box.max().z() - box.min().z();
        for (Stratum stratum : problem.strata()) {
            stresses.add(pull.map(direction -> direction.norm() * stratum.unitWeight() * depth));
        }
        for (Facet facet : facets) {
            if (facet.beyond() instanceof Facet.Open) {
                for (Vec3 point : facet.points()) {
                    stresses.add(traction(facet, point).map(Vec3::norm));
                }
            }
        }
        for (int body = 0; body < problem.bodies().size(); body++) {
            for (Twist freedom : problem.bodies().get(body).freedoms()) {
                double sweep = sweep(body, freedom);
                stresses.add(power(body, freedom).map(power -> Math.abs(power) / sweep));
            }
        }
        return stresses;
    }

    private double weakestCohesion() {
        Map<Strength, Double> largest = new HashMap<>();
        for (int cell = 0; cell < cellCount(); cell++) {
            for (Vec3 corner : mesh().cornerPoints(cell)) {
                largest.merge(strength(cell), strength(cell).cohesion(corner), Math::max);
            }
        }
        return largest.values().stream()
                .filter(cohesion -> cohesion > 0)
                .min(Double::compare)
                .orElse(0.0);
    }

    private static Stratum[] strata(SolidProblem problem) {
        TetMesh mesh = problem.mesh();
        Stratum[] strata = new Stratum[mesh.cellCount()];
        for (Stratum stratum : problem.strata()) {
            for (int cell : mesh.volumes().getOrDefault(stratum.volume(), new int[0])) {
                if (strata[cell] != null) {
                    throw new IllPosedException("\"" + strata[cell].volume() + "\" and \"" + stratum.volume()
                            + "\" overlap at " + Numbers.format(mesh.centre(cell)));
                }
                strata[cell] = stratum;
            }
        }
        int bare = Arrays.asList(strata).indexOf(null);
        if (bare >= 0) {
            throw new IllPosedException("the ground has no soil at " + Numbers.format(mesh.centre(bare)));
        }
        return strata;
    }

    private static <L extends SolidLoad, T> Split<T> sum(
            List<L> loads, Function<L, T> effect, T zero, BinaryOperator<T> plus) {
        Function<Boolean, T> part = multiplied -> loads.stream()
                .filter(load -> load.multiplied() == multiplied)
                .map(effect)
                .reduce(zero, plus);
        return new Split<>(part.apply(false), part.apply(true));
    }
}
