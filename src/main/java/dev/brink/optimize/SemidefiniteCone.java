package dev.brink.optimize;

import dev.brink.numeric.Mat3;
import dev.brink.numeric.Principal;
import dev.brink.numeric.Tensor;
import dev.brink.numeric.Vec3;

/**
 * The symmetric 3×3 matrices with no negative eigenvalue. The rows are xx, yy, zz and √2 times xy, yz and xz, so that
 * the cone is its own dual. The scaling is Nesterov and Todd's, turned so that the scaled point λ is diagonal.
 */
record SemidefiniteCone() implements Cone {
    static final double ROOT_2 = Math.sqrt(2);

    /** The row and the column of the matrix that each of the cone's rows stands for. */
    private static final int[] ROW = {0, 1, 2, 0, 1, 0};

    private static final int[] COLUMN = {0, 1, 2, 1, 2, 2};

    @Override
    public int dimension() {
        return 6;
    }

    @Override
    public int degree() {
        return 3;
    }

    @Override
    public void centre(double[] vector, int at) {
        write(Tensor.IDENTITY, vector, at);
    }

    /** With Z = UᵀU and USUᵀ = QᵀΛ²Q, the matrix R = Λ^(−1/2) QU takes S to RSRᵀ = Λ. */
    @Override
    public void scale(Point point, int at, double[] matrix, int matrixAt) {
        Mat3 root = root(read(point.z, at));
        Principal squares = Principal.of(read(point.s, at).transformed(root));
        double[] r = new double[9];
        for (int i = 0; i < 3; i++) {
            root.transposeTimes(squares.axes().row(i))
                    .times(1 / Math.sqrt(Math.sqrt(squares.values().get(i))))
                    .store(r, 3 * i);
        }
        for (int row = 0; row < 6; row++) {
            int i = 3 * ROW[row];
            int j = 3 * COLUMN[row];
            double weight = row < 3 ? 0.5 : ROOT_2 / 2;
            for (int column = 0; column < 6; column++) {
                int k = ROW[column];
                int l = COLUMN[column];
                matrix[matrixAt + 6 * row + column] =
                        (column < 3 ? weight : ROOT_2 * weight) * (r[i + k] * r[j + l] + r[i + l] * r[j + k]);
            }
        }
    }

    @Override
    public double longestStep(Point point, Point direction, int at, double limit) {
        double step = longestStep(read(point.s, at), read(direction.s, at), limit);
        return longestStep(read(point.z, at), read(direction.z, at), step);
    }

    private static double longestStep(Tensor from, Tensor step, double limit) {
        if (from.plus(limit, step).isPositive()) {
            return limit;
        }
        // The rows of U⁻ᵀ, which takes the point to the identity.
        Mat3 u = root(from);
        Mat3 inverse = new Mat3(u.y().cross(u.z()), u.z().cross(u.x()), u.x().cross(u.y()))
                .times(1 / (u.x().x() * u.y().y() * u.z().z()));
        return 1 / Math.max(-Principal.of(step.transformed(inverse)).smallest(), 1 / limit);
    }

    /** Solves λ∘(target + λ) = μI − Δs∘Δz, all in scaled terms, where ∘ is the symmetric part of the product. */
    @Override
    public void aim(Point point, Point predicted, double mu, int at, double[] target) {
        Tensor lambda = read(point.scaledS, at);
        Tensor error = read(predicted.scaledS, at).times(read(predicted.scaledZ, at));
        write(divide(Tensor.IDENTITY.times(mu).plus(-1, error), lambda).plus(-1, lambda), target, at);
    }

    @Override
    public void recentre(Point point, Point direction, double step, Band band, int at, double[] change) {
        Tensor lambda = read(point.scaledS, at);
        Tensor product =
                lambda.plus(step, read(direction.scaledS, at)).times(lambda.plus(step, read(direction.scaledZ, at)));
        boolean inBand = product.plus(-band.low(), Tensor.IDENTITY).isPositive()
                && Tensor.IDENTITY.times(band.high()).plus(-1, product).isPositive();
        write(inBand ? Tensor.ZERO : divide(Principal.of(product).map(band::correction), lambda), change, at);
    }

    /** The u for which λ∘u = v. */
    private static Tensor divide(Tensor v, Tensor lambda) {
        return new Tensor(
                v.xx() / lambda.xx(),
                v.yy() / lambda.yy(),
                v.zz() / lambda.zz(),
                2 * v.xy() / (lambda.xx() + lambda.yy()),
                2 * v.yz() / (lambda.yy() + lambda.zz()),
                2 * v.xz() / (lambda.xx() + lambda.zz()));
    }

    /** Cholesky's upper triangle U, for which UᵀU is the matrix. */
    private static Mat3 root(Tensor m) {
        Vec3 x = new Vec3(m.xx(), m.xy(), m.xz()).times(1 / Math.sqrt(m.xx()));
        double yy = Math.sqrt(m.yy() - x.y() * x.y());
        double yz = (m.yz() - x.y() * x.z()) / yy;
        return new Mat3(x, new Vec3(0, yy, yz), new Vec3(0, 0, Math.sqrt(m.zz() - x.z() * x.z() - yz * yz)));
    }

    private static Tensor read(double[] v, int at) {
        double half = ROOT_2 / 2;
        return new Tensor(v[at], v[at + 1], v[at + 2], half * v[at + 3], half * v[at + 4], half * v[at + 5]);
    }

    private static void write(Tensor m, double[] v, int at) {
        new Tensor(m.xx(), m.yy(), m.zz(), ROOT_2 * m.xy(), ROOT_2 * m.yz(), ROOT_2 * m.xz()).store(v, at);
    }
}
