package dev.brink.result.solid;

import dev.brink.numeric.Vec3;
import java.util.Optional;

/**
 * Which part of a solid is shown.
 *
 * @param plane if there is one, what lies on the side that its normal points to is taken away
 */
public record Cut(Optional<Plane> plane, boolean onlyYielding) {
    public static final Cut NONE = new Cut(Optional.empty(), false);

    /** The points whose product with a unit normal is the offset. */
    public record Plane(Vec3 normal, double offset) {}
}
