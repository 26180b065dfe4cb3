package dev.brink.ground.problem;

import dev.brink.ground.strength.Constraints;
import dev.brink.optimize.Affine;

/**
 * A line of the mesh with a strength of its own: a joint, a thin seam or the face of a wall. The soil on either side
 * can still fail, so the weaker governs.
 *
 * @param friction the tangent of its angle of friction
 * @param tension the most that it bears across itself; infinite for no cut-off
 */
public record Joint(String line, double cohesion, double friction, double tension) {
    public Joint {
        if (!(cohesion >= 0 && friction >= 0 && tension >= 0 && Double.isFinite(cohesion + friction))) {
            throw new IllegalArgumentException("the strengths of \"" + line + "\" must be 0 or more");
        }
    }

    /** With c and tan φ each divided by a factor. */
    public Joint reduced(double onCohesion, double onFriction) {
        return new Joint(line, cohesion / onCohesion, friction / onFriction, tension);
    }

    /** The tractions of which any multiple can be added to a bearable one. */
    public Joint withoutCohesion() {
        return new Joint(line, 0, friction, Double.isFinite(tension) ? 0 : tension);
    }

    /** Whether it bears no shear at all, so that the optimiser would have no room in its cone. */
    public boolean isSmooth() {
        return cohesion == 0 && friction == 0;
    }

    /** Requires that a traction be bearable. The shear on a smooth joint is the caller's to leave out. */
    public void limitTraction(Constraints constraints, Affine normal, Affine shear) {
        if (!isSmooth()) {
            constraints.normAtMost(Affine.constant(cohesion).add(-friction, normal), shear);
        }
        if (tension < apex()) {
            constraints.normAtMost(Affine.constant(tension).add(-1, normal));
        }
    }

    /** By how much a traction is beyond its strength; zero if it is within. */
    public double excess(double normal, double shear) {
        double sliding = (Math.abs(shear) + friction * normal - cohesion) / Math.hypot(1, friction);
        return Math.max(0, Math.max(sliding, normal - tension));
    }

    /** The most power that a bearable traction does on a jump that obeys the flow rule. */
    public double dissipation(double opening, double slip) {
        double parting = Math.max(0, opening - friction * Math.abs(slip));
        return cohesion * Math.abs(slip) + (canPart() ? Math.min(tension, apex()) * parting : 0);
    }

    /** By how much an opening misses the nearest that the flow rule allows. */
    public double flowError(double opening, double slip) {
        double shortfall = (friction * Math.abs(slip) - opening) / Math.hypot(1, friction);
        return canPart() ? Math.max(0, shortfall) : Math.abs(shortfall);
    }

    private boolean canPart() {
        return friction > 0 || Double.isFinite(tension);
    }

    private double apex() {
        return friction > 0 ? cohesion / friction : Double.POSITIVE_INFINITY;
    }
}
