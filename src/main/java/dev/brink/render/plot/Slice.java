package dev.brink.render.plot;

import dev.brink.numeric.Vectors;
import dev.brink.render.Ink;
import dev.brink.render.pad.Pad;
import dev.brink.result.Influence;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A plane through the design point, or else the origin, along two axes of standard normal space.
 *
 * @param reach how far it runs to each side of the origin
 * @param margins the limit state on a square grid over it
 */
public record Slice(Influence influence, int across, int up, double reach, double[][] margins) implements Diagram {
    private static final int CELLS = 48;

    /** The part of one triangle of the grid that fails, and the ends of the limit state within it; as x, y pairs. */
    record Piece(List<double[]> failing, List<double[]> border) {}

    public static Slice of(Influence influence, int across, int up) {
        double[] through = influence.designPoint().length > 0
                ? influence.designPoint()
                : new double[influence.variables().size()];
        double reach = Math.ceil(Stream.concat(Stream.of(through), influence.failing().stream())
                .mapToDouble(u -> 1 + Math.max(Math.abs(u[across]), Math.abs(u[up])))
                .reduce(4, Math::max));
        double[][] margins = new double[CELLS + 1][CELLS + 1];
        for (int i = 0; i <= CELLS; i++) {
            for (int j = 0; j <= CELLS; j++) {
                double[] u = through.clone();
                u[up] = coordinate(j, reach);
                u[across] = coordinate(i, reach);
                margins[i][j] = influence.margin().applyAsDouble(u);
            }
        }
        return new Slice(influence, across, up, reach, margins);
    }

    @Override
    public String title() {
        return "The limit state " + influence.name() + " in standard normal space";
    }

    @Override
    public void paint(Pad pad, boolean dark) {
        new SlicePainter(pad, this, Ink.of(dark)).paint();
    }

    List<Piece> pieces() {
        List<Piece> pieces = new ArrayList<>();
        for (int i = 0; i < CELLS; i++) {
            for (int j = 0; j < CELLS; j++) {
                pieces.add(cut(List.of(node(i, j), node(i + 1, j), node(i + 1, j + 1))));
                pieces.add(cut(List.of(node(i, j), node(i + 1, j + 1), node(i, j + 1))));
            }
        }
        pieces.removeIf(piece -> piece.failing.isEmpty());
        return pieces;
    }

    private static Piece cut(List<double[]> corners) {
        Piece piece = new Piece(new ArrayList<>(), new ArrayList<>());
        if (corners.stream().anyMatch(corner -> Double.isNaN(corner[2]))) {
            return piece;
        }
        for (int k = 0; k < 3; k++) {
            double[] a = corners.get(k);
            double[] b = corners.get((k + 1) % 3);
            if (a[2] < 0) {
                piece.failing.add(a);
            }
            if ((a[2] < 0) != (b[2] < 0)) {
                double[] crossing = Vectors.plus(a, a[2] / (a[2] - b[2]), Vectors.plus(b, -1, a));
                piece.failing.add(crossing);
                piece.border.add(crossing);
            }
        }
        return piece;
    }

    private double[] node(int i, int j) {
        return new double[] {coordinate(i, reach), coordinate(j, reach), margins[i][j]};
    }

    private static double coordinate(int index, double reach) {
        return reach * (2.0 * index / CELLS - 1);
    }
}
