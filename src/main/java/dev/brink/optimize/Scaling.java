package dev.brink.optimize;

import dev.brink.numeric.Execution;

/** The block diagonal matrix T at an iterate. It takes s and z to one point: λ = Ts = T⁻ᵀz. */
final class Scaling {
    private final Cones cones;
    private final int[] matrixStart;
    private final double[] matrices;

    Scaling(Cones cones) {
        this.cones = cones;
        matrixStart = new int[cones.count() + 1];
        for (int k = 0; k < cones.count(); k++) {
            matrixStart[k + 1] =
                    Math.addExact(matrixStart[k], Math.multiplyExact(cones.dimension(k), cones.dimension(k)));
        }
        matrices = new double[matrixStart[cones.count()]];
    }

    /** Finds T, and stores λ in the point. */
    void update(Point point, Execution execution) {
        execution.forEach(cones.count(), k -> cones.get(k).scale(point, cones.start(k), matrices, matrixStart[k]));
        times(point.s, point.scaledS);
        System.arraycopy(point.scaledS, 0, point.scaledZ, 0, point.s.length);
    }

    double entry(int cone, int row, int column) {
        return matrices[matrixStart[cone] + row * cones.dimension(cone) + column];
    }

    void times(double[] vector, double[] result) {
        multiply(vector, result, false);
    }

    void transposeTimes(double[] vector, double[] result) {
        multiply(vector, result, true);
    }

    private void multiply(double[] vector, double[] result, boolean transposed) {
        for (int k = 0; k < cones.count(); k++) {
            int at = cones.start(k);
            int size = cones.dimension(k);
            if (size == 3) {
                multiplyTriple(matrixStart[k], transposed ? 1 : 3, transposed ? 3 : 1, vector, at, result);
                continue;
            }
            int rowStep = transposed ? 1 : size;
            int columnStep = transposed ? size : 1;
            for (int i = 0; i < size; i++) {
                double sum = 0;
                for (int j = 0; j < size; j++) {
                    sum += matrices[matrixStart[k] + i * rowStep + j * columnStep] * vector[at + j];
                }
                result[at + i] = sum;
            }
        }
    }

    /** The commonest cone, written out: loops of three cost more to enter than to run. */
    private void multiplyTriple(int first, int rowStep, int columnStep, double[] vector, int at, double[] result) {
        double v0 = vector[at], v1 = vector[at + 1], v2 = vector[at + 2];
        for (int i = 0; i < 3; i++) {
            int row = first + i * rowStep;
            result[at + i] = matrices[row] * v0 + matrices[row + columnStep] * v1 + matrices[row + 2 * columnStep] * v2;
        }
    }
}
