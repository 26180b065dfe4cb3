package dev.brink.structure.shell;

import static dev.brink.structure.shell.ShellSection.STRAINS;

import dev.brink.numeric.Vec3;
import dev.brink.numeric.Vectors;
import dev.brink.structure.element.Configuration;
import java.util.Arrays;

/**
 * An integration point of a flat shell.
 *
 * @param matrix B, with a row for each strain and a column for each of the element's freedoms in its own axes
 */
record StrainPoint(ShapePoint shape, double[][] matrix) {
    static final int UX = 0;
    static final int UY = 1;
    static final int UZ = 2;
    static final int RX = 3;
    static final int RY = 4;
    static final int RZ = 5;

    StrainPoint(ShapePoint shape) {
        this(shape, new double[STRAINS][Configuration.FREEDOMS * shape.corner().length]);
    }

    static int column(int corner, int freedom) {
        return Configuration.FREEDOMS * corner + freedom;
    }

    /** Adds to three rows the strain of the in-plane field φ·direction, where φ has this gradient. */
    void addStrain(int firstRow, int column, Vec3 gradient, Vec3 direction) {
        matrix[firstRow][column] += gradient.x() * direction.x();
        matrix[firstRow + 1][column] += gradient.y() * direction.y();
        matrix[firstRow + 2][column] += gradient.y() * direction.x() + gradient.x() * direction.y();
    }

    double[] strains(double[] deformation) {
        double[] strains = new double[matrix.length];
        Arrays.setAll(strains, row -> Vectors.dot(matrix[row], deformation));
        return strains;
    }

    /** Adds this point's part of ∫Bᵀs. */
    void addForce(double[] resultants, double[] force) {
        for (int strain = 0; strain < matrix.length; strain++) {
            Vectors.addTo(force, 0, shape.area() * resultants[strain], matrix[strain]);
        }
    }

    /** Adds this point's part of ∫BᵀDB, by rows. */
    void addStiffness(double[][] rigidity, double[] stiffness) {
        int size = matrix[0].length;
        double[] b = new double[STRAINS * size];
        double[] db = new double[STRAINS * size];
        for (int strain = 0; strain < STRAINS; strain++) {
            for (int column = 0; column < size; column++) {
                b[STRAINS * column + strain] = matrix[strain][column];
            }
        }
        for (int at = 0; at < db.length; at++) {
            db[at] = shape.area() * dotOfStrains(rigidity[at % STRAINS], 0, b, at - at % STRAINS);
        }
        for (int row = 0; row < size; row++) {
            for (int column = 0; column <= row; column++) {
                double sum = stiffness[row * size + column] + dotOfStrains(b, STRAINS * row, db, STRAINS * column);
                stiffness[row * size + column] = sum;
                stiffness[column * size + row] = sum;
            }
        }
    }

    private static double dotOfStrains(double[] a, int i, double[] b, int j) {
        return (a[i] * b[j] + a[i + 1] * b[j + 1] + a[i + 2] * b[j + 2] + a[i + 3] * b[j + 3])
                + (a[i + 4] * b[j + 4] + a[i + 5] * b[j + 5] + a[i + 6] * b[j + 6] + a[i + 7] * b[j + 7]);
    }
}
