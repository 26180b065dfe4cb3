package dev.brink.mesh.patch;

import dev.brink.numeric.Vec3;
import java.util.List;

/** A surface in space, as u and v run from 0 to 1. It is never asked for a point outside that square. */
@FunctionalInterface
public interface Surface {
    Vec3 at(double u, double v);

    /** The surface between four straight edges, from its corners u0v0, u1v0, u1v1 and u0v1. */
    static Surface bilinear(List<Vec3> corners) {
        return new Bilinear(corners.get(0), corners.get(1), corners.get(2), corners.get(3));
    }

    /** A record, so that equal corners give equal surfaces. */
    record Bilinear(Vec3 a, Vec3 b, Vec3 c, Vec3 d) implements Surface {
        @Override
        public Vec3 at(double u, double v) {
            return a.towards(b, u).towards(d.towards(c, u), v);
        }
    }

    /** The value a fraction {@code t} of the way, which round-off never takes past the end. */
    static double mix(double from, double to, double t) {
        return t >= 1 ? to : from + t * (to - from);
    }

    /** The derivative with respect to u. */
    default Vec3 alongU(double u, double v) {
        double before = Math.max(0, u - 1e-5);
        double after = Math.min(1, u + 1e-5);
        return at(after, v).minus(at(before, v)).times(1 / (after - before));
    }

    /** The derivative with respect to v. */
    default Vec3 alongV(double u, double v) {
        Surface transposed = (s, t) -> at(t, s);
        return transposed.alongU(v, u);
    }

    /** The normal, as long as the area per unit of u and v. */
    default Vec3 normal(double u, double v) {
        return alongU(u, v).cross(alongV(u, v));
    }

    default Surface window(double u0, double u1, double v0, double v1) {
        return (u, v) -> at(mix(u0, u1, u), mix(v0, v1, v));
    }
}
