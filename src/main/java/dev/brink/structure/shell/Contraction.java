package dev.brink.structure.shell;

import static dev.brink.structure.shell.ShellSection.MEMBRANE;

import dev.brink.numeric.Vec3;
import dev.brink.numeric.Vectors;
import java.util.Arrays;
import java.util.List;

/**
 * Lets a quadrilateral that bends in its plane contract across its fibres. Without that it is too stiff by 1/(1 − ν²).
 *
 * <p>These are the two of Wilson's incompatible modes that the drilling rotations do not supply: 1 − r² along r, and
 * 1 − s² along s. Their mean strain is taken out, for the patch test, and their sizes are those of least elastic energy.
 */
final class Contraction {
    private Contraction() {}

    static void addStrains(Vec3[] corners, ShellSection section, List<StrainPoint> points) {
        double[][] rigidity = section.stiffness();
        Vec3[][] strains = {mode(0, corners, points), mode(1, corners, points)};
        double[][] stiffness = new double[2][2];
        double[][] coupling = new double[2][points.get(0).matrix()[0].length];
        for (int p = 0; p < points.size(); p++) {
            StrainPoint point = points.get(p);
            for (int mode = 0; mode < 2; mode++) {
                for (int row = 0; row < 3; row++) {
                    double force = point.shape().area()
                            * Vec3.at(rigidity[MEMBRANE + row], MEMBRANE).dot(strains[mode][p]);
                    stiffness[mode][0] += force * strains[0][p].get(row);
                    stiffness[mode][1] += force * strains[1][p].get(row);
                    Vectors.addTo(coupling[mode], 0, force, point.matrix()[MEMBRANE + row]);
                }
            }
        }
        double determinant = stiffness[0][0] * stiffness[1][1] - stiffness[0][1] * stiffness[1][0];
        for (int p = 0; p < points.size(); p++) {
            for (int mode = 0; mode < 2; mode++) {
                int other = 1 - mode;
                Vec3 strain = strains[other][p]
                        .times(stiffness[mode][other])
                        .minus(strains[mode][p].times(stiffness[other][other]));
                for (int row = 0; row < 3; row++) {
                    Vectors.addTo(
                            points.get(p).matrix()[MEMBRANE + row], 0, strain.get(row) / determinant, coupling[mode]);
                }
            }
        }
    }

    /** The strains εx, εy and γ at each point, of the mode that is the sum of the parabolas of a side and its opposite. */
    private static Vec3[] mode(int side, Vec3[] corners, List<StrainPoint> points) {
        Vec3 along =
                corners[side + 1].minus(corners[side]).plus(corners[side + 2]).minus(corners[(side + 3) % 4]);
        Vec3[] strains = new Vec3[points.size()];
        Vec3 total = Vec3.ZERO;
        double area = 0;
        for (int p = 0; p < strains.length; p++) {
            ShapePoint shape = points.get(p).shape();
            Vec3 slope = shape.sideGradient()[side].plus(shape.sideGradient()[side + 2]);
            strains[p] = new Vec3(
                    slope.x() * along.x(), slope.y() * along.y(), slope.y() * along.x() + slope.x() * along.y());
            total = total.plus(strains[p].times(shape.area()));
            area += shape.area();
        }
        Vec3 mean = total.times(1 / area);
        Arrays.setAll(strains, p -> strains[p].minus(mean));
        return strains;
    }
}
