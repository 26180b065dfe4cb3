package dev.brink.ground.bound;

import dev.brink.ground.problem.Joint;
import dev.brink.ground.problem.Sense;
import dev.brink.ground.problem.Split;
import dev.brink.ground.strength.Constraints;
import dev.brink.ground.strength.Criterion;
import dev.brink.numeric.Vec3;
import dev.brink.optimize.Affine;
import dev.brink.optimize.ConicProblem;
import dev.brink.optimize.SmoothFunction;
import dev.brink.optimize.Solution;
import java.util.Arrays;

/** A conic problem in the making, in the terms that both formulations share: stresses, loads and the multiplier. */
final class Program implements Constraints {
    /** Stands for a stress that is known to be zero, and so has no variables. */
    static final int NO_STRESS = -1;

    private static final int HOOP = 3;

    private final ConicProblem.Builder builder = ConicProblem.builder();
    private final int multiplier = builder.addVariable();
    private int coneCount;

    @Override
    public Affine unknown() {
        return Affine.of(1, builder.addVariable());
    }

    @Override
    public void normAtMost(Affine bound, Affine... components) {
        coneCount = builder.requireNormAtMost(bound, components) + 1;
    }

    @Override
    public void smooth(SmoothFunction f, double unit, Affine... arguments) {
        coneCount = builder.requireSmooth(f, unit, arguments) + 1;
    }

    int coneCount() {
        return coneCount;
    }

    int requireZero(Affine expression) {
        return builder.requireZero(expression);
    }

    /** A new stress within a criterion. Its variables are the mean stress, (σxx − σyy)/2 and σxy. */
    int bearableStress(Criterion strength, Vec3 at) {
        int first = builder.addVariables(3);
        strength.limitStress(this, at, Affine.of(1, first), Affine.of(1, first + 1), Affine.of(1, first + 2));
        return first;
    }

    /** The same in round ground, where a fourth variable is the hoop stress. */
    int bearableRoundStress(Criterion strength, Vec3 at) {
        int first = builder.addVariables(4);
        strength.limitRoundStress(
                this,
                at,
                Affine.of(1, first),
                Affine.of(1, first + 1),
                Affine.of(1, first + 2),
                Affine.of(1, first + HOOP));
        return first;
    }

    /** Requires that a joint with this normal bear a stress. */
    void limitOnJoint(int stress, Vec3 normal, Joint joint) {
        if (stress != NO_STRESS) {
            Affine shear = addComponent(new Affine(), stress, Vec3.Z.cross(normal), normal);
            joint.limitTraction(this, addComponent(new Affine(), stress, normal, normal), shear);
            if (joint.isSmooth()) {
                requireZero(shear);
            }
        }
    }

    /** The same for a contact, which has a share of the soil's shear strength. */
    void limitOnContact(int stress, Vec3 normal, double roughness, Criterion strength, Vec3 at) {
        if (roughness == 1 || stress == NO_STRESS) {
            return;
        }
        Affine shear = addComponent(new Affine(), stress, Vec3.Z.cross(normal), normal);
        if (roughness == 0) {
            requireZero(shear);
        } else {
            strength.limitTraction(
                    this,
                    at,
                    addComponent(new Affine(), stress, normal, normal),
                    new Affine().add(1 / roughness, shear));
        }
    }

    static Affine addHoop(Affine sum, int stress, double factor) {
        return stress == NO_STRESS ? sum : sum.add(factor, stress + HOOP);
    }

    static double hoop(Solution solution, int stress) {
        return stress == NO_STRESS ? 0 : solution.value(stress + HOOP);
    }

    /** Adds a·σ·b to an expression. */
    static Affine addComponent(Affine sum, int stress, Vec3 a, Vec3 b) {
        if (stress == NO_STRESS) {
            return sum;
        }
        return sum.add(a.x() * b.x() + a.y() * b.y(), stress)
                .add(a.x() * b.x() - a.y() * b.y(), stress + 1)
                .add(a.x() * b.y() + a.y() * b.x(), stress + 2);
    }

    static void store(Solution solution, int stress, double[] values, int at) {
        if (stress != NO_STRESS) {
            values[at] = solution.value(stress) + solution.value(stress + 1);
            values[at + 1] = solution.value(stress) - solution.value(stress + 1);
            values[at + 2] = solution.value(stress + 2);
        }
    }

    Affine subtractLoad(Affine sum, Split<Double> load) {
        return (load.multiplied() == 0 ? sum : sum.add(-load.multiplied(), multiplier)).addConstant(-load.fixed());
    }

    /** Subtracts a load's scalar product with a vector. */
    Affine subtractLoad(Affine sum, Split<Vec3> load, Vec3 along) {
        return subtractLoad(sum, load.map(along::dot));
    }

    ConicProblem seeking(Sense sense) {
        return builder.maximise(Affine.of(sense.sign(), multiplier));
    }

    /** Takes the multiplied loads off for good, and asks for any solution. */
    ConicProblem unloaded() {
        builder.requireZero(Affine.of(1, multiplier));
        return builder.minimise(new Affine());
    }

    /** The gradients of a triangle's barycentric coordinates, times its area. */
    static Vec3[] areaGradients(Vec3[] corners) {
        Vec3[] gradients = new Vec3[3];
        Arrays.setAll(
                gradients,
                i -> Vec3.Z
                        .cross(corners[(i + 2) % 3].minus(corners[(i + 1) % 3]))
                        .times(0.5));
        return gradients;
    }
}
