package dev.brink.ui.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;

/** Finds room for words beside points of a plot, clear of its curves and of the words placed before. */
final class LabelPlacer {
    private static final double GAP = 9;
    private static final double HEIGHT = 14;

    /** Above and below first, then the sides and the corners. */
    private static final int[][] BEARINGS = {{0, -1}, {0, 1}, {1, 0}, {-1, 0}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}};

    private final Plot plot;
    private final List<Rectangle2D> placed = new ArrayList<>();

    LabelPlacer(Plot plot) {
        this.plot = plot;
    }

    Rectangle2D place(Point2D at, double width) {
        Rectangle2D best = Stream.of(GAP, 2.2 * GAP)
                .flatMap(gap -> Stream.of(BEARINGS)
                        .map(bearing -> new Rectangle2D(
                                at.getX() - width / 2 + bearing[0] * (gap + width / 2),
                                at.getY() - HEIGHT / 2 + bearing[1] * (gap + HEIGHT / 2),
                                width,
                                HEIGHT)))
                .map(box -> Map.entry(box, clutter(box)))
                .min(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
        placed.add(best);
        return best;
    }

    /** How much a box would cover. Leaving the axes or covering other words is worse than touching any curve. */
    long clutter(Rectangle2D box) {
        long clutter = plot.area.contains(box) && placed.stream().noneMatch(box::intersects) ? 0 : 1000;
        for (Trace trace : plot.traces()) {
            clutter += trace.indices()
                    .filter(i -> {
                        Point2D to = plot.place(trace, i);
                        Point2D from = trace.joined() && trace.has(i - 1) ? plot.place(trace, i - 1) : to;
                        return crosses(box, from, to);
                    })
                    .count();
        }
        return clutter;
    }

    /** By separating axes: those of the box, widened by the size of a mark, and the normal of the line. */
    private static boolean crosses(Rectangle2D box, Point2D from, Point2D to) {
        double halfWide = box.getWidth() / 2 + 3;
        double halfTall = box.getHeight() / 2 + 2;
        Point2D half = to.subtract(from).multiply(0.5);
        Point2D apart =
                from.midpoint(to).subtract(box.getMinX() + box.getWidth() / 2, box.getMinY() + box.getHeight() / 2);
        return Math.abs(apart.getX()) <= halfWide + Math.abs(half.getX())
                && Math.abs(apart.getY()) <= halfTall + Math.abs(half.getY())
                && Math.abs(apart.crossProduct(half).getZ())
                        <= halfWide * Math.abs(half.getY()) + halfTall * Math.abs(half.getX());
    }
}
