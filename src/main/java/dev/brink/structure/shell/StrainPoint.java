package dev.brink.structure.shell;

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
        this(shape, new double[ShellSection.STRAINS][Configuration.FREEDOMS * shape.corner().length]);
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
        for (int strain = 0; strain < matrix.length; strain++) {
            double[] resultant = new double[size];
            addForce(rigidity[strain], resultant);
            for (int row = 0; row < size; row++) {
                Vectors.addTo(stiffness, row * size, matrix[strain][row], resultant);
            }
        }
    }
}
