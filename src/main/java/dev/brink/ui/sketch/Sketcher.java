package dev.brink.ui.sketch;

import dev.brink.edit.Discipline;
import dev.brink.edit.Edit;
import dev.brink.edit.draw.Drawing;
import dev.brink.edit.draw.Figure;
import dev.brink.edit.draw.Moves;
import dev.brink.edit.draw.Picking;
import dev.brink.edit.draw.Plane;
import dev.brink.edit.draw.Snapping;
import dev.brink.edit.draw.Spot;
import dev.brink.edit.draw.Stroke;
import dev.brink.edit.draw.Tool;
import dev.brink.model.Model;
import dev.brink.model.Place;
import dev.brink.numeric.Box;
import dev.brink.numeric.Vec3;
import dev.brink.render.StandardView;
import dev.brink.ui.state.Picks;
import dev.brink.ui.state.Workbench;
import dev.brink.ui.widget.OnChange;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The modeller's state, and what the cursor and the keys do to it. It has no nodes. */
final class Sketcher {
    /** A cross-section wants a smaller sheet than a plate does. */
    private static final double PROFILE_SHARE = 0.25;

    final Workbench bench;
    final Picks picks;
    final Lens lens = new Lens();

    private final List<Runnable> watchers = new ArrayList<>();
    private Stroke stroke = new Stroke(Tool.SELECT, Plane.XY);
    private Set<Place> kinds = EnumSet.allOf(Place.class);
    private boolean onGrid = true;
    private Optional<Snapping.Snap> snap = Optional.empty();
    private List<Figure> hovered = List.of();
    private Optional<Drawing> dragged = Optional.empty();

    Sketcher(Workbench bench) {
        this.bench = bench;
        this.picks = bench.picks();
        OnChange<Optional<Discipline>> discipline = new OnChange<>(next -> reset());
        OnChange<Model> model = new OnChange<>(next -> {
            hovered = List.of();
            discipline.offer(Discipline.of(next));
            lens.follow(extent());
        });
        bench.document().opened().watch(this::reset);
        bench.changed().watch(() -> {
            model.offer(bench.model());
            refresh();
        });
    }

    void watch(Runnable watcher) {
        watchers.add(watcher);
        watcher.run();
    }

    void refresh() {
        watchers.forEach(Runnable::run);
    }

    /** The model's, or during a drag what it would become. */
    Drawing drawing() {
        return dragged.orElseGet(picks::drawing);
    }

    List<Figure> visible() {
        return drawing().figures().stream()
                .filter(figure -> !picks.isHidden(figure.item()))
                .toList();
    }

    Discipline discipline() {
        return Discipline.of(bench.model()).orElse(Discipline.STEEL);
    }

    boolean isGround() {
        return discipline() == Discipline.GROUND;
    }

    boolean isDragging() {
        return dragged.isPresent();
    }

    Stroke stroke() {
        return stroke;
    }

    boolean isSelecting() {
        return stroke.tool() == Tool.SELECT;
    }

    Optional<Snapping.Snap> snap() {
        return snap;
    }

    List<Figure> hovered() {
        return hovered;
    }

    void use(Tool tool) {
        boolean upright = tool == Tool.REVOLVE && stroke.plane().normal() == 2;
        stroke = new Stroke(tool, tool == Tool.ANCHOR ? Plane.XY : stroke.plane());
        if (upright) {
            drawOn(new Plane(1, 0));
        } else if (visible().isEmpty()) {
            lens.refit(frame());
        }
        hovered = List.of();
        snap = Optional.empty();
        picks.attempt(() -> {});
    }

    /** Takes another plane to draw on, and turns to face it. */
    void drawOn(Plane plane) {
        stroke = new Stroke(stroke.tool(), plane);
        look(plane.view());
    }

    void toggleArc() {
        if (!stroke.tool().isOpenEnded()) {
            use(Tool.POLYLINE);
        }
        stroke.setArc(!stroke.isArc());
        refresh();
    }

    void look(StandardView view) {
        lens.look(isGround() ? StandardView.TOP : view, frame());
        refresh();
    }

    void fit() {
        lens.fit(frame());
        refresh();
    }

    void setKinds(Set<Place> selectable) {
        kinds = selectable;
    }

    void setOnGrid(boolean rounding) {
        onGrid = rounding;
    }

    Picking picking() {
        return new Picking(
                lens.view(),
                visible().stream()
                        .filter(figure -> kinds.contains(figure.kind()))
                        .toList());
    }

    Snapping snapping(List<Figure> targets) {
        return new Snapping(lens.view(), picks.drawing(), targets, onGrid);
    }

    void hover(double x, double y) {
        Picking picking = picking();
        hovered = isSelecting() ? picking.at(x, y).map(picking::whole).orElse(List.of()) : List.of();
        snap = snapFor(x, y);
        refresh();
    }

    void leave() {
        hovered = List.of();
        refresh();
    }

    /** A click at the place of the last hover. It may add to the selection, or take from it. */
    void click(boolean adding) {
        if (isSelecting()) {
            select(hovered, adding);
        } else {
            snap.ifPresent(at -> advance(() -> stroke.add(drawing(), at.spot())));
        }
    }

    void select(List<Figure> figures, boolean adding) {
        List<Figure> chosen = new ArrayList<>(adding ? picks.figures() : List.of());
        if (!chosen.containsAll(figures) || !chosen.removeAll(figures)) {
            chosen.addAll(figures);
        }
        picks.set(chosen);
    }

    /** Takes typed text, and tells whether it was of use. Blank text ends the line. */
    boolean type(String text) {
        Vec3 aim = snap.map(at -> at.spot().at()).orElse(Vec3.ZERO);
        if (isSelecting()) {
            return text.isBlank()
                    || picks.attempt(
                            () -> bench.document().edit(Moves.typed(drawing(), picks.figures(), stroke.plane(), text)));
        }
        return advance(() -> text.isBlank() ? stroke.finish(drawing()) : stroke.type(drawing(), text, aim));
    }

    /** Gives up the line, the tool or the selection: whichever comes first. */
    void escape() {
        if (!stroke.spots().isEmpty()) {
            use(stroke.tool());
        } else if (isSelecting()) {
            picks.set(List.of());
        } else {
            use(Tool.SELECT);
        }
    }

    /** Shows a moment of a drag. The model is left alone until the end, so that it is not meshed at each one. */
    void showDrag(Optional<Drawing> moment, Optional<Snapping.Snap> at) {
        dragged = moment;
        snap = at;
        hovered = List.of();
        refresh();
    }

    private Optional<Snapping.Snap> snapFor(double x, double y) {
        Snapping snapping = snapping(visible());
        if (stroke.tool() == Tool.ANCHOR && stroke.last().isPresent()) {
            return Optional.of(snapping.along(2, stroke.last().get(), x, y));
        }
        boolean anywhere = stroke.tool() == Tool.CORNER || stroke.tool() == Tool.POINT;
        return (anywhere ? snapping.onFigure(x, y) : Optional.<Snapping.Snap>empty())
                .or(() -> snapping.on(stroke.plane(), stroke.spots(), x, y));
    }

    private boolean advance(Supplier<Optional<Edit>> step) {
        return picks.attempt(() -> {
            step.get().ifPresent(edit -> {
                Tool tool = stroke.tool();
                stroke = new Stroke(tool == Tool.ANCHOR || tool == Tool.CORNER ? tool : Tool.SELECT, stroke.plane());
                picks.apply(() -> edit);
                if (tool == Tool.EXTRUDE || tool == Tool.REVOLVE) {
                    lens.look(StandardView.ISOMETRIC, frame());
                }
            });
            lens.follow(extent());
        });
    }

    private void reset() {
        stroke = new Stroke(Tool.SELECT, Plane.XY);
        snap = Optional.empty();
        Box box = picks.drawing().bounds();
        boolean flat =
                discipline() != Discipline.FABRIC && box.max().z() == box.min().z();
        lens.look(flat || isGround() ? StandardView.TOP : StandardView.ISOMETRIC, frame());
    }

    private List<Vec3> extent() {
        return Stream.concat(
                        visible().stream().flatMap(Figure::points),
                        stroke.spots().stream().map(Spot::at))
                .toList();
    }

    /** What a fit shows: the model, or until that has a size an empty sheet. */
    private List<Vec3> frame() {
        if (bench.model().hasGeometry() && Box.around(extent()).diagonal() > 0) {
            return extent();
        }
        double reach = discipline().reach(bench.model()) * (stroke.tool() == Tool.EXTRUDE ? PROFILE_SHARE : 1);
        List<Vec3> sheet = List.of(
                stroke.plane().point(0, 0),
                stroke.plane().point(reach, 0),
                stroke.plane().point(0, reach / (discipline() == Discipline.FABRIC ? 1 : 2)));
        return Stream.concat(sheet.stream(), extent().stream()).toList();
    }
}
