package dev.brink.edit.draw;

import dev.brink.edit.Edit;
import dev.brink.edit.Items;
import dev.brink.edit.Parameters;
import dev.brink.model.Cutout;
import dev.brink.model.InvalidModelException;
import dev.brink.model.Model;
import dev.brink.model.Patch;
import dev.brink.model.Place;
import dev.brink.model.Scope;
import dev.brink.model.shape.Expression;
import dev.brink.model.shape.Triple;
import dev.brink.model.units.Dimension;
import dev.brink.numeric.Box;
import dev.brink.numeric.Numbers;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Moves points. Items that share one go on sharing it, and names do not change, so nothing comes loose. */
public final class Moves {
    private Moves() {}

    /** The points that move when some figures do: all those of a face or a rim, and the ends of an edge. */
    public static List<Vec3> grips(Drawing drawing, List<Figure> figures) {
        List<Vec3> grips = new ArrayList<>();
        for (Figure figure : figures) {
            if (figure.kind() == Place.FACE || figure.id().equals(Items.name(figure.item()))) {
                grips.addAll(Paths.of(drawing.handles(figure.item())));
                drawing.model().cutouts().forEach((name, cutout) -> {
                    if (figure.item().equals("geometry." + cutout.patch())) {
                        grips.addAll(Paths.of(drawing.handles("cutouts." + name)));
                    }
                });
            } else {
                figure.points()
                        .filter(point -> drawing.handleAt(point).isPresent())
                        .forEach(grips::add);
            }
        }
        return grips;
    }

    public static Model by(Drawing drawing, List<Vec3> grips, Vec3 shift) {
        return change(drawing, grips, spot -> spot.movedBy(shift));
    }

    /** Puts one point at typed coordinates, or moves any figures by a typed step. */
    public static Model typed(Drawing drawing, List<Figure> figures, Plane plane, String text) {
        List<Vec3> grips = grips(drawing, figures).stream().distinct().toList();
        boolean step = text.strip().startsWith("@");
        if (grips.isEmpty() || (grips.size() > 1 && !step)) {
            throw new InvalidModelException(
                    "", "choose a tool, or select one point to place it, or type a step such as @2, 0");
        }
        Vec3 first = grips.get(0);
        Spot target = new Entry(new Scope(drawing.model()), new Plane(plane.normal(), first.get(plane.normal())))
                .point(text, Optional.of(Spot.of(first)), first);
        return step ? by(drawing, grips, target.at().minus(first)) : change(drawing, grips, spot -> target);
    }

    /** The plane in which a figure is dragged: that of its plate or profile, or else the one that is drawn on. */
    public static Plane plane(Drawing drawing, Figure figure, Plane drawnOn, Vec3 through) {
        Object record = Items.get(drawing.model(), figure.item());
        String owner = record instanceof Cutout hole ? "geometry." + hole.patch() : figure.item();
        boolean flat = record instanceof Patch.Polygon || record instanceof Cutout || record instanceof Patch.Extrusion;
        Vec3 normal = Paths.areaVector(Paths.of(drawing.handles(owner)));
        return Plane.facing(flat && normal.norm() > 0 ? normal : Vec3.axis(drawnOn.normal()), through);
    }

    /** Puts a new parameter in the place of one coordinate of some points, which must all have the same. */
    public static Edit parameterise(Drawing drawing, List<Vec3> points, int axis) {
        Spot first = drawing.handleAt(points.get(0)).orElseThrow();
        Edit added = Parameters.add(
                drawing.model(),
                "xyz".substring(axis, axis + 1),
                first.written(axis).text(),
                Dimension.LENGTH);
        Expression name = new Expression(added.name());
        Spot named = new Spot(first.at(), new Triple(name, name, name));
        return new Edit(change(new Drawing(added.model()), points, spot -> spot.with(axis, named)), added.item());
    }

    /** A copy of an item. One that has a shape stands beside the original, where it can be seen and dragged. */
    public static Edit duplicate(Drawing drawing, String item) {
        Edit copy = Items.duplicate(drawing.model(), item);
        List<Spot> spots = drawing.handles(item);
        if (spots.isEmpty()) {
            return copy;
        }
        List<Vec3> points =
                drawing.ofItem(item).stream().flatMap(Figure::points).toList();
        Box box = Box.around(points);
        Vec3 along =
                Items.section(item).equals("cutouts") ? Paths.areaVector(points).anyPerpendicular() : Vec3.X;
        double width = Math.abs(box.max().minus(box.min()).dot(along));
        Vec3 shift = along.times(Double.parseDouble(
                Numbers.format(width > 0 ? 1.25 * width : drawing.bounds().diagonal() / 10, 2)));
        return Handles.set(copy, spots.stream().map(spot -> spot.movedBy(shift)).toList());
    }

    private static Model change(Drawing drawing, List<Vec3> points, UnaryOperator<Spot> change) {
        Model model = drawing.model();
        for (String item : drawing.items()) {
            List<Spot> changed = drawing.handles(item).stream()
                    .map(spot -> points.stream().anyMatch(point -> drawing.coincide(point, spot.at()))
                            ? change.apply(spot)
                            : spot)
                    .toList();
            model = changed.equals(drawing.handles(item)) ? model : Handles.set(model, item, changed);
        }
        return model;
    }
}
