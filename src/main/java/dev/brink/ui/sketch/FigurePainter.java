package dev.brink.ui.sketch;

import dev.brink.edit.Discipline;
import dev.brink.edit.Items;
import dev.brink.edit.draw.Figure;
import dev.brink.edit.draw.Paths;
import dev.brink.model.Model;
import dev.brink.model.Place;
import dev.brink.model.Region;
import dev.brink.numeric.Vec3;
import dev.brink.ui.state.ItemPaths;
import dev.brink.ui.widget.Colours;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.paint.Color;

/** The faces, edges and points of the model, with those that are selected or under the cursor picked out. */
final class FigurePainter {
    private static final List<String> SOILS =
            List.of("#b9a992", "#e0c873", "#8fb58a", "#c98f72", "#8fa9c4", "#b9a0c6", "#c5c27a", "#7fbdb7");

    private final Pen pen;
    private final Sketcher sketcher;
    private final Model model;
    private final List<Figure> figures;

    private record Facet(Figure face, List<Vec3> ring, double depth) {}

    private FigurePainter(Pen pen, Sketcher sketcher) {
        this.pen = pen;
        this.sketcher = sketcher;
        model = sketcher.drawing().model();
        figures = sketcher.visible();
    }

    static void paint(Pen pen, Sketcher sketcher) {
        FigurePainter painter = new FigurePainter(pen, sketcher);
        painter.faces();
        painter.edges();
        painter.points();
        painter.highlight(painter.faulty(), Pen.colour(pen.ink.load(), 1));
        painter.highlight(painter.selected(), Pen.colour(pen.ink.selection(), 1));
        painter.highlight(sketcher.hovered(), pen.accent());
        painter.names();
    }

    /** From the back to the front, and faintly, so that what is behind still shows. */
    private void faces() {
        of(Place.FACE)
                .flatMap(face -> face.paths().stream()
                        .map(ring -> new Facet(
                                face,
                                ring,
                                pen.view
                                        .project(Vec3.mean(ring.toArray(Vec3[]::new)))
                                        .z())))
                .sorted(Comparator.comparingDouble(Facet::depth).reversed())
                .forEach(facet -> pen.fill(pen.see(facet.ring()), colour(facet)));
    }

    private Color colour(Facet facet) {
        if (Items.get(model, facet.face().item()) instanceof Region region) {
            int soil = List.copyOf(model.soils().keySet()).indexOf(region.soil());
            return Color.web(SOILS.get(Math.floorMod(soil, SOILS.size())), pen.dark ? 0.42 : 0.62);
        }
        if (facet.face().item().startsWith("bodies.")) {
            return Pen.colour(pen.ink.strut(), 0.85);
        }
        Vec3 normal = pen.view.turn(Paths.areaVector(facet.ring()));
        double light = Math.abs(normal.dot(new Vec3(0.3, 0.5, 0.81))) / Math.max(normal.norm(), Double.MIN_NORMAL);
        return Colours.of(pen.ink.surface()).deriveColor(0, 1.2, 0.7 + 0.33 * light, 0.72);
    }

    private void edges() {
        for (Figure edge : of(Place.EDGE).toList()) {
            if (edge.item().startsWith("loads.")) {
                water(pen.see(edge.path()));
            } else if (edge.item().startsWith("lines.")) {
                pen.dashed(pen.see(edge.path()), Pen.colour(pen.ink.text(), 1), 1.6);
            } else {
                pen.line(pen.see(edge.path()), Colours.of(pen.ink.border()), 1.3);
            }
        }
    }

    /** Level beyond its ends, and with the usual triangle. */
    private void water(List<Vec3> table) {
        Color blue = Color.web("#2f9be0");
        Vec3 left = table.get(0);
        Vec3 right = table.get(table.size() - 1);
        pen.dashed(List.of(new Vec3(Math.min(0, left.x()), left.y(), 0), left), blue, 1);
        pen.dashed(List.of(right, new Vec3(Math.max(pen.view.width(), right.x()), right.y(), 0)), blue, 1);
        pen.line(table, blue, 2);
        pen.fill(pen.wedge(Paths.along(table, Paths.length(table) / 3), Vec3.Y, 10, 12), blue);
    }

    private void points() {
        Color text = Pen.colour(pen.ink.text(), 1);
        for (Figure point : of(Place.POINT).toList()) {
            Vec3 at = point.middle();
            boolean named = !point.id().contains(".");
            if (sketcher.discipline() == Discipline.FABRIC) {
                Vec3 foot = pen.see(at.perpendicularTo(Vec3.Z));
                pen.dashed(List.of(foot, pen.see(at)), Pen.colour(pen.ink.muted(), 0.7), 1);
                pen.dot(foot, 1, text, Pen.colour(pen.ink.muted(), 0.7));
            }
            if (named || sketcher.drawing().handleAt(at).isPresent()) {
                pen.dot(pen.see(at), named ? 4 : 2.8, named ? text : Pen.colour(pen.ink.paper(), 1), text);
            }
        }
    }

    private void names() {
        for (Figure figure : figures) {
            Vec3 pixel = pen.see(figure.middle());
            if (figure.kind() == Place.FACE && Items.get(model, figure.item()) instanceof Region region) {
                pen.text(region.soil(), pixel, Pen.colour(pen.ink.text(), 0.9));
            } else if (Set.of("points", "anchors", "lines", "bodies", "ties").contains(Items.section(figure.item()))
                    && !figure.id().contains(".")) {
                pen.text(
                        figure.id(),
                        pixel.minus(new Vec3(0, figure.kind() == Place.FACE ? 0 : 13, 0)),
                        Pen.colour(pen.ink.text(), 0.9));
            }
        }
    }

    private void highlight(List<Figure> chosen, Color colour) {
        for (Figure figure : chosen) {
            switch (figure.kind()) {
                case POINT -> pen.dot(pen.see(figure.middle()), 5, colour, Pen.colour(pen.ink.paper(), 1));
                case EDGE -> pen.line(pen.see(figure.path()), colour, 3.5);
                default -> {
                    figure.paths().forEach(facet -> pen.fill(pen.see(facet), colour.deriveColor(0, 1, 1, 0.16)));
                    boolean whole = !figure.id().contains(".");
                    of(Place.EDGE)
                            .filter(edge -> whole && edge.item().equals(figure.item()))
                            .forEach(edge -> pen.line(pen.see(edge.path()), colour, 2));
                    figure.paths().stream()
                            .filter(wall -> !whole)
                            .forEach(wall -> pen.line(pen.see(Paths.closed(wall)), colour, 2));
                }
            }
        }
    }

    /** The selected figures, or else those of the selected item. */
    private List<Figure> selected() {
        List<String> ids = sketcher.picks.figures().stream().map(Figure::id).toList();
        return ids.isEmpty()
                ? ofItem(sketcher.bench.selection().get())
                : sketcher.drawing().figures(ids);
    }

    private List<Figure> faulty() {
        return sketcher.bench.problems().stream()
                .map(problem -> ItemPaths.owner(problem.path()))
                .distinct()
                .flatMap(item -> ofItem(item).stream())
                .toList();
    }

    private List<Figure> ofItem(String item) {
        return sketcher.picks.isHidden(item) ? List.of() : sketcher.drawing().whole(item);
    }

    private Stream<Figure> of(Place kind) {
        return figures.stream().filter(figure -> figure.kind() == kind);
    }
}
