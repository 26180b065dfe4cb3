package dev.brink.structure.material;

import dev.brink.numeric.Mat3;
import dev.brink.numeric.Vec3;

/**
 * Von Mises plasticity in plane stress, with isotropic hardening, integrated by backward Euler. Stresses and strains are
 * vectors (xx, yy, xy), with the engineering shear strain.
 *
 * <p>In the components (p, d, τ) = ((σx + σy)/2, (σx − σy)/2, τ), both the elasticity C and the yield function
 * q² = p² + 3d² + 3τ² are diagonal. So the return is one equation in one unknown.
 */
public record VonMises(double youngsModulus, double poissonsRatio, Hardening hardening) {
    /** From strains to those conjugate to (p, d, τ). Its transpose takes (p, d, τ) to stresses. */
    private static final Mat3 DIAGONALISE = new Mat3(new Vec3(1, 1, 0), new Vec3(1, -1, 0), Vec3.Z);

    private static final Vec3 WEIGHTS = new Vec3(1, 3, 3);
    /** A point that has just been returned to the surface must not yield again by round-off. */
    private static final double ON_SURFACE = 1 + 1e-10;

    /**
     * What a point remembers.
     *
     * @param equivalent the equivalent plastic strain
     */
    public record Memory(Vec3 plasticStrain, double equivalent) {
        public static final Memory VIRGIN = new Memory(Vec3.ZERO, 0);
    }

    /** The end of a step, with the derivative of its stress by its strain. */
    public record Update(Vec3 stress, Mat3 tangent, Memory memory) {}

    public boolean staysElastic(Vec3 strain, Memory old) {
        return isInside(trial(strain, old), old);
    }

    private boolean isInside(Vec3 stress, Memory old) {
        return equivalent(stress) <= ON_SURFACE * hardening.stress(old.equivalent);
    }

    public Update update(Vec3 strain, Memory old) {
        Vec3 trial = trial(strain, old);
        Vec3 c = moduli();
        if (isInside(trial, old)) {
            return new Update(DIAGONALISE.transposeTimes(trial), tangent(c, 0, Vec3.ZERO), old);
        }
        double flow = plasticFlow(trial, old.equivalent);
        double yield = hardening.stress(old.equivalent + flow);
        double gamma = flow / yield;
        Vec3 stiff = product(WEIGHTS, c);
        Vec3 relief = new Vec3(1 / (1 + gamma * stiff.x()), 1 / (1 + gamma * stiff.y()), 1 / (1 + gamma * stiff.z()));
        Vec3 stress = product(relief, trial);
        Vec3 normal = product(WEIGHTS, stress);

        Vec3 xi = product(relief, c);
        Vec3 xiNormal = product(xi, normal);
        double slope = hardening.slope(old.equivalent + flow);
        double theta = 1 - slope * gamma;
        double softening = theta / (theta * normal.dot(xiNormal) + yield * yield * slope);

        Vec3 plastic = new Vec3((normal.x() + normal.y()) / 2, (normal.x() - normal.y()) / 2, normal.z()).times(gamma);
        return new Update(
                DIAGONALISE.transposeTimes(stress),
                tangent(xi, softening, DIAGONALISE.transposeTimes(xiNormal)),
                new Memory(old.plasticStrain.plus(plastic), old.equivalent + flow));
    }

    /** The rise a in equivalent strain for which Σ w σ²/(σy + w C a)² = 1: Newton's method, kept in a bracket. */
    private double plasticFlow(Vec3 trial, double before) {
        Vec3 stiff = product(WEIGHTS, moduli());
        double low = 0;
        double high = equivalent(trial) / Math.min(stiff.x(), stiff.y());
        double flow = 0;
        for (int iteration = 0; iteration < 100; iteration++) {
            double yield = hardening.stress(before + flow);
            double slope = hardening.slope(before + flow);
            double sum = 0;
            double fall = 0;
            for (int i = 0; i < 3; i++) {
                double divisor = yield + stiff.get(i) * flow;
                double term = WEIGHTS.get(i) * trial.get(i) * trial.get(i) / (divisor * divisor);
                sum += term;
                fall += term * (slope + stiff.get(i)) / divisor;
            }
            if (Math.abs(sum - 1) < 1e-14) {
                break;
            }
            low = sum > 1 ? flow : low;
            high = sum > 1 ? high : flow;
            // Newton's step on 1/√sum, which is nearly straight.
            double next = flow + sum * (Math.sqrt(sum) - 1) / fall;
            flow = next > low && next < high ? next : (low + high) / 2;
        }
        return flow;
    }

    private Vec3 trial(Vec3 strain, Memory old) {
        return product(moduli(), DIAGONALISE.times(strain.minus(old.plasticStrain)));
    }

    private Vec3 moduli() {
        double shear = youngsModulus / (2 * (1 + poissonsRatio));
        return new Vec3(youngsModulus / (2 * (1 - poissonsRatio)), shear, shear);
    }

    private static double equivalent(Vec3 stress) {
        return Math.sqrt(stress.dot(product(WEIGHTS, stress)));
    }

    /** Moduli in the diagonal components, less a multiple of nnᵀ. */
    private static Mat3 tangent(Vec3 moduli, double softening, Vec3 n) {
        double direct = moduli.x() + moduli.y();
        double cross = moduli.x() - moduli.y();
        Vec3 m = n.times(softening);
        return new Mat3(
                new Vec3(direct - m.x() * n.x(), cross - m.x() * n.y(), -m.x() * n.z()),
                new Vec3(cross - m.y() * n.x(), direct - m.y() * n.y(), -m.y() * n.z()),
                new Vec3(-m.z() * n.x(), -m.z() * n.y(), moduli.z() - m.z() * n.z()));
    }

    private static Vec3 product(Vec3 a, Vec3 b) {
        return new Vec3(a.x() * b.x(), a.y() * b.y(), a.z() * b.z());
    }
}
