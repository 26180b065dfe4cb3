package dev.brink.edit.offer;

import dev.brink.edit.Edit;
import dev.brink.edit.Items;
import dev.brink.edit.draw.Corners;
import dev.brink.edit.draw.Drawing;
import dev.brink.edit.draw.Figure;
import dev.brink.edit.draw.GroundShapes;
import dev.brink.edit.draw.Moves;
import dev.brink.edit.draw.Patches;
import dev.brink.edit.draw.Plane;
import dev.brink.edit.draw.Spot;
import dev.brink.io.ModelEdits;
import dev.brink.model.Line;
import dev.brink.model.Model;
import dev.brink.model.Patch;
import dev.brink.model.Place;
import dev.brink.model.Region;
import dev.brink.model.Revolved;
import dev.brink.model.shape.Expression;
import dev.brink.model.shape.RecordShape;
import dev.brink.numeric.Numbers;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The changes of shape that suit some figures. */
public final class Reshaping {
    private Reshaping() {}

    public static List<Offer> of(Drawing drawing, List<Figure> figures) {
        List<Offer> offers = new ArrayList<>();
        if (figures.isEmpty()) {
            return offers;
        }
        Model model = drawing.model();
        Figure first = figures.get(0);
        Object record = Items.get(model, first.item());
        if (figures.size() == 1 && first.kind() == Place.EDGE && Corners.canSplit(record)) {
            offers.add(new Offer("", "Split in half", () -> new Edit(Corners.split(drawing, first.middle()), "")));
        }
        if (figures.size() == 1 && first.kind() == Place.POINT && Corners.canSplit(record)) {
            offers.add(new Offer("", "Remove this corner", () -> new Edit(Corners.remove(drawing, figures), "")));
        }
        if (figures.size() == 1 && record instanceof Line) {
            offers.add(new Offer("", "Split the regions along it", () -> GroundShapes.split(drawing, first.item())));
            offers.add(new Offer(
                    "",
                    "Make it a water table",
                    () -> GroundShapes.convert(drawing, first.item(), GroundShapes::water)));
        }
        if (figures.size() == 1
                && first.kind() == Place.FACE
                && record instanceof Region
                && model.regions().size() > 1) {
            offers.add(new Offer(
                    "",
                    "Make it a rigid block",
                    () -> GroundShapes.convert(drawing, first.item(), GroundShapes::block)));
        }
        if (figures.size() == 1
                && first.kind() == Place.EDGE
                && first.path().size() == 2
                && record instanceof Patch.Polygon) {
            offers.add(new Offer("", "Extrude a flange from it", () -> flange(drawing, first)));
        }
        if (figures.size() >= 3
                && figures.stream().allMatch(figure -> figure.item().startsWith("anchors."))) {
            offers.add(new Offer(
                    "",
                    Sails.SPAN,
                    () -> Sails.span(drawing, figures.stream().map(Figure::item).toList())));
        }
        if (first.kind() != Place.FACE) {
            offers.addAll(coordinates(drawing, Moves.grips(drawing, figures)));
        }
        return offers;
    }

    /** The patches that can be stood on a point of the plane of drawing. */
    public static List<Offer> at(Model model, Plane plane, Spot origin, double radius) {
        return ModelEdits.kinds(RecordShape.of(Model.class).slot("geometry").orElseThrow()).stream()
                .filter(kind -> Revolved.class.isAssignableFrom(kind.type()))
                .map(kind -> new Offer(
                        "Add here",
                        Attachments.heading(kind.kind()),
                        () -> Patches.place(model, kind.kind(), plane, origin, radius)))
                .toList();
    }

    /** A coordinate that all the points share, such as the level of a crest, can become a parameter. */
    private static List<Offer> coordinates(Drawing drawing, List<Vec3> points) {
        List<Spot> spots = points.stream()
                .flatMap(point -> drawing.handleAt(point).stream())
                .toList();
        return IntStream.range(0, spots.isEmpty() ? 0 : drawing.model().isGround() ? 2 : 3)
                .filter(axis -> spots.stream()
                        .allMatch(spot -> !spot.isFormula(axis)
                                && spot.at().get(axis) == spots.get(0).at().get(axis)))
                .mapToObj(axis -> new Offer(
                        "Make a parameter of",
                        "xyz".charAt(axis) + " = " + spots.get(0).written(axis).text(),
                        () -> Moves.parameterise(drawing, points, axis)))
                .toList();
    }

    private static Edit flange(Drawing drawing, Figure edge) {
        List<Spot> ends =
                edge.points().map(end -> drawing.handleAt(end).orElseThrow()).toList();
        Vec3 normal = edge.normal()
                .cross(edge.path().get(1).minus(edge.path().get(0)))
                .unit();
        return Patches.extrude(drawing.model(), ends, normal, new Expression(Numbers.format(edge.size() / 8, 1)))
                .with("section", ((Patch) Items.get(drawing.model(), edge.item())).section());
    }
}
