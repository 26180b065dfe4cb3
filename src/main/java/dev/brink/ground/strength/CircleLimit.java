package dev.brink.ground.strength;

import dev.brink.optimize.SmoothFunction;
import java.util.Arrays;
import java.util.function.DoubleFunction;

/**
 * The condition √(R² + rounding²) ≤ ρ(p) on Mohr's circle, as a smooth function of its centre p, (σxx − σyy)/2 and σxy.
 * It is written (R² + rounding²)/ρ − ρ, which is convex wherever ρ is concave and positive.
 */
record CircleLimit(DoubleFunction<Radius> largest, double rounding) implements SmoothFunction {
    /** ρ, and its first two derivatives by p. */
    record Radius(double value, double slope, double bend) {}

    /** The cone R ≤ 1 − p, with its apex rounded to a hyperbola that passes κ short of it. */
    static CircleLimit hyperbola(double kappa) {
        return new CircleLimit(mean -> new Radius(1 - mean, -1, 0), kappa);
    }

    @Override
    public double[] inside() {
        return new double[] {-1, 0, 0};
    }

    @Override
    public double value(double[] x) {
        double room = largest.apply(x[0]).value();
        return room > 0 ? squares(x) / room - room : Double.POSITIVE_INFINITY;
    }

    @Override
    public void differentiate(double[] x, double[] gradient, double[] hessian) {
        Radius radius = largest.apply(x[0]);
        double room = radius.value();
        double ratio = squares(x) / (room * room);
        gradient[0] = -(1 + ratio) * radius.slope();
        Arrays.fill(hessian, 0);
        hessian[0] = 2 * ratio * radius.slope() * radius.slope() / room - (1 + ratio) * radius.bend();
        for (int i = 1; i < 3; i++) {
            gradient[i] = 2 * x[i] / room;
            hessian[i] = -gradient[i] * radius.slope() / room;
            hessian[3 * i] = hessian[i];
            hessian[4 * i] = 2 / room;
        }
    }

    private double squares(double[] x) {
        return x[1] * x[1] + x[2] * x[2] + rounding * rounding;
    }
}
