package dev.brink.ui.viewport;

import dev.brink.numeric.Box;
import dev.brink.numeric.Vec3;
import dev.brink.result.solid.Cut;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The user's choice of what to see of a solid.
 *
 * @param depth the share of the solid that the cut takes away, measured along its normal
 * @param whole whether the mirror images are added
 */
record Slicing(Across across, double depth, boolean onlyYielding, boolean whole) {
    /** Each normal points to where the opening view is seen from. */
    enum Across {
        NONE("No cut", Vec3.ZERO),
        X("Cut across x", Vec3.X),
        Y("Cut across y", new Vec3(0, -1, 0)),
        Z("Cut level", Vec3.Z),
        DIAGONAL("Cut diagonally", new Vec3(1, -1, 0).unit());

        private final String label;
        private final double x;
        private final double y;
        private final double z;

        Across(String label, Vec3 normal) {
            this.label = label;
            x = normal.x();
            y = normal.y();
            z = normal.z();
        }

        Vec3 normal() {
            return new Vec3(x, y, z);
        }

        @Override
        public String toString() {
            return label;
        }
    }

    Cut cut(Box solid) {
        Vec3 normal = across.normal();
        return new Cut(
                across == Across.NONE
                        ? Optional.empty()
                        : Optional.of(new Cut.Plane(normal, centre(solid).dot(normal))),
                onlyYielding);
    }

    /** The middle of the cut. */
    Vec3 centre(Box solid) {
        return solid.centre().plus(travel(solid).times(depth - 0.5));
    }

    /** How far the cut moves as its depth goes from 0 to 1. */
    Vec3 travel(Box solid) {
        return across.normal().times(-width(solid, across.normal()));
    }

    /** A rectangle in the plane of the cut that spans the solid. Its first two corners are the upper or nearer ones. */
    List<Vec3> corners(Box solid) {
        Vec3 up = across == Across.Z ? new Vec3(0, -1, 0) : Vec3.Z;
        Vec3 along = up.cross(across.normal());
        Vec3 high = up.times(width(solid, up) / 2);
        Vec3 wide = along.times(width(solid, along) / 2);
        Vec3 centre = centre(solid);
        return List.of(
                centre.plus(high).minus(wide),
                centre.plus(high).plus(wide),
                centre.minus(high).plus(wide),
                centre.minus(high).minus(wide));
    }

    private static double width(Box box, Vec3 direction) {
        Vec3 size = box.max().minus(box.min());
        return IntStream.range(0, 3)
                .mapToDouble(axis -> size.get(axis) * Math.abs(direction.get(axis)))
                .sum();
    }
}
