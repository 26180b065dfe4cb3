package dev.brink.render;

import dev.brink.numeric.Vec3;

/** One lamp beside the eye that lights both sides of a surface. It is soft, so that contours can still be read. */
public final class Lighting {
    public static final double AMBIENT = 0.58;
    public static final double DIFFUSE = 0.42;

    /** The way the light travels, in the picture's axes. */
    public static final Vec3 DIRECTION = new Vec3(0.25, 0.6, 0.76).unit();

    private Lighting() {}

    /** The brightness of a surface whose normal has this cosine to the light. */
    static double brightness(double cosine) {
        return AMBIENT + DIFFUSE * Math.min(1, Math.abs(cosine));
    }
}
