package dev.brink.numeric;

/** A rotation of any size, held as a unit quaternion with scalar part {@code w} and vector part {@code v}. */
public record Rotation(double w, Vec3 v) {
    public static final Rotation IDENTITY = new Rotation(1, Vec3.ZERO);

    /** The right-handed rotation about {@code vector} by its length in radians. */
    public static Rotation of(Vec3 vector) {
        double angle = vector.norm();
        return angle == 0 ? IDENTITY : new Rotation(Math.cos(angle / 2), vector.times(Math.sin(angle / 2) / angle));
    }

    /** The rotation that an orthogonal matrix performs. Divides by the largest component, so no angle is special. */
    public static Rotation of(Mat3 m) {
        double trace = m.get(0, 0) + m.get(1, 1) + m.get(2, 2);
        int i = m.get(0, 0) >= m.get(1, 1) ? 0 : 1;
        i = m.get(i, i) >= m.get(2, 2) ? i : 2;
        Vec3 skew = new Vec3(m.get(2, 1) - m.get(1, 2), m.get(0, 2) - m.get(2, 0), m.get(1, 0) - m.get(0, 1));
        if (trace >= m.get(i, i)) {
            return normalised(1 + trace, skew);
        }
        return normalised(
                skew.get(i),
                m.row(i).plus(m.transpose().row(i)).plus(Vec3.axis(i).times(1 - trace)));
    }

    private static Rotation normalised(double w, Vec3 v) {
        double scale = 1 / Math.sqrt(w * w + v.dot(v));
        return new Rotation(w * scale, v.times(scale));
    }

    /** This rotation, then {@code next}, both about fixed axes. */
    public Rotation then(Rotation next) {
        return normalised(
                next.w * w - next.v.dot(v),
                v.times(next.w).plus(next.v.times(w)).plus(next.v.cross(v)));
    }

    public Rotation inverse() {
        return new Rotation(w, v.times(-1));
    }

    public Vec3 apply(Vec3 point) {
        Vec3 twice = v.cross(point).times(2);
        return point.plus(twice.times(w)).plus(v.cross(twice));
    }

    /** The rotation vector whose length is at most π. */
    public Vec3 vector() {
        double sine = v.norm();
        return sine == 0 ? Vec3.ZERO : v.times(Math.copySign(2 * Math.atan2(sine, Math.abs(w)) / sine, w));
    }

    /** The rotation vector nearest to {@code guess}, whole turns included. */
    public Vec3 vectorNear(Vec3 guess) {
        Vec3 principal = vector();
        double angle = principal.norm();
        // Close to a whole turn the axis is round-off, so the guess has to supply it.
        if (angle < 1e-4 && guess.norm() > Math.PI) {
            double turns = Math.rint(guess.norm() / (2 * Math.PI));
            return guess.unit().times(2 * Math.PI * turns).plus(principal);
        }
        if (angle == 0) {
            return principal;
        }
        Vec3 axis = principal.unit();
        return axis.times(angle + 2 * Math.PI * Math.rint((guess.dot(axis) - angle) / (2 * Math.PI)));
    }
}
