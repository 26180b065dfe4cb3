package dev.brink.structure.shell;

import static dev.brink.structure.shell.ShellSection.MEMBRANE;
import static dev.brink.structure.shell.StrainPoint.RX;
import static dev.brink.structure.shell.StrainPoint.RZ;
import static dev.brink.structure.shell.StrainPoint.UX;
import static dev.brink.structure.shell.StrainPoint.UY;
import static dev.brink.structure.shell.StrainPoint.column;

import dev.brink.numeric.Vec3;
import dev.brink.structure.element.Configuration;
import java.util.List;

/**
 * The membrane of SCRT3: Felippa's optimal triangle, OPT [Tang2017, 5.1], which is exact in pure bending at any aspect
 * ratio. Its strain is a mean, from sides that bulge with the drilling rotations, plus a linear part of mean zero.
 */
final class OptimalMembrane {
    private static final double ALPHA = 1.5;
    /** The natural strain of each side at corner 0, for the drilling of each corner. The other corners follow by turns. */
    private static final double[][] BETA = {{1, 2, 1}, {0, 1, -1}, {-1, -1, -2}};

    private OptimalMembrane() {}

    static void addStrains(Vec3[] corners, ShellSection section, List<Side> sides, List<StrainPoint> points) {
        double area =
                corners[1].minus(corners[0]).cross(corners[2].minus(corners[0])).z() / 2;
        double beta0 = Math.max(0.01, (1 - 4 * section.poissonsRatio() * section.poissonsRatio()) / 2);
        for (StrainPoint point : points) {
            Vec3[] gradient = point.shape().cornerGradient();
            for (int i = 0; i < 3; i++) {
                int j = (i + 1) % 3;
                point.addStrain(MEMBRANE, column(i, UX), gradient[i], Vec3.X);
                point.addStrain(MEMBRANE, column(i, UY), gradient[i], Vec3.Y);
                if (!sides.get(i).straight()) {
                    Vec3 outward = corners[j].minus(corners[i]).cross(Vec3.Z);
                    point.addStrain(MEMBRANE, column(j, RZ), outward, outward.times(ALPHA / (12 * area)));
                    point.addStrain(MEMBRANE, column(i, RZ), outward, outward.times(-ALPHA / (12 * area)));
                }
                // The tensor that stretches this side alone is −l² sym(∇ξᵢ ⊗ ∇ξⱼ).
                double[] natural = naturalStrain(point.shape(), i);
                for (int column = 0; column < natural.length; column++) {
                    point.addStrain(
                            MEMBRANE,
                            column,
                            gradient[i],
                            gradient[j].times(-area * Math.sqrt(beta0) * natural[column]));
                }
            }
            for (int strain = MEMBRANE; strain < MEMBRANE + 3; strain++) {
                followSurface(corners, sides, point.matrix()[strain]);
            }
        }
    }

    /**
     * On a curved shell, plain bending turns a side's ends differently about the cell's normal, though not about the
     * surface's. So the differences of drilling are taken about the latter, or they would lock the membrane.
     */
    private static void followSurface(Vec3[] corners, List<Side> sides, double[] row) {
        double[] drilling = {row[column(0, RZ)], row[column(1, RZ)], row[column(2, RZ)]};
        for (int i = 0; i < 3; i++) {
            int j = (i + 1) % 3;
            Vec3 axis = corners[j]
                    .minus(corners[i])
                    .cross(Vec3.Z)
                    .unit()
                    .times(sides.get(i).lean() * (drilling[j] - drilling[i]) / 3);
            axis.addTo(row, column(j, RX));
            axis.times(-1).addTo(row, column(i, RX));
        }
    }

    /** The row for a side's linear strain, from how far each corner's drilling exceeds the mean rotation. */
    private static double[] naturalStrain(ShapePoint shape, int side) {
        double[] row = new double[3 * Configuration.FREEDOMS];
        for (int drilled = 0; drilled < 3; drilled++) {
            double beta = 0;
            for (int corner = 0; corner < 3; corner++) {
                beta += shape.corner()[corner] * BETA[(side + 3 - corner) % 3][(drilled + 3 - corner) % 3];
            }
            row[column(drilled, RZ)] += beta;
            for (int i = 0; i < 3; i++) {
                row[column(i, UX)] += beta * shape.cornerGradient()[i].y() / 2;
                row[column(i, UY)] -= beta * shape.cornerGradient()[i].x() / 2;
            }
        }
        return row;
    }
}
