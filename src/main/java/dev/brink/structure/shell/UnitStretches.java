package dev.brink.structure.shell;

import static dev.brink.structure.shell.StrainPoint.RZ;
import static dev.brink.structure.shell.StrainPoint.UX;
import static dev.brink.structure.shell.StrainPoint.UY;
import static dev.brink.structure.shell.StrainPoint.column;

import dev.brink.numeric.Vec3;
import dev.brink.structure.element.Configuration;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The in-plane motions of an element that have no rigid part and change one measure alone. The measures are the sides'
 * strains and, since four sides leave one mode, the difference of the diagonals'.
 */
final class UnitStretches {
    private UnitStretches() {}

    /** For each of the sides, and then of the diagonals, a motion on the element's freedoms. */
    static double[][] of(Vec3[] corners, BowedLine[] lines) {
        DMatrixRMaj moves = measures(corners, lines);
        CommonOps_DDRM.invert(moves);
        double[][] motions = new double[lines.length][Configuration.FREEDOMS * corners.length];
        for (int k = 0; k < lines.length; k++) {
            for (int i = 0; i < corners.length; i++) {
                motions[k][column(i, UX)] = sign(k) * moves.get(2 * i, measure(k));
                motions[k][column(i, UY)] = sign(k) * moves.get(2 * i + 1, measure(k));
            }
            for (int side = 0; side < corners.length; side++) {
                turnWith(lines[side], motions[k]);
            }
        }
        return motions;
    }

    /** The corners also turn with the sides, so that their drilling against the sides is kept. */
    private static void turnWith(BowedLine side, double[] motion) {
        double dx = motion[column(side.end(), UX)] - motion[column(side.start(), UX)];
        double dy = motion[column(side.end(), UY)] - motion[column(side.start(), UY)];
        double turn = (side.tx() * dy - side.ty() * dx) / side.length();
        motion[column(side.start(), RZ)] += turn / 2;
        motion[column(side.end(), RZ)] += turn / 2;
    }

    /** From the corners' moves to the measures, and then to the rigid motions. */
    private static DMatrixRMaj measures(Vec3[] corners, BowedLine[] lines) {
        int unknowns = 2 * corners.length;
        DMatrixRMaj measures = new DMatrixRMaj(unknowns, unknowns);
        for (int k = 0; k < lines.length; k++) {
            BowedLine line = lines[k];
            for (int axis = 0; axis < 2; axis++) {
                double slope = sign(k) * (axis == 0 ? line.tx() : line.ty()) / line.length();
                measures.add(measure(k), 2 * line.end() + axis, slope);
                measures.add(measure(k), 2 * line.start() + axis, -slope);
            }
        }
        double length = corners[0].norm();
        for (int i = 0; i < corners.length; i++) {
            measures.set(unknowns - 3, 2 * i, 1 / length);
            measures.set(unknowns - 2, 2 * i + 1, 1 / length);
            // The mean rotation is the circulation of the motion around the edge.
            Vec3 across = corners[(i + 1) % corners.length].minus(corners[(i + corners.length - 1) % corners.length]);
            measures.set(unknowns - 1, 2 * i, across.x() / (length * length));
            measures.set(unknowns - 1, 2 * i + 1, across.y() / (length * length));
        }
        return measures;
    }

    private static int measure(int line) {
        return Math.min(line, 4);
    }

    private static int sign(int line) {
        return line == 5 ? -1 : 1;
    }
}
