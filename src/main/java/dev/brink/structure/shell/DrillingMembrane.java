package dev.brink.structure.shell;

import static dev.brink.structure.shell.ShellSection.MEMBRANE;
import static dev.brink.structure.shell.StrainPoint.RZ;
import static dev.brink.structure.shell.StrainPoint.UX;
import static dev.brink.structure.shell.StrainPoint.UY;
import static dev.brink.structure.shell.StrainPoint.column;

import dev.brink.numeric.Vec3;
import dev.brink.structure.element.Configuration;
import java.util.List;

/**
 * The membrane of SCRQ4 [Tang2017, 6.1]: bilinear, with sides that bulge by the difference of their ends' drilling
 * rotations. The bulges' mean strain is taken out, so constant stress needs no nodal moments, and a faceted surface
 * can bend without locking.
 */
final class DrillingMembrane {
    private DrillingMembrane() {}

    static void addStrains(Vec3[] corners, List<StrainPoint> points) {
        double area = points.stream().mapToDouble(point -> point.shape().area()).sum();
        for (int i = 0; i < corners.length; i++) {
            int j = (i + 1) % corners.length;
            Vec3 bulge = corners[j].minus(corners[i]).cross(Vec3.Z).times(1.0 / 8);
            Vec3 meanGradient = Vec3.ZERO;
            for (StrainPoint point : points) {
                meanGradient = meanGradient.plus(
                        point.shape().sideGradient()[i].times(point.shape().area() / area));
            }
            for (StrainPoint point : points) {
                Vec3 corner = point.shape().cornerGradient()[i];
                Vec3 side = point.shape().sideGradient()[i].minus(meanGradient);
                point.addStrain(MEMBRANE, column(i, UX), corner, Vec3.X);
                point.addStrain(MEMBRANE, column(i, UY), corner, Vec3.Y);
                point.addStrain(MEMBRANE, column(j, RZ), side, bulge);
                point.addStrain(MEMBRANE, column(i, RZ), side, bulge.times(-1));
            }
        }
    }

    /**
     * The row that gives the part of the drilling rotations that alternates around a quadrilateral, and so strains no
     * Gauss point. It is held only as stiffly as the plate bends: on a curved shell it comes with plain bending, and the
     * stiffness of the membrane would lock it.
     */
    static double[] alternation(Vec3[] corners) {
        double[] row = new double[Configuration.FREEDOMS * 4];
        double area =
                corners[2].minus(corners[0]).cross(corners[3].minus(corners[1])).z() / 2;
        for (int i = 0; i < 4; i++) {
            // Weighted by the triangles opposite, it is zero for any linear field.
            Vec3 opposite = corners[(i + 2) % 4];
            double triangle = corners[(i + 3) % 4]
                            .minus(opposite)
                            .cross(corners[(i + 1) % 4].minus(opposite))
                            .z()
                    / 2;
            row[column(i, RZ)] = (i % 2 == 0 ? 1 : -1) * triangle / (2 * area);
        }
        return row;
    }

    /** The row that gives by how much the material's mean rotation exceeds the mean drilling rotation. */
    static double[] mismatch(List<StrainPoint> points) {
        double area = points.stream().mapToDouble(point -> point.shape().area()).sum();
        double[] row = new double[points.get(0).matrix()[0].length];
        for (StrainPoint point : points) {
            ShapePoint shape = point.shape();
            double share = shape.area() / area;
            for (int i = 0; i < shape.corner().length; i++) {
                row[column(i, UX)] -= share * shape.cornerGradient()[i].y() / 2;
                row[column(i, UY)] += share * shape.cornerGradient()[i].x() / 2;
                row[column(i, RZ)] -= share * shape.corner()[i];
            }
        }
        return row;
    }
}
