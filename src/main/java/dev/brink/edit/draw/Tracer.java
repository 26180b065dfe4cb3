package dev.brink.edit.draw;

import dev.brink.edit.Items;
import dev.brink.model.BadValueException;
import dev.brink.model.Body;
import dev.brink.model.Cutout;
import dev.brink.model.Hole;
import dev.brink.model.InvalidModelException;
import dev.brink.model.Line;
import dev.brink.model.Model;
import dev.brink.model.Patch;
import dev.brink.model.Place;
import dev.brink.model.Region;
import dev.brink.model.Scope;
import dev.brink.model.shape.Triple;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Turns a model's items into figures. An item whose numbers have no value is left out. */
final class Tracer {
    private final Scope scope;
    private final Model model;
    private final Map<String, List<Spot>> handles;
    private final List<Figure> figures = new ArrayList<>();

    private Tracer(Scope scope, Map<String, List<Spot>> handles) {
        this.scope = scope;
        this.model = scope.model();
        this.handles = handles;
    }

    static List<Figure> trace(Scope scope, Map<String, List<Spot>> handles) {
        Tracer tracer = new Tracer(scope, handles);
        for (String item : handles.keySet()) {
            try {
                tracer.trace(item);
            } catch (BadValueException | InvalidModelException e) {
                // The validator reports it, and the rest is still worth drawing.
            }
        }
        return tracer.figures;
    }

    private void trace(String item) {
        Object record = Items.get(model, item);
        String name = Items.name(item);
        List<Vec3> points = points(item);
        if (record instanceof Patch patch && !(patch instanceof Patch.Polygon)) {
            figures.addAll(PatchTracer.trace(scope, item, points));
        } else if (record instanceof Triple) {
            points.forEach(point -> figures.add(Figure.point(name, item, point)));
        } else if (!points.isEmpty()) {
            List<Vec3> outline = Handles.isLine(record) ? points : outline(item);
            Vec3 normal = Paths.areaVector(outline);
            boolean solid = record instanceof Region || record instanceof Patch || record instanceof Body;
            if (solid && points.size() >= 3) {
                figures.add(face(item, points, normal));
            }
            if (solid || record instanceof Hole.Polygon) {
                figures.addAll(sides(item, points, solid ? normal : normal.times(-1)));
            } else {
                figures.add(
                        Handles.isLine(record)
                                ? Figure.edge(record instanceof Line ? name : name + ".table", item, outline, Vec3.ZERO)
                                : Figure.edge(name, item, Paths.closed(outline), normal.times(-1)));
            }
            boolean round = !Handles.isRing(record) && !Handles.isLine(record);
            figures.addAll(
                    round ? List.of(Figure.point(name + ".centre", item, points.get(0))) : corners(item, points));
        }
    }

    static List<Figure> sides(String item, List<Vec3> ring, Vec3 normal) {
        return IntStream.range(0, ring.size())
                .mapToObj(k -> Figure.edge(
                        Items.name(item) + ".edge" + (k + 1),
                        item,
                        List.of(ring.get(k), ring.get((k + 1) % ring.size())),
                        normal))
                .toList();
    }

    static List<Figure> corners(String item, List<Vec3> points) {
        return IntStream.range(0, points.size())
                .mapToObj(k -> Figure.point(Items.name(item) + ".corner" + (k + 1), item, points.get(k)))
                .toList();
    }

    private List<Vec3> points(String item) {
        return Paths.of(handles.getOrDefault(item, List.of()));
    }

    private List<Vec3> outline(String item) {
        Object record = Items.get(model, item);
        if (record instanceof Hole.Circle circle) {
            int sides = Math.max(3, Math.min(1000, scope.count(circle.sides())));
            return Paths.circle(scope.vector(circle.centre()), Vec3.Z, scope.number(circle.radius()), sides);
        }
        if (record instanceof Cutout.Circle circle) {
            Vec3 normal = Paths.areaVector(points("geometry." + circle.patch()));
            return Paths.circle(
                    scope.vector(circle.centre()),
                    normal.norm() > 0 ? normal : Vec3.Z,
                    scope.number(circle.radius()),
                    64);
        }
        return points(item);
    }

    /** A polygon without its holes and the lenses in it. One that crosses itself is drawn as it stands. */
    private Figure face(String item, List<Vec3> ring, Vec3 normal) {
        Plane plane = Plane.facing(normal, ring.get(0));
        Polygon whole = Paths.polygon(ring, plane);
        Geometry left = whole;
        for (String other : whole.isValid() && !item.startsWith("bodies.") ? handles.keySet() : Set.<String>of()) {
            Object record = Items.get(model, other);
            boolean hole = record instanceof Hole
                    || record instanceof Body
                    || (record instanceof Cutout cutout && cutout.patch().equals(Items.name(item)));
            if (hole || (record instanceof Region && !other.equals(item))) {
                left = shape(other, plane)
                        .filter(cut -> hole || (whole.covers(cut) && !cut.covers(whole)))
                        .map(subtractFrom(left))
                        .orElse(left);
            }
        }
        if (!whole.isValid() || left.isEmpty()) {
            return new Figure(Items.name(item), item, Place.FACE, List.of(ring), ring.get(0), Figure.unit(normal));
        }
        // Points of the plane of drawing are lifted back onto a polygon that is tilted.
        UnaryOperator<Vec3> lift = point -> point.plus(
                Vec3.axis(plane.normal()).times(ring.get(0).minus(point).dot(normal) / normal.get(plane.normal())));
        List<List<Vec3>> facets = new ArrayList<>();
        for (Object piece : PolygonExtracter.getPolygons(left)) {
            facets.add(keyhole((Polygon) piece, plane).stream().map(lift).toList());
        }
        Vec3 middle = lift.apply(plane.point(left.getInteriorPoint().getCoordinate()));
        return new Figure(Items.name(item), item, Place.FACE, facets, middle, normal.unit());
    }

    private static UnaryOperator<Geometry> subtractFrom(Geometry whole) {
        return cut -> OverlayNGRobust.overlay(whole, cut, OverlayNG.DIFFERENCE);
    }

    private Optional<Geometry> shape(String item, Plane plane) {
        try {
            return Optional.of(outline(item))
                    .filter(ring -> ring.size() >= 3)
                    .<Geometry>map(ring -> Paths.polygon(ring, plane))
                    .filter(Geometry::isValid);
        } catch (BadValueException e) {
            return Optional.empty();
        }
    }

    /** One path round a polygon and each of its holes, which returns to its start after every ring. */
    private static List<Vec3> keyhole(Polygon polygon, Plane plane) {
        List<Vec3> path = new ArrayList<>();
        Stream.of(polygon.getExteriorRing().getCoordinates()).map(plane::point).forEach(path::add);
        for (int k = 0; k < polygon.getNumInteriorRing(); k++) {
            Stream.of(polygon.getInteriorRingN(k).getCoordinates())
                    .map(plane::point)
                    .forEach(path::add);
            path.add(path.get(0));
        }
        return path;
    }
}
