package dev.brink.ground.solid.strength;

import dev.brink.numeric.Tensor;
import dev.brink.numeric.Vec3;
import dev.brink.optimize.Affine;
import dev.brink.optimize.ConicProblem;
import dev.brink.optimize.Solution;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A stress as six of the optimiser's variables: the mean stress, and five parts of the deviator whose squares sum to
 * J₂. The pressure, which a soil without friction does not limit, is thus a variable of its own.
 */
public record StressUnknowns(int first) {
    private static final double THIRD = Math.sqrt(1.0 / 3);
    private static final List<Tensor> PARTS = List.of(
            Tensor.IDENTITY,
            new Tensor(1, -1, 0, 0, 0, 0),
            new Tensor(THIRD, THIRD, -2 * THIRD, 0, 0, 0),
            new Tensor(0, 0, 0, 1, 0, 0),
            new Tensor(0, 0, 0, 0, 1, 0),
            new Tensor(0, 0, 0, 0, 0, 1));

    public static StressUnknowns in(ConicProblem.Builder builder) {
        return new StressUnknowns(builder.addVariables(PARTS.size()));
    }

    /** Adds a·σ·b to an expression. */
    public Affine addComponent(Affine sum, Vec3 a, Vec3 b) {
        return add(sum, Tensor.product(a, b), 0);
    }

    public Tensor value(Solution solution) {
        Tensor sum = Tensor.ZERO;
        for (int part = 0; part < PARTS.size(); part++) {
            sum = sum.plus(solution.value(first + part), PARTS.get(part));
        }
        return sum;
    }

    Affine mean() {
        return Affine.of(1, first);
    }

    Affine[] deviator() {
        return IntStream.range(1, PARTS.size())
                .mapToObj(part -> Affine.of(1, first + part))
                .toArray(Affine[]::new);
    }

    /** Requires that no principal value of the deviator, times a sign, exceed a limit. Returns the cone. */
    int limitPrincipal(ConicProblem.Builder builder, int sign, Affine limit) {
        BiFunction<Vec3, Vec3, Affine> entry =
                (a, b) -> add(new Affine(), Tensor.product(a, b).times(-sign), 1);
        Function<Vec3, Affine> diagonal = axis -> entry.apply(axis, axis).add(1, limit);
        return builder.requireSemidefinite(
                diagonal.apply(Vec3.X),
                diagonal.apply(Vec3.Y),
                diagonal.apply(Vec3.Z),
                entry.apply(Vec3.X, Vec3.Y),
                entry.apply(Vec3.Y, Vec3.Z),
                entry.apply(Vec3.X, Vec3.Z));
    }

    /** Leaves out what is only rounding, which would pass for a constraint once its row was scaled up. */
    private Affine add(Affine sum, Tensor weights, int fromPart) {
        double rounding = 1e-14 * weights.norm();
        for (int part = fromPart; part < PARTS.size(); part++) {
            double coefficient = PARTS.get(part).dot(weights);
            if (Math.abs(coefficient) > rounding) {
                sum.add(coefficient, first + part);
            }
        }
        return sum;
    }
}
