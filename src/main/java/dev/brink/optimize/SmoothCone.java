package dev.brink.optimize;

import java.util.Arrays;

/**
 * A smooth constraint f(u/t) ≤ 0, as the cone of s = (t, u) where the slack g(s) = −t f(u/t) is positive.
 *
 * <p>As in nonlinear programming it has a single multiplier m, and z = m∇g, so that sᵀz = mg. Newton's method on
 * mg = μ gives TᵀT = (m/g)∇g∇gᵀ − m∇²g. The first row of T stands for the first term, and the others for the second.
 */
record SmoothCone(SmoothFunction function, int dimension) implements Cone {
    /** A pivot of the Hessian below this share of its diagonal is rounding. */
    private static final double FLAT = 1e-13;

    private static final int BISECTIONS = 8;

    /** The factor by which a multiplier may leave Newton's estimate, to fit z better. At 2 it starts to cycle. */
    private static final double LEEWAY = 1.5;

    @Override
    public int degree() {
        return 1;
    }

    @Override
    public void centre(double[] vector, int at) {
        vector[at] = 1;
        System.arraycopy(function.inside(), 0, vector, at + 1, dimension - 1);
    }

    /** No barrier keeps t positive. It stays so by itself if it starts no lower than its constant. */
    @Override
    public void start(Point point, double[] constants, int at) {
        centre(point.s, at);
        for (int i = at; i < at + dimension; i++) {
            point.s[i] *= Math.max(1, constants[at]);
        }
        setMultiplier(point, at, 1 / slack(point.s, point.s, 0, at));
    }

    @Override
    public void scale(Point point, int at, double[] matrix, int matrixAt) {
        int n = dimension - 1;
        double[] x = arguments(point.s, point.s, 0, at);
        double[] normal = new double[dimension];
        double[] hessian = new double[n * n];
        double slack = point.s[at] * differentiate(x, normal, hessian);
        double multiplier = dot(point.s, point.z, at) / slack;
        double across = Math.sqrt(multiplier / slack);
        for (int j = 0; j < dimension; j++) {
            matrix[matrixAt + j] = across * normal[j];
        }
        replaceByRoot(hessian, n);
        double along = Math.sqrt(multiplier / point.s[at]);
        for (int i = 0; i < n; i++) {
            int row = matrixAt + (i + 1) * dimension;
            matrix[row] = 0;
            for (int j = 0; j < n; j++) {
                matrix[row + 1 + j] = along * hessian[i * n + j];
                matrix[row] -= matrix[row + 1 + j] * x[j];
            }
        }
    }

    @Override
    public double longestStep(Point point, Point direction, int at, double limit) {
        double multiplierLoss = -dot(point.s, direction.z, at) / dot(point.s, point.z, at);
        double outside = 1 / Math.max(1 / limit, Math.max(multiplierLoss, -direction.s[at] / point.s[at]));
        if (slack(point.s, direction.s, outside, at) > 0) {
            return outside;
        }
        double inside = outside / 2;
        for (; inside > 0 && !(slack(point.s, direction.s, inside, at) > 0); inside /= 2) {
            outside = inside;
        }
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (inside + outside) / 2;
            if (slack(point.s, direction.s, middle, at) > 0) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        return inside;
    }

    /** Allows for the product of the changes of m and g, and for the slack that curvature takes. */
    @Override
    public void aim(Point point, Point predicted, double mu, int at, double[] target) {
        double lambda = point.scaledS[at];
        double error = predicted.scaledS[at] * predicted.scaledZ[at] - bending(predicted, at);
        Arrays.fill(target, at, at + dimension, 0);
        target[at] = (mu - error) / lambda - lambda;
    }

    @Override
    public void recentre(Point point, Point direction, double step, Band band, int at, double[] change) {
        double lambda = point.scaledS[at];
        double scaledSlack = lambda + step * (direction.scaledS[at] - step * bending(direction, at) / lambda);
        Arrays.fill(change, at, at + dimension, 0);
        change[at] = band.correction(scaledSlack * (lambda + step * direction.scaledZ[at])) / lambda;
    }

    /** −m Δsᵀ∇²g Δs / 2 */
    private double bending(Point direction, int at) {
        double sum = 0;
        for (int i = at + 1; i < at + dimension; i++) {
            sum += direction.scaledS[i] * direction.scaledS[i];
        }
        return sum / 2;
    }

    /** The step has moved z along a line. This puts it back on the normal. */
    @Override
    public void settle(Point point, Point direction, double step, int at) {
        double product = dot(point.s, point.z, at) - step * dot(direction.s, point.z, at);
        setMultiplier(point, at, product / slack(point.s, direction.s, -step, at));
    }

    /** The estimate is a ratio of small differences, so near the end a projection of z is the more exact. */
    private void setMultiplier(Point point, int at, double estimate) {
        double[] normal = new double[dimension];
        differentiate(arguments(point.s, point.s, 0, at), normal, new double[(dimension - 1) * (dimension - 1)]);
        double along = 0;
        double squares = 0;
        for (int i = 1; i < dimension; i++) {
            along += normal[i] * point.z[at + i];
            squares += normal[i] * normal[i];
        }
        // At the bottom of f, as on the axis of Tresca's prism, there is no normal to project on.
        double projected = squares > 0 ? along / squares : estimate;
        double multiplier = Math.max(estimate / LEEWAY, Math.min(estimate * LEEWAY, projected));
        for (int i = 0; i < dimension; i++) {
            point.z[at + i] = multiplier * normal[i];
        }
    }

    /** Writes ∇g and the Hessian of f, and returns −f. */
    private double differentiate(double[] x, double[] normal, double[] hessian) {
        double[] gradient = new double[x.length];
        function.differentiate(x, gradient, hessian);
        double depth = -function.value(x);
        normal[0] = depth + Vectors.dot(gradient, x);
        for (int i = 0; i < x.length; i++) {
            normal[i + 1] = -gradient[i];
        }
        return depth;
    }

    private double slack(double[] s, double[] change, double step, int at) {
        double t = s[at] + step * change[at];
        return t > 0 ? -t * function.value(arguments(s, change, step, at)) : Double.NEGATIVE_INFINITY;
    }

    private double[] arguments(double[] s, double[] change, double step, int at) {
        double[] x = new double[dimension - 1];
        double t = s[at] + step * change[at];
        for (int i = 0; i < x.length; i++) {
            x[i] = (s[at + 1 + i] + step * change[at + 1 + i]) / t;
        }
        return x;
    }

    private double dot(double[] u, double[] v, int at) {
        double sum = 0;
        for (int i = at; i < at + dimension; i++) {
            sum += u[i] * v[i];
        }
        return sum;
    }

    /** Replaces a semidefinite H by an R with RᵀR = H: Cholesky's method, taking the largest pivot first. */
    private static void replaceByRoot(double[] matrix, int n) {
        double[] rest = matrix.clone();
        Arrays.fill(matrix, 0);
        double largest = 0;
        for (int row = 0; row < n; row++) {
            int pivot = 0;
            for (int i = 1; i < n; i++) {
                pivot = rest[i * n + i] > rest[pivot * n + pivot] ? i : pivot;
            }
            largest = Math.max(largest, rest[pivot * n + pivot]);
            if (!(rest[pivot * n + pivot] > FLAT * largest)) {
                return;
            }
            double root = Math.sqrt(rest[pivot * n + pivot]);
            for (int j = 0; j < n; j++) {
                matrix[row * n + j] = rest[pivot * n + j] / root;
            }
            for (int i = 0; i < n * n; i++) {
                rest[i] -= matrix[row * n + i / n] * matrix[row * n + i % n];
            }
        }
    }
}
