package dev.brink.mesh.patch;

import dev.brink.numeric.Colouring;
import dev.brink.numeric.Vec3;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Splits quadrilaterals into triangles. The diagonals alternate like the squares of a chessboard, so that the pattern is
 * its own mirror image in every mesh line and favours no direction.
 */
final class Diagonals {
    /** The most that the two angles facing a diagonal may add up to. No round angle, which round-off would decide. */
    private static final double WIDEST = Math.toRadians(211.3);

    private Diagonals() {}

    /** The same cells, with two triangles for each quadrilateral of a patch that asks for triangles. */
    static Cells split(Cells cells) {
        if (cells.sheets.stream().noneMatch(sheet -> sheet.fineness().triangles())) {
            return cells;
        }
        BitSet skipped = chequer(cells);
        Cells split = new Cells(cells.nodes);
        for (int cell = 0; cell < cells.corners.size(); cell++) {
            Sheet sheet = cells.sheets.get(cell);
            int[] c = cells.corners.get(cell);
            Vec3 axis = cells.axes.get(cell);
            if (c.length == 3 || !sheet.fineness().triangles()) {
                split.add(sheet, c, axis);
                continue;
            }
            int k = skipped.get(c[0]) ? 1 : 0;
            k = facingAngles(cells.points(c), k) > WIDEST ? 1 - k : k;
            split.add(sheet, new int[] {c[k], c[k + 1], c[k + 2]}, axis);
            split.add(sheet, new int[] {c[k + 2], c[(k + 3) % 4], c[k]}, axis);
        }
        return split;
    }

    /** Every other node, leaving out the first corner of each connected part. */
    private static BitSet chequer(Cells cells) {
        // A ring of an odd number of cells leaves one seam in the pattern.
        Colouring colouring = new Colouring(cells.nodes.size());
        for (int[] cell : cells.corners) {
            for (int k = 0; k < cell.length; k++) {
                colouring.relate(cell[k], cell[(k + 1) % cell.length], true);
            }
        }
        return colouring.unlike(IntStream.range(0, cells.nodes.size()));
    }

    /** The sum of the angles that face the diagonal from corner k: 180° in any rectangle. */
    private static double facingAngles(Vec3[] p, int k) {
        return Curve.angle(p[k].minus(p[k + 1]), p[k + 2].minus(p[k + 1]))
                + Curve.angle(p[k].minus(p[(k + 3) % 4]), p[k + 2].minus(p[(k + 3) % 4]));
    }
}
