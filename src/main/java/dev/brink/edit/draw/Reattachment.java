package dev.brink.edit.draw;

import dev.brink.edit.Items;
import dev.brink.edit.ParallelLists;
import dev.brink.edit.Rewrite;
import dev.brink.model.InvalidModelException;
import dev.brink.model.Model;
import dev.brink.model.Place;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Keeps supports, loads and the like where they were, after edges have been renumbered or faces cut up. */
final class Reattachment {
    private final Drawing before;
    private final Drawing after;
    private final Map<String, List<String>> pieces;

    private Reattachment(Drawing before, Model changed, Map<String, List<String>> pieces) {
        this.before = before;
        this.after = new Drawing(changed);
        this.pieces = pieces;
    }

    /** The pieces are the items that each changed item has become, itself among them. */
    static Model of(Drawing before, Model changed, Map<String, List<String>> pieces) {
        Reattachment moves = new Reattachment(before, changed, pieces);
        Model model = Rewrite.values(changed, moves::follow);
        return ParallelLists.follow(before.model(), model, moves::heirs);
    }

    private Object follow(Rewrite.Site site, Object value) {
        if (!(value instanceof List<?> names) || site.refers().isEmpty()) {
            return value;
        }
        if (!site.refers().equals("places")) {
            return names.stream()
                    .map(name -> site.refers() + "." + name)
                    .flatMap(item ->
                            pieces.getOrDefault(item, List.of(item)).stream().map(Items::name))
                    .toList();
        }
        List<String> heirs = names.stream()
                .flatMap(name -> heirs(name.toString()).stream())
                .distinct()
                .toList();
        List<Figure> old = names.stream()
                .flatMap(name -> before.ofPlace(name.toString()).stream())
                .distinct()
                .toList();
        List<Figure> now = heirs.stream()
                .flatMap(name -> after.ofPlace(name).stream())
                .distinct()
                .toList();
        if (Math.abs(length(old) - length(now)) > 100 * before.tolerance()
                || names.stream().anyMatch(name -> heirs(name.toString()).isEmpty())) {
            throw new InvalidModelException(
                    site.item(),
                    (site.item().isEmpty() ? "a slit" : site.item())
                            + " ends or acts there; change or delete it first");
        }
        return heirs;
    }

    private List<String> heirs(String place) {
        List<Figure> old = before.ofPlace(place);
        if (old.isEmpty() || !pieces.containsKey(old.get(0).item())) {
            return List.of(place);
        }
        List<String> items = Objects.requireNonNull(pieces.get(old.get(0).item()));
        Place kind = old.get(0).kind();
        if (kind == Place.FACE) {
            return items.stream().map(Items::name).toList();
        }
        List<Figure> found = after.figures(kind).stream()
                .filter(figure -> items.contains(figure.item()))
                .filter(figure -> old.stream().anyMatch(earlier -> overlap(earlier, figure)))
                .limit(kind == Place.POINT ? 1 : Long.MAX_VALUE)
                .toList();
        return !found.isEmpty() && found.equals(after.ofPlace(place))
                ? List.of(place)
                : found.stream().map(Figure::id).toList();
    }

    private boolean overlap(Figure one, Figure other) {
        return liesOn(one, other) || liesOn(other, one);
    }

    private boolean liesOn(Figure part, Figure whole) {
        return Stream.of(part.middle(), part.path().get(0))
                .allMatch(point -> Paths.distance(whole.path(), point) <= before.tolerance());
    }

    private static double length(List<Figure> figures) {
        return figures.stream()
                .filter(figure -> figure.kind() == Place.EDGE)
                .mapToDouble(Figure::size)
                .sum();
    }
}
