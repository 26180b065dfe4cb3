package dev.brink.render;

import dev.brink.numeric.Box;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Places the camera so that a scenery, deformed and original, is in view. It never turns the camera. */
public final class Framing {
    /** Room to spare after widening, so that a growing shape moves the camera seldom. */
    private static final double HEADROOM = 1.15;

    private Framing() {}

    /** The camera that fills the picture with the scenery, but for a margin in pixels. */
    public static Camera fit(Scenery scenery, Projection view, double margin) {
        return fit(extent(scenery, view), view, margin);
    }

    /** The view, from the side that suits the first, which all of some sceneries fill. Only one is held at a time. */
    public static Projection fit(
            Stream<Scenery> sceneries,
            Function<Scenery, StandardView> side,
            double width,
            double height,
            double margin) {
        Iterator<Scenery> each = sceneries.iterator();
        Scenery first = each.next();
        Camera turned = side.apply(first).camera();
        Projection view = new Projection(
                new Camera(first.mesh().bounds().centre(), turned.azimuth(), turned.elevation(), 1), width, height);
        List<Box> boxes = new ArrayList<>(List.of(extent(first, view)));
        each.forEachRemaining(scenery -> boxes.add(extent(scenery, view)));
        Box seen = Box.around(
                boxes.stream().flatMap(box -> Stream.of(box.min(), box.max())).toList());
        return new Projection(fit(seen, view, margin), width, height);
    }

    private static Camera fit(Box seen, Projection view, double margin) {
        double fill = fill(seen, view, margin);
        Camera camera = view.camera();
        double pixel = fill > 0 ? camera.pixel() * fill : camera.pixel();
        return new Camera(view.unproject(seen.centre()), camera.azimuth(), camera.elevation(), pixel);
    }

    /** The same camera if the scenery is in view; otherwise one that takes it in, and is no closer. */
    public static Camera keepInView(Scenery scenery, Projection view, double margin) {
        Box seen = extent(scenery, view);
        double slack = 0.7 * margin;
        if (Math.min(seen.min().x(), seen.min().y()) >= slack
                && seen.max().x() <= view.width() - slack
                && seen.max().y() <= view.height() - slack) {
            return view.camera();
        }
        Camera camera = view.camera();
        double fill = fill(seen, view, margin);
        double pixel = fill > 1 ? camera.pixel() * fill * HEADROOM : camera.pixel();
        return new Camera(view.unproject(seen.centre()), camera.azimuth(), camera.elevation(), pixel);
    }

    private static double fill(Box seen, Projection view, double margin) {
        Vec3 size = seen.max().minus(seen.min());
        return Math.max(size.x() / room(view.width(), margin), size.y() / room(view.height(), margin));
    }

    private static double room(double side, double margin) {
        return Math.max(1, Math.max(side - 2 * margin, side / 2));
    }

    private static Box extent(Scenery scenery, Projection view) {
        return Box.around(scenery.places().map(view::project).toList());
    }
}
