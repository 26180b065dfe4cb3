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
 * @param points one near each corner, in their order
 */
record FlatShell(ShellSection section, List<StrainPoint> points, List<Penalty> penalties) {
    /** The energy ½ stiffness · (row·d)², which holds a drilling motion that strains no point. */
    record Penalty(double stiffness, double[] row) {}

    /** From the corners in the element's own axes. */
    static FlatShell of(Vec3[] corners, ShellSection section, List<Side> sides) {
        return corners.length == 3 ? triangle(corners, section, sides) : quadrilateral(corners, section);
    }

    /** SCRT3. */
    private static FlatShell triangle(Vec3[] corners, ShellSection section, List<Side> sides) {
        List<StrainPoint> points =
                ShapePoint.ofTriangle(corners).stream().map(StrainPoint::new).toList();
        OptimalMembrane.addStrains(corners, section, sides, points);
        TimoshenkoPlate.addStrains(corners, section, points);
        return new FlatShell(section, points, List.of());
    }

    /** SCRQ4. The corners' z, the warp, is bridged by rigid links to the mean plane. */
    private static FlatShell quadrilateral(Vec3[] corners, ShellSection section) {
        Vec3[] flat =
                Stream.of(corners).map(corner -> corner.perpendicularTo(Vec3.Z)).toArray(Vec3[]::new);
        List<StrainPoint> points =
                ShapePoint.ofQuadrilateral(flat).stream().map(StrainPoint::new).toList();
        DrillingMembrane.addStrains(flat, points);
        Contraction.addStrains(flat, section, points);
        TimoshenkoPlate.addStrains(flat, section, points);
        double[] mismatch = DrillingMembrane.mismatch(points);
        link(corners, mismatch);
        points.forEach(point -> Stream.of(point.matrix()).forEach(row -> link(corners, row)));
        double area = points.stream().mapToDouble(point -> point.shape().area()).sum();
        return new FlatShell(
                section,
                points,
                List.of(
                        new Penalty(section.shearModulus() * section.thickness() * area, mismatch),
                        new Penalty(section.flexuralRigidity(), DrillingMembrane.alternation(flat))));
    }

    private static void link(Vec3[] corners, double[] row) {
        for (int i = 0; i < corners.length; i++) {
            row[column(i, RY)] -= corners[i].z() * row[column(i, UX)];
            row[column(i, RX)] += corners[i].z() * row[column(i, UY)];
        }
    }

    /** The elastic ∫BᵀDB with the penalties, by rows. */
    double[] stiffness() {
        int size = Configuration.FREEDOMS * points.size();
        double[] stiffness = new double[size * size];
        double[][] rigidity = section.stiffness();
        points.forEach(point -> point.addStiffness(rigidity, stiffness));
        for (Penalty penalty : penalties) {
            for (int row = 0; row < size; row++) {
                Vectors.addTo(stiffness, row * size, penalty.stiffness * penalty.row[row], penalty.row);
            }
        }
        return stiffness;
    }

    /** The elastic resultants of some strains. */
    double[] resultants(double[] strains) {
        double[][] rigidity = section.stiffness();
        double[] resultants = new double[strains.length];
        Arrays.setAll(resultants, row -> Vectors.dot(rigidity[row], strains));
        return resultants;
    }

    /** The elastic resultants, extrapolated to each corner. */
    double[][] cornerResultants(double[] deformation) {
        double[][] corners = new double[points.size()][ShellSection.STRAINS];
        for (StrainPoint point : points) {
            double[] resultants = resultants(point.strains(deformation));
            for (int i = 0; i < corners.length; i++) {
                Vectors.addTo(corners[i], 0, point.shape().toCorners()[i], resultants);
            }
        }
        return corners;
    }
}
