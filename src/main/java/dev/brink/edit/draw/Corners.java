package dev.brink.edit.draw;

import dev.brink.edit.Items;
import dev.brink.model.InvalidModelException;
import dev.brink.model.Model;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Adds and removes corners. Items that share a corner go on sharing it. */
public final class Corners {
    private Corners() {}

    /** Whether an item can have any number of corners. */
    public static boolean canSplit(Object item) {
        return Handles.isRing(item) || Handles.isLine(item);
    }

    /** Splits every straight edge that passes through a point. Whatever was on an edge is then on both its halves. */
    public static Model split(Drawing drawing, Vec3 point) {
        Model model = add(drawing, point);
        if (model.equals(drawing.model())) {
            throw new InvalidModelException("", "there is no straight edge of a polygon or a line to split there");
        }
        return model;
    }

    /** The same, where there is no corner yet. */
    static Model add(Drawing drawing, Vec3 point) {
        return reshape(drawing, (record, spots) -> {
            List<Spot> path = Handles.isRing(record) ? Paths.closed(spots) : spots;
            List<Spot> more = new ArrayList<>(spots);
            if (spots.stream().noneMatch(spot -> drawing.coincide(spot.at(), point))) {
                IntStream.range(1, path.size())
                        .filter(k ->
                                Paths.distance(path.get(k - 1).at(), path.get(k).at(), point) <= drawing.tolerance())
                        .findFirst()
                        .ifPresent(k -> more.add(k, path.get(k - 1).towards(path.get(k), point)));
            }
            return more;
        });
    }

    /** Joins the two edges at each of some corners, provided that they carry the same things. */
    public static Model remove(Drawing drawing, List<Figure> corners) {
        Model model = drawing.model();
        for (Vec3 point : corners.stream().map(Figure::middle).distinct().toList()) {
            model = remove(new Drawing(model), point);
        }
        return model;
    }

    private static Model remove(Drawing drawing, Vec3 point) {
        // With the corner moved onto the line between its neighbours, both old edges lie on the new one.
        Model straight = drawing.model();
        for (String item : drawing.items()) {
            Object record = Items.get(straight, item);
            List<Spot> spots = new ArrayList<>(drawing.handles(item));
            int count = spots.size();
            int k = IntStream.range(0, count)
                    .filter(i -> drawing.coincide(spots.get(i).at(), point))
                    .findFirst()
                    .orElse(-1);
            if (k >= 0 && canSplit(record)) {
                if (count <= (Handles.isRing(record) ? 3 : 2)) {
                    throw new InvalidModelException(
                            item, Items.name(item) + " needs all its corners; delete it whole instead");
                }
                Vec3 next = spots.get((k + 1) % count).at();
                Vec3 previous = spots.get((k + count - 1) % count).at();
                boolean end = Handles.isLine(record) && (k == 0 || k == count - 1);
                spots.set(k, Spot.of(end ? (k == 0 ? next : previous) : previous.towards(next, 0.5)));
                Drawing flattened = new Drawing(Handles.set(straight, item, spots));
                spots.remove(k);
                straight = Reattachment.of(flattened, Handles.set(straight, item, spots), Map.of(item, List.of(item)));
            }
        }
        if (straight.equals(drawing.model())) {
            throw new InvalidModelException("", "this point cannot be removed by itself");
        }
        return straight;
    }

    private static Model reshape(Drawing drawing, BiFunction<Object, List<Spot>, List<Spot>> change) {
        Model model = drawing.model();
        Map<String, List<String>> changed = new HashMap<>();
        for (String item : drawing.items()) {
            Object record = Items.get(model, item);
            List<Spot> spots = drawing.handles(item);
            List<Spot> next = canSplit(record) ? change.apply(record, spots) : spots;
            if (!next.equals(spots)) {
                model = Handles.set(model, item, next);
                changed.put(item, List.of(item));
            }
        }
        return Reattachment.of(drawing, model, changed);
    }
}
