package dev.brink.edit.draw;

import dev.brink.edit.Edit;
import dev.brink.model.InvalidModelException;
import dev.brink.model.Model;
import dev.brink.model.Scope;
import dev.brink.model.shape.Expression;
import dev.brink.model.shape.Triple;
import dev.brink.model.units.Dimension;
import dev.brink.numeric.Vec3;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A shape that is being drawn with a tool. It takes points and typed values until it has an edit to give. */
public final class Stroke {
    private final Tool tool;
    private final Plane plane;
    private final List<Spot> spots = new ArrayList<>();

    /** How many spots there were before each click, since an arc adds many. */
    private final Deque<Integer> counts = new ArrayDeque<>();

    private boolean arc;
    private Optional<Spot> arcEnd = Optional.empty();
    private boolean asking;

    public Stroke(Tool tool, Plane plane) {
        this.tool = tool;
        this.plane = plane;
    }

    public Tool tool() {
        return tool;
    }

    public Plane plane() {
        return plane;
    }

    public List<Spot> spots() {
        return List.copyOf(spots);
    }

    public Optional<Spot> last() {
        return spots.isEmpty() ? Optional.empty() : Optional.of(spots.get(spots.size() - 1));
    }

    public boolean isArc() {
        return arc;
    }

    /** Whether the profile is complete, and its length or angle is wanted. */
    public boolean isAsking() {
        return asking;
    }

    /** Makes the next segment an arc: its end, and then a point on it. */
    public void setArc(boolean next) {
        arc = next && tool.isOpenEnded();
        arcEnd = Optional.empty();
    }

    /** Takes back the last click. */
    public void back() {
        if (!asking && arcEnd.isEmpty() && !counts.isEmpty()) {
            spots.subList(counts.pop(), spots.size()).clear();
        }
        arcEnd = Optional.empty();
        asking = false;
    }

    public String prompt() {
        if (asking) {
            return tool == Tool.EXTRUDE
                    ? "Type the length along " + "xyz".charAt(plane.normal()) + "."
                    : "Type the angle to turn it through.";
        }
        if (spots.isEmpty()) {
            return tool.label() + ": " + tool.doc();
        }
        return arcEnd.isPresent() ? "A point that the arc passes through." : arc ? "The end of the arc." : tool.next();
    }

    /** The line as it would be with one more point. */
    public List<Vec3> preview(Spot cursor) {
        if (spots.isEmpty() || asking) {
            return Paths.of(spots);
        }
        Spot first = spots.get(0);
        return switch (tool) {
            case RECTANGLE -> Paths.of(rectangle(first, cursor));
            case CIRCLE ->
                Paths.closed(Paths.circle(
                        first.at(), Vec3.axis(plane.normal()), first.at().distanceTo(cursor.at()), 64));
            default ->
                Paths.of(Stream.concat(spots.stream(), segmentTo(cursor).stream())
                        .toList());
        };
    }

    public Optional<Edit> add(Drawing drawing, Spot spot) {
        boolean repeated = last().filter(last -> last.at().equals(spot.at())).isPresent() && tool != Tool.ANCHOR;
        if (asking || repeated) {
            return asking || !tool.isOpenEnded() ? Optional.empty() : finish(drawing);
        }
        if (tool != Tool.ANCHOR && tool.clicks() != 1 && !plane.holds(spot.at(), drawing.tolerance())) {
            throw new InvalidModelException("", "that point is off the plane of drawing");
        }
        if (arc && !spots.isEmpty() && arcEnd.isEmpty()) {
            arcEnd = Optional.of(spot);
            return Optional.empty();
        }
        List<Spot> segment = segmentTo(spot);
        counts.push(spots.size());
        spots.addAll(segment);
        setArc(arc && arcEnd.isEmpty());
        return spots.size() == tool.clicks() || isClosed() ? finish(drawing) : Optional.empty();
    }

    /** Takes a typed point or value. A length runs towards the cursor. */
    public Optional<Edit> type(Drawing drawing, String text, Vec3 cursor) {
        Model model = drawing.model();
        Entry entry = new Entry(new Scope(model), plane);
        if (asking) {
            return Optional.of(
                    tool == Tool.EXTRUDE
                            ? Patches.extrude(
                                    model, spots, Vec3.axis(plane.normal()), entry.value(text, Dimension.LENGTH))
                            : Patches.revolve(model, plane, spots, entry.value(text, Dimension.ANGLE)));
        }
        if (spots.size() == 1 && Entry.isSingle(text) && (tool == Tool.CIRCLE || tool == Tool.ANCHOR)) {
            Expression value = entry.value(text, Dimension.LENGTH);
            return tool == Tool.CIRCLE
                    ? Optional.of(Holes.circle(drawing, plane, spots.get(0), value))
                    : add(drawing, spots.get(0).with(2, Spot.read(entry.scope(), new Triple(value, value, value))));
        }
        Spot spot = entry.point(text, last(), cursor);
        if (tool == Tool.ANCHOR && Entry.parts(text).size() == 3) {
            return Optional.of(Patches.point(model, "anchors", spot));
        }
        return add(drawing, spot);
    }

    /** Ends the line. When that is refused, its last click is taken back and the rest is kept. */
    public Optional<Edit> finish(Drawing drawing) {
        if (spots.size() < (tool.isOpenEnded() ? 2 : Math.max(1, tool.clicks()))) {
            return Optional.empty();
        }
        try {
            asking = tool == Tool.EXTRUDE || tool == Tool.REVOLVE;
            return asking ? Optional.empty() : Optional.of(edit(drawing, spots.get(0), last().orElseThrow()));
        } catch (InvalidModelException e) {
            if (!tool.isOpenEnded() || isClosed()) {
                back();
            }
            throw e;
        }
    }

    private Edit edit(Drawing drawing, Spot first, Spot last) {
        Model model = drawing.model();
        return switch (tool) {
            case RECTANGLE -> Tiling.draw(drawing, plane, rectangle(first, last));
            case CIRCLE ->
                Holes.circle(drawing, plane, first, Spot.number(first.at().distanceTo(last.at())));
            case HOLE -> Holes.polygon(drawing, plane, ring());
            case BLOCK -> GroundShapes.block(model, ring());
            case WATER -> GroundShapes.water(model, spots);
            case CORNER -> new Edit(Corners.split(drawing, first.at()), "");
            case LINE -> GroundShapes.line(model, spots);
            case FOOTING -> GroundShapes.footing(drawing, first.at(), last.at());
            case POINT -> Patches.point(model, "points", first);
            case ANCHOR -> Patches.point(model, "anchors", last);
            default -> Tiling.draw(drawing, plane, spots);
        };
    }

    private List<Spot> ring() {
        return spots.subList(0, spots.size() - (isClosed() ? 1 : 0));
    }

    private boolean isClosed() {
        return spots.size() > 3
                && spots.get(0).at().distanceTo(spots.get(spots.size() - 1).at())
                        <= 1e-7 * Paths.length(Paths.of(spots));
    }

    private List<Spot> segmentTo(Spot spot) {
        return arcEnd.map(end -> Stream.concat(
                                Paths.arc(last().orElseThrow().at(), spot.at(), end.at()).stream()
                                        .map(Spot::of),
                                Stream.of(end))
                        .toList())
                .orElse(List.of(spot));
    }

    private List<Spot> rectangle(Spot corner, Spot opposite) {
        return List.of(
                corner, corner.with(plane.across(), opposite), opposite, corner.with(plane.up(), opposite), corner);
    }
}
