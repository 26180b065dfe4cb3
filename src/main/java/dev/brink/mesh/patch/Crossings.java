package dev.brink.mesh.patch;

import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Finds the single points at which a curve crosses, pierces or touches something else. */
final class Crossings {
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;
    private static final int NARROWINGS = 56;

    private Crossings() {}

    /** Leaves out the curve's ends, and stretches along which it lies on the target. */
    static List<Vec3> of(Curve curve, Locator target, double tolerance) {
        DoubleUnaryOperator distance = t -> target.nearest(curve.at(t)).distance();
        int steps = 16 + Locator.steps(curve.turning());
        double[] sampled = new double[steps + 1];
        Arrays.setAll(sampled, k -> distance.applyAsDouble((double) k / steps));
        List<Vec3> crossings = new ArrayList<>();
        for (int k = 0; k <= steps; k++) {
            int before = Math.max(0, k - 1);
            int after = Math.min(steps, k + 1);
            double lower = Math.min(sampled[before], sampled[after]);
            double higher = Math.max(sampled[before], sampled[after]);
            // A distance that reaches zero between samples at least doubles by the farther one.
            boolean dips = sampled[k] <= lower && sampled[k] < 0.75 * higher;
            if (dips && lower > tolerance) {
                double t = least(distance, (double) before / steps, (double) after / steps);
                if (distance.applyAsDouble(t) <= tolerance) {
                    crossings.add(curve.at(t));
                }
            }
        }
        return crossings;
    }

    /** Golden-section search, which needs no derivative: a distance has none where it is zero. */
    private static double least(DoubleUnaryOperator function, double from, double to) {
        double near = from;
        double far = to;
        double best = near + GOLDEN * (far - near);
        double value = function.applyAsDouble(best);
        for (int k = 0; k < NARROWINGS; k++) {
            double trial = near + GOLDEN * (best - near);
            double trialValue = function.applyAsDouble(trial);
            if (trialValue < value) {
                far = best;
                best = trial;
                value = trialValue;
            } else {
                near = far;
                far = trial;
            }
        }
        return best;
    }
}
