package dev.brink.ground.check;

import dev.brink.numeric.Vec3;
import java.util.function.IntToDoubleFunction;

/** Derivatives in a triangle, from the differences of a polynomial's coefficients along two of its sides. */
record Slopes(Vec3 first, Vec3 second, int degree) {
    static Slopes of(Vec3[] corners, int degree) {
        return new Slopes(corners[1].minus(corners[0]), corners[2].minus(corners[0]), degree);
    }

    /** A coefficient of the gradient, from the three of the polynomial that surround it. */
    Vec3 gradient(IntToDoubleFunction towardsCorner) {
        double alongFirst = towardsCorner.applyAsDouble(1) - towardsCorner.applyAsDouble(0);
        double alongSecond = towardsCorner.applyAsDouble(2) - towardsCorner.applyAsDouble(0);
        double factor = degree / determinant();
        return new Vec3(
                factor * (alongFirst * second.y() - alongSecond * first.y()),
                factor * (alongSecond * first.x() - alongFirst * second.x()),
                0);
    }

    /** The triangle's least height. */
    double width() {
        return determinant() / Math.max(first.distanceTo(second), Math.max(first.norm(), second.norm()));
    }

    private double determinant() {
        return first.x() * second.y() - first.y() * second.x();
    }
}
