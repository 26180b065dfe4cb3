package dev.brink.reliability;

/**
 * One point on the way to a design point. Its two errors are distances in the space of standard normal variables.
 *
 * @param beta the estimate of β from the tangent plane at this point
 * @param offLimit how far it is from that plane
 * @param offNormal how much farther it is from the origin than its foot on the plane's normal through the origin
 */
public record Iterate(double beta, double offLimit, double offNormal) {}
