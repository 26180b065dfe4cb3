package dev.brink.analysis.geometry;

import dev.brink.mesh.patch.Surface;
import dev.brink.numeric.Vec3;

/**
 * A meridian, along v, swept about an axis, along u. Angles are in radians.
 *
 * @param zero the direction in which the longitude is zero, at right angles to the axis
 */
record Revolution(Vec3 origin, Vec3 axis, Vec3 zero, double from, double to, Meridian meridian) implements Surface {
    sealed interface Meridian {
        double radius(double v);

        double height(double v);
    }

    record Straight(double baseRadius, double topRadius, double length) implements Meridian {
        @Override
        public double radius(double v) {
            return Surface.mix(baseRadius, topRadius, v);
        }

        @Override
        public double height(double v) {
            return v * length;
        }
    }

    record Arc(double sphereRadius, double fromLatitude, double toLatitude) implements Meridian {
        @Override
        public double radius(double v) {
            return sphereRadius * Math.cos(Surface.mix(fromLatitude, toLatitude, v));
        }

        @Override
        public double height(double v) {
            return sphereRadius * Math.sin(Surface.mix(fromLatitude, toLatitude, v));
        }
    }

    @Override
    public Vec3 at(double u, double v) {
        double longitude = Surface.mix(from, to, u);
        Vec3 outward = zero.times(Math.cos(longitude)).plus(axis.cross(zero).times(Math.sin(longitude)));
        return origin.plus(outward.times(meridian.radius(v))).plus(axis.times(meridian.height(v)));
    }
}
