package dev.brink.structure.shell;

import static dev.brink.structure.shell.ShellSection.BENDING;
import static dev.brink.structure.shell.ShellSection.SHEAR;
import static dev.brink.structure.shell.StrainPoint.RX;
import static dev.brink.structure.shell.StrainPoint.RY;
import static dev.brink.structure.shell.StrainPoint.UZ;
import static dev.brink.structure.shell.StrainPoint.column;

import dev.brink.numeric.Vec3;
import dev.brink.structure.element.Configuration;
import java.util.List;

/**
 * A plate whose every side deflects as a Timoshenko beam [Tang2017, 6.2], so it neither locks when thin nor lacks shear
 * when thick. The normal tilts by β = (θy, −θx); then κ is the strain of β, and γ = ∇w + β.
 */
final class TimoshenkoPlate {
    private TimoshenkoPlate() {}

    static void addStrains(Vec3[] corners, ShellSection section, List<StrainPoint> points) {
        int count = corners.length;
        for (int i = 0; i < count; i++) {
            int j = (i + 1) % count;
            Vec3 side = corners[j].minus(corners[i]);
            Vec3 tangent = side.unit();
            double bendingShare = section.bendingShare(side.norm());
            double[] sway = sway(count, i, side);
            Vec3 shearAtStart = dual(tangent, corners[i].minus(corners[(i + count - 1) % count]));
            Vec3 shearAtEnd = dual(tangent, corners[(j + 1) % count].minus(corners[j]));
            for (StrainPoint point : points) {
                ShapePoint shape = point.shape();
                point.addStrain(BENDING, column(i, RY), shape.cornerGradient()[i], Vec3.X);
                point.addStrain(BENDING, column(i, RX), shape.cornerGradient()[i], Vec3.Y.times(-1));
                Vec3 shear = shearAtStart.times(shape.corner()[i]).plus(shearAtEnd.times(shape.corner()[j]));
                for (int column = 0; column < sway.length; column++) {
                    if (sway[column] != 0) {
                        point.addStrain(
                                BENDING,
                                column,
                                shape.sideGradient()[i],
                                tangent.times(-1.5 * bendingShare * sway[column]));
                        point.matrix()[SHEAR][column] += (1 - bendingShare) * sway[column] * shear.x();
                        point.matrix()[SHEAR + 1][column] += (1 - bendingShare) * sway[column] * shear.y();
                    }
                }
            }
        }
    }

    /** The row that gives a side's slope plus its ends' mean tilt: its shear strain, were it to bend evenly. */
    private static double[] sway(int count, int start, Vec3 side) {
        double[] row = new double[Configuration.FREEDOMS * count];
        double length = side.norm();
        for (int end = 0; end < 2; end++) {
            int corner = (start + end) % count;
            row[column(corner, UZ)] = (end == 0 ? -1 : 1) / length;
            row[column(corner, RY)] = side.x() / (2 * length);
            row[column(corner, RX)] = -side.y() / (2 * length);
        }
        return row;
    }

    /** The in-plane vector whose component is 1 along {@code tangent} and 0 along {@code other}. */
    private static Vec3 dual(Vec3 tangent, Vec3 other) {
        Vec3 across = other.cross(Vec3.Z);
        return across.times(1 / across.dot(tangent));
    }
}
