package dev.brink.ground.solid.strength;

import dev.brink.ground.strength.Envelope;
import dev.brink.ground.strength.Linear;
import dev.brink.numeric.Tensor;
import dev.brink.numeric.Vec3;
import dev.brink.optimize.Affine;
import dev.brink.optimize.ConicProblem;
import java.util.Optional;

/**
 * The cone √J₂ + a·σm ≤ k, matched to Mohr-Coulomb's c and φ. Without friction it is von Mises's cylinder.
 *
 * @param friction in radians
 */
public record DruckerPrager(Linear cohesion, double friction, Match match) implements Strength {
    /** How the cone's circle is laid on Mohr-Coulomb's hexagon (Li 2014, Table 3.1). */
    public enum Match {
        /** Through the corners of triaxial compression, and so around the hexagon. */
        COMPRESSION,
        /** Through the corners of triaxial extension. */
        EXTENSION,
        EQUAL_AREA,
        /** Within the hexagon. In plane strain it is then as strong as Mohr-Coulomb's. */
        INSCRIBED;

        /** Both a / sin φ and k / (c cos φ). */
        double factor(double sin) {
            double root3 = Math.sqrt(3);
            return switch (this) {
                case COMPRESSION -> 6 / (root3 * (3 - sin));
                case EXTENSION -> 6 / (root3 * (3 + sin));
                case EQUAL_AREA -> 6 * root3 / Math.sqrt(2 * root3 * Math.PI * (9 - sin * sin));
                case INSCRIBED -> root3 / Math.sqrt(3 + sin * sin);
            };
        }
    }

    public DruckerPrager {
        if (!(friction >= 0 && friction < Math.PI / 2)) {
            throw new IllegalArgumentException("friction must be from 0° to below 90°");
        }
    }

    @Override
    public int limit(ConicProblem.Builder builder, Vec3 at, StressUnknowns stress) {
        return builder.requireNormAtMost(Affine.constant(k(at)).add(-a(), stress.mean()), stress.deviator());
    }

    /** A cone with a² ≥ 3/4 is so wide that the stresses along a plane can make up for any traction on it. */
    @Override
    public Optional<Envelope> envelope(Vec3 at) {
        double root = Math.sqrt(1 - 4 * a() * a() / 3);
        return root > 0 ? Optional.of(new Envelope(k(at) / root, a() / root)) : Optional.empty();
    }

    /** √J₂. */
    @Override
    public double shear(Tensor stress) {
        return stress.deviator().norm() / Math.sqrt(2);
    }

    @Override
    public double bearableShear(Vec3 at, Tensor stress) {
        return k(at) - a() * stress.trace() / 3;
    }

    @Override
    public double largestShear(Vec3 at, double normal) {
        return envelope(at)
                .map(line -> Math.max(0, line.cohesion() - line.slope() * normal))
                .orElse(Double.POSITIVE_INFINITY);
    }

    @Override
    public double dissipation(Vec3 at, Tensor strainRate) {
        double distortion = 2 * shear(strainRate);
        return k(at) * (friction > 0 ? Math.max(distortion, strainRate.trace() / a()) : distortion);
    }

    @Override
    public double flowError(Tensor strainRate) {
        double shortfall = 2 * a() * shear(strainRate) - strainRate.trace();
        return friction > 0 ? Math.max(0, shortfall) : Math.abs(shortfall);
    }

    @Override
    public double cohesion(Vec3 at) {
        return cohesion.at(at);
    }

    @Override
    public DruckerPrager withoutCohesion() {
        return new DruckerPrager(Linear.ZERO, friction, match);
    }

    @Override
    public DruckerPrager reduced(double factor) {
        return new DruckerPrager(cohesion.times(1 / factor), Math.atan(Math.tan(friction) / factor), match);
    }

    private double a() {
        return match.factor(Math.sin(friction)) * Math.sin(friction);
    }

    private double k(Vec3 at) {
        return match.factor(Math.sin(friction)) * Math.cos(friction) * cohesion(at);
    }
}
