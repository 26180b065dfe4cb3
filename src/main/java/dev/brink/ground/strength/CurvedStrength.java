package dev.brink.ground.strength;

import dev.brink.numeric.Numbers;
import dev.brink.numeric.PlaneTensor;
import dev.brink.numeric.Vec3;
import dev.brink.optimize.Affine;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * The Mohr's circles that lie under a curved envelope and within a tensile strength. The optimiser is given the true
 * surface, as a smooth function.
 *
 * <p>From a rim onwards, the largest circle about each centre touches the envelope. Short of the rim, it is held by the
 * tensile strength instead: by a cut-off, or by a tip too blunt for any circle to follow.
 */
public final class CurvedStrength implements Criterion {
    /** The envelope is followed between these multiples of its unit, and by its tangents beyond. */
    private static final double NEAREST = 1e-14;

    private static final double FARTHEST = 1e8;

    private static final int MAX_STEPS = 60;
    private static final double CONVERGED = 1e-10;

    private final Envelope envelope;
    private final double factor;
    private final double tension;
    private final double rimParameter;
    private final Envelope.Point rim;
    private final Envelope.Point farthest;
    private final boolean cutOff;
    private final CircleLimit limit;

    private CurvedStrength(Envelope envelope, double factor, double tension) {
        this.envelope = envelope;
        this.factor = factor;
        this.tension = Math.min(tension, envelope.tip());
        double unit = envelope.unit();
        double least = envelope.tip() - this.tension;
        cutOff = at(NEAREST * unit).minor() < least;
        rimParameter = cutOff ? first(NEAREST * unit, point -> point.minor() >= least) : NEAREST * unit;
        rim = at(rimParameter);
        farthest = at(FARTHEST * Math.max(unit, envelope.tip()));
        limit = new CircleLimit(mean -> touching(mean * unit, unit), 0);
    }

    /** Takes the largest principal stress allowed, which is infinite where there is no cut-off. */
    public static CurvedStrength of(Envelope envelope, double tension) {
        if (!(tension >= 0)) {
            throw new IllegalArgumentException(
                    "the tensile strength must be 0 or more, not " + Numbers.format(tension));
        }
        return new CurvedStrength(envelope, 1, tension);
    }

    public static CurvedStrength of(Envelope envelope) {
        return of(envelope, Double.POSITIVE_INFINITY);
    }

    @Override
    public Criterion reduced(double by) {
        if (!(by > 0)) {
            throw new IllegalArgumentException("a factor on strength must be positive");
        }
        return new CurvedStrength(envelope, factor * by, tension);
    }

    @Override
    public void limitStress(Constraints constraints, Vec3 at, Affine mean, Affine halfDifference, Affine shear) {
        constraints.smooth(limit, envelope.unit(), mean, halfDifference, shear);
        if (cutOff) {
            constraints.normAtMost(Affine.constant(tension).add(-1, mean), halfDifference, shear);
        }
    }

    @Override
    public double largestRadius(Vec3 at, double mean) {
        return Math.min(touching(mean, 1).value(), tension - mean);
    }

    @Override
    public double largestShear(Vec3 at, double normal) {
        double pressure = envelope.tip() - normal;
        if (pressure > rim.pressure()) {
            return solve(pressure, Envelope.Point::pressure, Envelope.Point::pace)
                    .shear();
        }
        double inside = Math.max(0, tension - normal);
        return Math.sqrt(inside * Math.max(0, 2 * rim.radius() - inside));
    }

    @Override
    public double dissipation(Vec3 at, PlaneTensor strainRate) {
        double distortion = 2 * strainRate.radius();
        double dilation = Math.max(2 * strainRate.mean(), farthest.sin() * distortion);
        Envelope.Point point = dilation >= rim.sin() * distortion
                ? rim
                : at(first(rimParameter, other -> other.sin() * distortion <= dilation));
        // Written by the tangent's cohesion, so that nothing large cancels under a great pressure.
        double cohesion = point.shear() + point.slope() * (envelope.tip() - point.pressure());
        double surplus = dilation - point.sin() * distortion;
        double power = cohesion * point.cos() * distortion + (envelope.tip() - point.centre()) * surplus;
        return Math.max(power, tension * dilation);
    }

    @Override
    public double flowError(PlaneTensor strainRate) {
        return Math.max(0, 2 * (farthest.sin() * strainRate.radius() - strainRate.mean()));
    }

    @Override
    public Criterion withoutCohesion() {
        return new MohrCoulomb(Linear.ZERO, Math.atan(envelope.finalSlope() / factor), 0);
    }

    @Override
    public double cohesion(Vec3 at) {
        double tip = envelope.tip();
        return tip > 0
                ? solve(tip, Envelope.Point::pressure, Envelope.Point::pace).shear()
                : 0;
    }

    /** The sine of the angle of friction where the largest circle about a mean stress touches the envelope. */
    double frictionSine(double mean) {
        return -touching(mean, 1).slope();
    }

    /** The circle about a mean stress that touches the envelope, or its tangent at the rim; in a unit of stress. */
    private CircleLimit.Radius touching(double mean, double unit) {
        double centre = envelope.tip() - mean;
        boolean curved = centre > rim.centre();
        Envelope.Point point = curved ? solve(centre, Envelope.Point::centre, p -> p.pace() * p.drift()) : rim;
        double cos = point.cos();
        double radius = (point.shear() + point.slope() * (centre - point.pressure())) * cos;
        double bend = curved ? cos * cos * cos * point.bend() / point.drift() : 0;
        return new CircleLimit.Radius(radius / unit, -point.slope() * cos, bend * unit);
    }

    /**
     * The point at which a rising quantity has a value. Such quantities are nearly powers of the parameter, so this is
     * Newton's method on their logarithms, kept within a bracket.
     */
    private Envelope.Point solve(
            double value, ToDoubleFunction<Envelope.Point> quantity, ToDoubleFunction<Envelope.Point> rate) {
        double low = Math.min(rimParameter, value / 2);
        double high = value;
        double x = value;
        for (int step = 0; ; step++) {
            Envelope.Point point = at(x);
            double here = quantity.applyAsDouble(point);
            double next = x * Math.pow(value / here, here / (x * rate.applyAsDouble(point)));
            if (Math.abs(next - x) <= CONVERGED * x || step == MAX_STEPS) {
                return point;
            }
            low = here < value ? x : low;
            high = here < value ? high : x;
            x = next > low && next < high ? next : Math.sqrt(low * high);
        }
    }

    /** The least parameter from a start at which a condition holds, by bisection. */
    private double first(double from, Predicate<Envelope.Point> holds) {
        double low = from;
        double high = FARTHEST * Math.max(envelope.unit(), envelope.tip());
        for (int step = 0; step < MAX_STEPS; step++) {
            double middle = Math.sqrt(low * high);
            if (holds.test(at(middle))) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }

    private Envelope.Point at(double parameter) {
        return envelope.at(parameter).reduced(factor);
    }
}
