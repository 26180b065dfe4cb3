package dev.brink.edit.draw;

import dev.brink.numeric.Vec3;
import dev.brink.render.Projection;
import dev.brink.render.StandardView;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;

/**
 * A plane to draw on, at right angles to a global axis.
 *
 * @param normal 0, 1 or 2 for x, y or z
 * @param level where it crosses that axis
 */
public record Plane(int normal, double level) {
    public static final Plane XY = new Plane(2, 0);

    /** The plane through a point that is the nearest to having this normal. */
    public static Plane facing(Vec3 direction, Vec3 through) {
        int axis = IntStream.of(2, 1, 0)
                .boxed()
                .max(Comparator.comparingDouble(k -> Math.abs(direction.get(k))))
                .orElseThrow();
        return new Plane(axis, through.get(axis));
    }

    /** The axis that runs across the picture when the plane is seen face on. */
    public int across() {
        return normal == 0 ? 1 : 0;
    }

    public int up() {
        return normal == 2 ? 1 : 2;
    }

    public String name() {
        return "" + "xyz".charAt(across()) + "xyz".charAt(up());
    }

    public StandardView view() {
        return List.of(StandardView.RIGHT, StandardView.FRONT, StandardView.TOP).get(normal);
    }

    public Vec3 point(double across, double up) {
        return Vec3.axis(across())
                .times(across)
                .plus(Vec3.axis(up()).times(up))
                .plus(Vec3.axis(normal).times(level));
    }

    /** What a pixel shows of the plane; nothing when it is seen edge on. */
    public Optional<Vec3> under(Projection view, double x, double y) {
        Vec3 sight = view.camera().towardsEye();
        Vec3 start = view.unproject(new Vec3(x, y, 0));
        if (Math.abs(sight.get(normal)) < 0.05) {
            return Optional.empty();
        }
        Vec3 hit = start.plus(sight.times((level - start.get(normal)) / sight.get(normal)));
        return Optional.of(point(hit.get(across()), hit.get(up())));
    }

    boolean holds(Vec3 point, double tolerance) {
        return Math.abs(point.get(normal) - level) <= tolerance;
    }

    Coordinate flat(Vec3 point) {
        return new Coordinate(point.get(across()), point.get(up()));
    }

    Vec3 point(Coordinate flat) {
        return point(flat.x, flat.y);
    }
}
