package dev.brink.structure.shell;

import org.jspecify.annotations.Nullable;

/**
 * A solid, isotropic wall.
 *
 * @param layers how it yields, unless it is elastic
 */
public record ShellSection(
        double youngsModulus,
        double poissonsRatio,
        double thickness,
        @Nullable Layers layers) {
    static final int MEMBRANE = 0;
    static final int BENDING = 3;
    static final int SHEAR = 6;
    static final int STRAINS = 8;

    public static ShellSection elastic(double youngsModulus, double poissonsRatio, double thickness) {
        return new ShellSection(youngsModulus, poissonsRatio, thickness, null);
    }

    public ShellSection neverYielding() {
        return elastic(youngsModulus, poissonsRatio, thickness);
    }

    double shearModulus() {
        return youngsModulus / (2 * (1 + poissonsRatio));
    }

    /** D, the bending stiffness. */
    double flexuralRigidity() {
        return youngsModulus * thickness * thickness * thickness / (12 * (1 - poissonsRatio * poissonsRatio));
    }

    /** Ds, with Reissner's factor 5/6. */
    double shearRigidity() {
        return 5.0 / 6 * shearModulus() * thickness;
    }

    /** μ, the part of a Timoshenko beam's sway that is bending: 1 when thin, 0 when thick. */
    double bendingShare(double span) {
        return 1 / (1 + 12 * flexuralRigidity() / (shearRigidity() * span * span));
    }

    /** The matrix from strains to resultants. */
    double[][] stiffness() {
        double[][] matrix = new double[STRAINS][STRAINS];
        putPlaneStress(matrix, MEMBRANE, youngsModulus * thickness / (1 - poissonsRatio * poissonsRatio));
        putPlaneStress(matrix, BENDING, flexuralRigidity());
        matrix[SHEAR][SHEAR] = shearRigidity();
        matrix[SHEAR + 1][SHEAR + 1] = shearRigidity();
        return matrix;
    }

    private void putPlaneStress(double[][] matrix, int at, double rigidity) {
        matrix[at][at] = rigidity;
        matrix[at + 1][at + 1] = rigidity;
        matrix[at][at + 1] = poissonsRatio * rigidity;
        matrix[at + 1][at] = poissonsRatio * rigidity;
        matrix[at + 2][at + 2] = (1 - poissonsRatio) / 2 * rigidity;
    }
}
