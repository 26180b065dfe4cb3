package dev.brink.numeric;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** The generalised minimal residual method without restarts, for operators close to the identity. */
public final class Gmres {
    private Gmres() {}

    /**
     * The x for which {@code operator(x)} is {@code rhs} within a relative tolerance, or else the best one that the
     * iterations allowed.
     */
    public static double[] solve(UnaryOperator<double[]> operator, double[] rhs, double tolerance, int maxIterations) {
        double size = Vectors.norm(rhs);
        if (size == 0) {
            return rhs.clone();
        }
        List<double[]> basis = new ArrayList<>(List.of(Vectors.times(1 / size, rhs)));
        List<double[]> triangle = new ArrayList<>();
        double[] cosine = new double[maxIterations];
        double[] sine = new double[maxIterations];
        double[] residual = new double[maxIterations + 1];
        residual[0] = size;
        for (int k = 0; k < maxIterations && Math.abs(residual[k]) > tolerance * size; k++) {
            double[] next = operator.apply(basis.get(k));
            double[] column = new double[k + 1];
            for (int i = 0; i <= k; i++) {
                column[i] = Vectors.dot(next, basis.get(i));
                next = Vectors.plus(next, -column[i], basis.get(i));
            }
            double below = Vectors.norm(next);
            basis.add(Vectors.times(1 / below, next));
            // Givens rotations keep the Hessenberg matrix triangular.
            for (int i = 0; i < k; i++) {
                double upper = cosine[i] * column[i] + sine[i] * column[i + 1];
                column[i + 1] = cosine[i] * column[i + 1] - sine[i] * column[i];
                column[i] = upper;
            }
            double diagonal = Math.hypot(column[k], below);
            cosine[k] = column[k] / diagonal;
            sine[k] = below / diagonal;
            column[k] = diagonal;
            residual[k + 1] = -sine[k] * residual[k];
            residual[k] *= cosine[k];
            triangle.add(column);
        }
        double[] solution = new double[rhs.length];
        for (int k = triangle.size() - 1; k >= 0; k--) {
            double[] column = triangle.get(k);
            double coefficient = residual[k] / column[k];
            for (int i = 0; i < k; i++) {
                residual[i] -= coefficient * column[i];
            }
            solution = Vectors.plus(solution, coefficient, basis.get(k));
        }
        return solution;
    }
}
