package dev.brink.structure.shell;

import static dev.brink.structure.shell.BowedLine.COUNT;
import static dev.brink.structure.shell.StrainPoint.RZ;
import static dev.brink.structure.shell.StrainPoint.UX;
import static dev.brink.structure.shell.StrainPoint.column;

import dev.brink.numeric.Vec3;
import dev.brink.structure.element.Configuration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * One term of {@link Bowing}: the in-plane motion m, taken ½ dᵀQd times.
 *
 * @param freedoms those of a {@link BowedLine}, which Q is on
 * @param moved the freedoms that m is on
 */
record BowingTerm(int[] freedoms, double[] form, int[] moved, double[] motion) {

    /** A stretch for each side and diagonal, and a drilling for each end of a side. */
    static List<BowingTerm> of(Vec3[] corners, ShellSection section) {
        int count = corners.length;
        List<BowedLine> lines = IntStream.range(0, count == 3 ? 3 : 6)
                .mapToObj(k -> new BowedLine(corners, k % count, (k + (k < count ? 1 : 2)) % count, section))
                .toList();
        DMatrixRMaj motions = unitStretches(corners, lines);
        List<BowingTerm> terms = new ArrayList<>();
        for (int k = 0; k < lines.size(); k++) {
            Vec3[] moves = new Vec3[count];
            int line = k;
            Arrays.setAll(
                    moves,
                    i -> new Vec3(motions.get(2 * i, measure(line)), motions.get(2 * i + 1, measure(line)), 0)
                            .times(sign(line)));
            terms.add(stretching(lines.get(k), moves, lines.subList(0, count)));
        }
        for (BowedLine side : lines.subList(0, count)) {
            // A corner takes the mean of its two sides.
            terms.add(new BowingTerm(
                    side.freedoms(), side.drilling(0), new int[] {column(side.start, RZ)}, new double[] {0.5}));
            terms.add(new BowingTerm(
                    side.freedoms(), side.drilling(1), new int[] {column(side.end, RZ)}, new double[] {0.5}));
        }
        return terms;
    }

    /** The corners also turn with the sides, so that their drilling against the sides is kept. */
    private static BowingTerm stretching(BowedLine line, Vec3[] moves, List<BowedLine> sides) {
        double[] motion = new double[Configuration.FREEDOMS * moves.length];
        for (BowedLine side : sides) {
            moves[side.start].addTo(motion, column(side.start, UX));

            double turn =
                    side.line.cross(moves[side.end].minus(moves[side.start])).z() / side.line.dot(side.line);
            motion[column(side.start, RZ)] += turn / 2;
            motion[column(side.end, RZ)] += turn / 2;
        }
        int[] moved =
                IntStream.range(0, motion.length).filter(i -> motion[i] != 0).toArray();
        return new BowingTerm(
                line.freedoms(),
                line.stretch(),
                moved,
                Arrays.stream(moved).mapToDouble(i -> motion[i]).toArray());
    }

    /**
     * By columns, the motions with no rigid part that change one measure alone. The measures are the sides' strains and,
     * since four sides leave one mode, the difference of the diagonals'.
     */
    private static DMatrixRMaj unitStretches(Vec3[] corners, List<BowedLine> lines) {
        int unknowns = 2 * corners.length;
        DMatrixRMaj measures = new DMatrixRMaj(unknowns, unknowns);
        for (int k = 0; k < lines.size(); k++) {
            BowedLine bowed = lines.get(k);
            for (int axis = 0; axis < 2; axis++) {
                double slope = sign(k) * bowed.line.get(axis) / bowed.line.dot(bowed.line);
                measures.add(measure(k), 2 * bowed.end + axis, slope);
                measures.add(measure(k), 2 * bowed.start + axis, -slope);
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
        CommonOps_DDRM.invert(measures);
        return measures;
    }

    private static int measure(int line) {
        return Math.min(line, 4);
    }

    private static int sign(int line) {
        return line == 5 ? -1 : 1;
    }

    /** Qd, on its {@code freedoms}. */
    double[] gradient(double[] deformation) {
        double[] gradient = new double[COUNT];
        for (int at = 0; at < form.length; at++) {
            gradient[at / COUNT] += form[at] * deformation[freedoms[at % COUNT]];
        }
        return gradient;
    }

    /** Adds factor·Q to a square matrix on all the element's freedoms. */
    void addForm(double factor, double[] matrix, int size) {
        for (int at = 0; at < form.length; at++) {
            matrix[freedoms[at / COUNT] * size + freedoms[at % COUNT]] += factor * form[at];
        }
    }
}
