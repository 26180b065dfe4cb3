package dev.brink.ground.solid.strength;

import dev.brink.ground.strength.Envelope;
import dev.brink.ground.strength.Linear;
import dev.brink.ground.strength.MohrCoulomb;
import dev.brink.numeric.Principal;
import dev.brink.numeric.Tensor;
import dev.brink.numeric.Vec3;
import dev.brink.optimize.Affine;
import dev.brink.optimize.ConicProblem;
import java.util.Optional;

/**
 * Mohr-Coulomb's six-sided pyramid with its corners sharp, and Tresca's prism where there is no friction:
 * (1 + sin φ) σ₁ − (1 − sin φ) σ₃ ≤ 2c cos φ.
 *
 * @param friction in radians
 * @param tension the largest principal stress allowed; infinite where there is no cut-off
 */
public record Pyramid(Linear cohesion, double friction, double tension) implements Strength {
    public Pyramid {
        if (!(friction >= 0 && friction < Math.PI / 2 && tension >= 0)) {
            throw new IllegalArgumentException("friction must be from 0° to below 90°, and tensile strength 0 or more");
        }
    }

    /** Of uniform cohesion and with no cut-off. The angle is in degrees. */
    public static Pyramid of(double cohesion, double frictionDegrees) {
        return new Pyramid(Linear.constant(cohesion), Math.toRadians(frictionDegrees), Double.POSITIVE_INFINITY);
    }

    /** Some t lies below all principal stresses, and the tensile strength beside a stress of t lies above them. */
    @Override
    public int limit(ConicProblem.Builder builder, Vec3 at, StressUnknowns stress) {
        Affine belowMean = Affine.of(1, builder.addVariable());
        if (isCutOff(at)) {
            stress.limitPrincipal(builder, 1, Affine.constant(tension).add(-1, stress.mean()));
        }
        stress.limitPrincipal(builder, -1, belowMean);
        return stress.limitPrincipal(
                builder,
                1,
                Affine.constant(uniaxial(at)).add(ratio() - 1, stress.mean()).add(-ratio(), belowMean));
    }

    @Override
    public Optional<Envelope> envelope(Vec3 at) {
        return isCutOff(at) ? Optional.empty() : Optional.of(new Envelope(cohesion(at), Math.tan(friction)));
    }

    /** The radius of the largest of Mohr's circles. */
    @Override
    public double shear(Tensor stress) {
        Principal principal = Principal.of(stress);
        return (principal.largest() - principal.smallest()) / 2;
    }

    @Override
    public double bearableShear(Vec3 at, Tensor stress) {
        Principal principal = Principal.of(stress);
        return inPlane().largestRadius(at, (principal.largest() + principal.smallest()) / 2);
    }

    @Override
    public double largestShear(Vec3 at, double normal) {
        return inPlane().largestShear(at, normal);
    }

    /** The stress that does most has the largest tension on the axes that stretch, and the least it may on the rest. */
    @Override
    public double dissipation(Vec3 at, Tensor strainRate) {
        double shortening = Principal.of(strainRate).sum(value -> Math.max(0, -value)) / ratio();
        double surplus = Math.max(0, strainRate.trace() + (ratio() - 1) * shortening);
        double apex = friction > 0 ? Math.min(tension, cohesion(at) / Math.tan(friction)) : tension;
        return uniaxial(at) * shortening + (Double.isFinite(apex) ? apex * surplus : 0);
    }

    @Override
    public double flowError(Tensor strainRate) {
        double shortfall = Math.sin(friction) * Principal.of(strainRate).sum(Math::abs) - strainRate.trace();
        return friction > 0 || Double.isFinite(tension) ? Math.max(0, shortfall) : Math.abs(shortfall);
    }

    @Override
    public double cohesion(Vec3 at) {
        return cohesion.at(at);
    }

    @Override
    public Pyramid withoutCohesion() {
        return new Pyramid(Linear.ZERO, friction, Double.isFinite(tension) ? 0 : tension);
    }

    @Override
    public Pyramid reduced(double factor) {
        return new Pyramid(cohesion.times(1 / factor), Math.atan(Math.tan(friction) / factor), tension);
    }

    private MohrCoulomb inPlane() {
        return new MohrCoulomb(cohesion, friction, tension);
    }

    /** The criterion is σ₁ ≤ uniaxial + ratio · σ₃. */
    private double ratio() {
        return (1 - Math.sin(friction)) / (1 + Math.sin(friction));
    }

    private double uniaxial(Vec3 at) {
        return 2 * cohesion(at) * Math.cos(friction) / (1 + Math.sin(friction));
    }

    /** Whether the cut-off comes before the pyramid's own apex. */
    private boolean isCutOff(Vec3 at) {
        return Double.isFinite(tension) && (friction == 0 || tension * Math.tan(friction) < cohesion(at));
    }
}
