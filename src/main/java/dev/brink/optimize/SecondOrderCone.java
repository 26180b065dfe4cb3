package dev.brink.optimize;

/**
 * The cone ‖(v₁, v₂, ...)‖ ≤ v₀, which in one dimension is the half line. The scaling is Nesterov and Todd's, and
 * u∘v = (uᵀv, u₀v₁ + v₀u₁, ...) is the cone's Jordan product.
 */
record SecondOrderCone(int dimension) implements Cone {
    @Override
    public int degree() {
        return 1;
    }

    @Override
    public void centre(double[] vector, int at) {
        for (int i = 0; i < dimension; i++) {
            vector[at + i] = i == 0 ? 1 : 0;
        }
    }

    /** T is the hyperbolic rotation that takes the cone's axis to a unit vector w, times a size. */
    @Override
    public void scale(Point point, int at, double[] matrix, int matrixAt) {
        double sSize = Math.sqrt(form(point.s, point.s, at));
        double zSize = Math.sqrt(form(point.z, point.z, at));
        double product = 0;
        for (int i = at; i < at + dimension; i++) {
            product += point.s[i] * point.z[i];
        }
        double size = Math.sqrt(zSize / sSize);
        double normaliser = size / Math.sqrt(2 * sSize * zSize * (sSize * zSize + product));
        for (int i = 0; i < dimension; i++) {
            double reflected = i == 0 ? point.s[at] : -point.s[at + i];
            matrix[matrixAt + i] = normaliser * (point.z[at + i] * sSize + reflected * zSize);
        }
        double weight = 1 / (size + matrix[matrixAt]);
        for (int i = 1; i < dimension; i++) {
            int row = matrixAt + i * dimension;
            matrix[row] = matrix[matrixAt + i];
            for (int j = 1; j < dimension; j++) {
                matrix[row + j] = weight * matrix[row] * matrix[matrixAt + j];
            }
            matrix[row + i] += size;
        }
    }

    @Override
    public double longestStep(Point point, Point direction, int at, double limit) {
        return longestStep(point.z, direction.z, at, longestStep(point.s, direction.s, at, limit));
    }

    private double longestStep(double[] v, double[] step, int at, double limit) {
        double head = v[at] + limit * step[at];
        double tail = 0;
        for (int i = at + 1; i < at + dimension; i++) {
            tail += (v[i] + limit * step[i]) * (v[i] + limit * step[i]);
        }
        if (head > 0 && head * head > tail) {
            return limit;
        }
        // The step's smallest eigenvalue, after the rotation that takes v to the axis.
        double determinant = form(v, v, at);
        double size = Math.sqrt(determinant);
        double along = form(v, step, at) / size;
        double shift = (along + step[at]) / (v[at] + size);
        double across = 0;
        for (int i = at + 1; i < at + dimension; i++) {
            across += (step[i] - shift * v[i]) * (step[i] - shift * v[i]);
        }
        return size / Math.max(Math.sqrt(across) - along, size / limit);
    }

    /** Solves λ∘(target + λ) = μe − Δs∘Δz, all in scaled terms. */
    @Override
    public void aim(Point point, Point predicted, double mu, int at, double[] target) {
        double[] lambda = point.scaledS;
        double[] ds = predicted.scaledS;
        double[] dz = predicted.scaledZ;
        target[at] = mu - ds[at] * dz[at];
        for (int i = at + 1; i < at + dimension; i++) {
            target[at] -= ds[i] * dz[i];
            target[i] = -ds[at] * dz[i] - dz[at] * ds[i];
        }
        divide(target, lambda, at);
        for (int i = at; i < at + dimension; i++) {
            target[i] -= lambda[i];
        }
    }

    /** The product's eigenvalues are its head plus and minus the length of its tail. */
    @Override
    public void recentre(Point point, Point direction, double step, Band band, int at, double[] change) {
        double[] lambda = point.scaledS;
        double sHead = lambda[at] + step * direction.scaledS[at];
        double zHead = lambda[at] + step * direction.scaledZ[at];
        double head = sHead * zHead;
        double squares = 0;
        for (int i = at + 1; i < at + dimension; i++) {
            double s = lambda[i] + step * direction.scaledS[i];
            double z = lambda[i] + step * direction.scaledZ[i];
            head += s * z;
            change[i] = sHead * z + zHead * s;
            squares += change[i] * change[i];
        }
        double tail = Math.sqrt(squares);
        double larger = band.correction(head + tail);
        double smaller = band.correction(head - tail);
        change[at] = (larger + smaller) / 2;
        double stretch = tail > 0 ? (larger - smaller) / (2 * tail) : 0;
        for (int i = at + 1; i < at + dimension; i++) {
            change[i] *= stretch;
        }
        divide(change, lambda, at);
    }

    /** Replaces v with the u for which λ∘u = v. */
    private void divide(double[] v, double[] lambda, int at) {
        v[at] = form(lambda, v, at) / form(lambda, lambda, at);
        for (int i = at + 1; i < at + dimension; i++) {
            v[i] = (v[i] - v[at] * lambda[i]) / lambda[at];
        }
    }

    /** u₀v₀ − u₁v₁ − ... */
    private double form(double[] u, double[] v, int at) {
        double sum = u[at] * v[at];
        for (int i = at + 1; i < at + dimension; i++) {
            sum -= u[i] * v[i];
        }
        return sum;
    }
}
