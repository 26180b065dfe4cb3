package dev.brink.structure.shell;

import static dev.brink.structure.shell.StrainPoint.RX;
import static dev.brink.structure.shell.StrainPoint.RY;
import static dev.brink.structure.shell.StrainPoint.UX;
import static dev.brink.structure.shell.StrainPoint.UY;
import static dev.brink.structure.shell.StrainPoint.column;

import dev.brink.numeric.Vec3;
import dev.brink.numeric.Vectors;
import dev.brink.structure.element.Configuration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The small-strain element inside the turning frame.
 *
 * @param drilling the row of {@link DrillingMembrane#mismatch}
 * @param alternation the row of {@link DrillingMembrane#alternation}
 */
record FlatShell(ShellSection section, List<StrainPoint> points, double[] drilling, double[] alternation) {
    /** SCRQ4, from its corners in its own axes. Their z, the warp, is bridged by rigid links to the mean plane. */
    static FlatShell of(Vec3[] corners, ShellSection section) {
        Vec3[] flat =
                Stream.of(corners).map(corner -> corner.perpendicularTo(Vec3.Z)).toArray(Vec3[]::new);
        List<StrainPoint> points =
                ShapePoint.ofQuadrilateral(flat).stream().map(StrainPoint::new).toList();
        DrillingMembrane.addStrains(flat, points);
        TimoshenkoPlate.addStrains(flat, section, points);
        double[] drilling = DrillingMembrane.mismatch(points);
        link(corners, drilling);
        points.forEach(point -> Stream.of(point.matrix()).forEach(row -> link(corners, row)));
        return new FlatShell(section, points, drilling, DrillingMembrane.alternation(flat));
    }

    private static void link(Vec3[] corners, double[] row) {
        for (int i = 0; i < corners.length; i++) {
            row[column(i, RY)] -= corners[i].z() * row[column(i, UX)];
            row[column(i, RX)] += corners[i].z() * row[column(i, UY)];
        }
    }

    /** ∫BᵀDB and the drilling penalty, which is the shear modulus [Tang2017, 6.1]; by rows. */
    double[] stiffness() {
        int size = drilling.length;
        double[] stiffness = new double[size * size];
        double[][] rigidity = section.stiffness();
        double area = 0;
        for (StrainPoint point : points) {
            area += point.shape().area();
            for (int strain = 0; strain < rigidity.length; strain++) {
                double[] resultant = new double[size];
                for (int other = 0; other < rigidity.length; other++) {
                    addTo(resultant, 0, rigidity[strain][other] * point.shape().area(), point.matrix()[other]);
                }
                addOuter(stiffness, point.matrix()[strain], resultant);
            }
        }
        addOuter(stiffness, drilling, Vectors.times(section.shearModulus() * section.thickness() * area, drilling));
        addOuter(stiffness, alternation, Vectors.times(section.flexuralRigidity(), alternation));
        return stiffness;
    }

    private static void addOuter(double[] matrix, double[] left, double[] right) {
        for (int row = 0; row < left.length; row++) {
            addTo(matrix, row * right.length, left[row], right);
        }
    }

    private static void addTo(double[] target, int offset, double factor, double[] values) {
        for (int i = 0; factor != 0 && i < values.length; i++) {
            target[offset + i] += factor * values[i];
        }
    }

    /** The resultants at each corner. */
    double[][] cornerResultants(double[] deformation) {
        double[][] rigidity = section.stiffness();
        double[][] corners = new double[drilling.length / Configuration.FREEDOMS][rigidity.length];
        for (StrainPoint point : points) {
            double[] strains = point.strains(deformation);
            double[] resultants = new double[strains.length];
            Arrays.setAll(resultants, row -> Vectors.dot(rigidity[row], strains));
            for (int i = 0; i < corners.length; i++) {
                addTo(corners[i], 0, point.shape().toCorners()[i], resultants);
            }
        }
        return corners;
    }
}
