package dev.brink.analysis.geometry;

import dev.brink.numeric.Vec3;
import java.util.Random;

/** A turn, a change of scale and a shift, none of which may change what is joined. */
record Pose(Vec3 origin, Vec3 x, Vec3 y, double scale) {
    static Pose random(Random random) {
        double scale = Math.pow(10, random.nextDouble(-3, 3));
        Vec3 x = gaussian(random).unit();
        return new Pose(
                gaussian(random).times(100 * scale),
                x,
                gaussian(random).perpendicularTo(x).unit(),
                scale);
    }

    Vec3 at(double alongX, double alongY, double alongZ) {
        return origin.plus(x.times(alongX)
                .plus(y.times(alongY))
                .plus(x.cross(y).times(alongZ))
                .times(scale));
    }

    private static Vec3 gaussian(Random random) {
        return new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
    }
}
