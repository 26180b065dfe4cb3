package dev.brink.numeric.eigen;

import dev.brink.numeric.Vectors;
import dev.brink.numeric.sparse.SymmetricMatrix;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/**
 * Lanczos's method, with full reorthogonalisation, for an operator that is self-adjoint in the product xᵀMy. One run
 * cannot see a repeated eigenvalue twice; a second, kept clear of the first's vectors, can.
 */
final class Lanczos {
    private final UnaryOperator<double[]> operator;
    private final SymmetricMatrix metric;
    private final List<double[]> known;
    private final List<double[]> basis = new ArrayList<>();
    private final List<Double> diagonal = new ArrayList<>();
    /** The length of what each step left over. */
    private final List<Double> lengths = new ArrayList<>();

    private double[] next;
    private double greatest;

    /**
     * An approximate eigenvalue.
     *
     * @param residual a bound on its error
     */
    record Ritz(double value, double residual, double[] coordinates) {}

    /** Starts from a vector, in the space that is orthogonal to some orthonormal ones. */
    Lanczos(UnaryOperator<double[]> operator, SymmetricMatrix metric, List<double[]> known, double[] start) {
        this.operator = operator;
        this.metric = metric;
        this.known = known;
        next = orthogonalised(start);
    }

    int steps() {
        return basis.size();
    }

    /** Whether the basis spans all that the start can reach. */
    boolean isExhausted() {
        return !basis.isEmpty() && lengths.get(steps() - 1) <= 1e-12 * greatest;
    }

    void step() {
        double[] unit = Vectors.times(1 / length(next), next);
        basis.add(unit);
        double[] image = operator.apply(unit);
        diagonal.add(Vectors.dot(image, metric.times(unit)));
        next = orthogonalised(image);
        lengths.add(length(next));
        greatest = Math.max(greatest, length(image));
    }

    /** The greatest first. */
    List<Ritz> ritzValues() {
        int size = steps();
        DMatrixRMaj tridiagonal = new DMatrixRMaj(size, size);
        for (int i = 0; i < size; i++) {
            tridiagonal.set(i, i, diagonal.get(i));
            if (i > 0) {
                tridiagonal.set(i, i - 1, lengths.get(i - 1));
                tridiagonal.set(i - 1, i, lengths.get(i - 1));
            }
        }
        var eigen = DecompositionFactory_DDRM.eig(size, true, true);
        eigen.decompose(tridiagonal);
        List<Ritz> found = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            double[] coordinates = Objects.requireNonNull(eigen.getEigenVector(i)).data;
            found.add(new Ritz(
                    eigen.getEigenvalue(i).real, Math.abs(lengths.get(size - 1) * coordinates[size - 1]), coordinates));
        }
        found.sort(Comparator.comparingDouble(Ritz::value).reversed());
        return found;
    }

    double[] vectorOf(Ritz ritz) {
        double[] vector = new double[next.length];
        for (int i = 0; i < ritz.coordinates.length; i++) {
            Vectors.addTo(vector, 0, ritz.coordinates[i], basis.get(i));
        }
        return vector;
    }

    /** Classical Gram-Schmidt, twice. */
    private double[] orthogonalised(double[] vector) {
        double[] rest = vector.clone();
        for (int pass = 0; pass < 2; pass++) {
            double[] dual = metric.times(rest);
            Stream.concat(known.stream(), basis.stream())
                    .forEach(unit -> Vectors.addTo(rest, 0, -Vectors.dot(dual, unit), unit));
        }
        return rest;
    }

    private double length(double[] vector) {
        return Math.sqrt(Math.max(0, Vectors.dot(vector, metric.times(vector))));
    }
}
