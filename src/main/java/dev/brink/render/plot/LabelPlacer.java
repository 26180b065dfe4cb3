package dev.brink.render.plot;

import dev.brink.render.pad.Point;
import dev.brink.render.pad.Rect;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Finds room for words beside points of a plot, clear of its curves and of the words placed before. */
final class LabelPlacer {
    private static final double GAP = 9;
    private static final double HEIGHT = 14;

    /** Above and below first, then the sides and the corners. */
    private static final int[][] BEARINGS = {{0, -1}, {0, 1}, {1, 0}, {-1, 0}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}};

    private final Plot plot;
    private final List<Rect> placed = new ArrayList<>();

    LabelPlacer(Plot plot) {
        this.plot = plot;
    }

    Rect place(Point at, double width) {
        Rect best = Stream.of(GAP, 2.2 * GAP)
                .flatMap(gap -> Stream.of(BEARINGS)
                        .map(bearing -> new Rect(
                                at.x() - width / 2 + bearing[0] * (gap + width / 2),
                                at.y() - HEIGHT / 2 + bearing[1] * (gap + HEIGHT / 2),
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
    long clutter(Rect box) {
        long clutter = plot.area.contains(box) && placed.stream().noneMatch(box::intersects) ? 0 : 1000;
        for (Trace trace : plot.traces()) {
            clutter += trace.indices()
                    .filter(i -> {
                        Point to = plot.place(trace, i);
                        Point from = trace.joined() && trace.has(i - 1) ? plot.place(trace, i - 1) : to;
                        return crosses(box, from, to);
                    })
                    .count();
        }
        return clutter;
    }

    /** By separating axes: those of the box, widened by the size of a mark, and the normal of the line. */
    private static boolean crosses(Rect box, Point from, Point to) {
        double halfWide = box.width() / 2 + 3;
        double halfTall = box.height() / 2 + 2;
        double halfX = (to.x() - from.x()) / 2;
        double halfY = (to.y() - from.y()) / 2;
        double apartX = from.x() + halfX - box.centre().x();
        double apartY = from.y() + halfY - box.centre().y();
        return Math.abs(apartX) <= halfWide + Math.abs(halfX)
                && Math.abs(apartY) <= halfTall + Math.abs(halfY)
                && Math.abs(apartX * halfY - apartY * halfX) <= halfWide * Math.abs(halfY) + halfTall * Math.abs(halfX);
    }
}
