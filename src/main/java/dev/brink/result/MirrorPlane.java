package dev.brink.result;

import dev.brink.numeric.Vec3;

/** A plane of symmetry, through a point and with a unit normal. */
public record MirrorPlane(Vec3 point, Vec3 normal) {
    public Vec3 reflect(Vec3 p) {
        return p.minus(normal.times(2 * p.minus(point).dot(normal)));
    }
}
