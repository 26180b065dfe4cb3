package dev.brink.ground.adapt;

import dev.brink.ground.bound.VelocityElement;

/**
 * The angle below which a fan's cells are shortened instead of being split into narrower ones. Rays cut the static
 * error, which goes as the angle's square, but each makes it dearer to shrink the fan, which the mechanism needs.
 *
 * @param gap between the bounds when the angle was chosen
 */
public record WedgeLimit(double angle, double gap) {
    private static final double WIDEST = Math.toRadians(30);
    private static final double NARROWEST = Math.toRadians(0.5);
    public static final WedgeLimit FIRST = new WedgeLimit(WIDEST, Double.POSITIVE_INFINITY);

    /** The angle over the root of the gap. Velocities that cannot slip along rays gain nothing from them. */
    private static final double WITH_SLIP = 0.7;

    private static final double WITHOUT_SLIP = 3;

    /** A gap that keeps more than this share of itself in a cycle may be held up by a fan. */
    private static final double STUCK = 0.95;

    public WedgeLimit after(double newGap, VelocityElement velocities) {
        double matched = (velocities.slips() ? WITH_SLIP : WITHOUT_SLIP) * Math.sqrt(newGap);
        double next = Math.min(matched, newGap < STUCK * gap ? WIDEST : angle / 2);
        return new WedgeLimit(Math.max(NARROWEST, next), newGap);
    }
}
