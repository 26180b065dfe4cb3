package dev.brink.render;

import dev.brink.mesh.Group;
import dev.brink.mesh.Mesh;
import dev.brink.numeric.Vec3;
import dev.brink.render.Symbol.Piece;
import dev.brink.result.Glyph;
import dev.brink.result.Outline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Gives glyphs their shapes, and thins them out where a fine mesh would bury the model in them. */
final class Symbols {
    private static final int MOST_ALONG_DIAGONAL = 10;

    private record Family(String owner, Glyph.Kind kind) {}

    private Symbols() {}

    /** An evenly spread choice. A chosen node keeps all its glyphs of a kind, so no held direction goes missing. */
    static List<Glyph> thinned(Outline outline) {
        Mesh mesh = outline.mesh();
        double spacing = Mirrors.of(outline.mirrors()).around(mesh).diagonal() / MOST_ALONG_DIAGONAL;
        Map<Family, Set<Integer>> nodes = new HashMap<>();
        for (Glyph glyph : outline.glyphs()) {
            nodes.computeIfAbsent(new Family(glyph.owner(), glyph.kind()), family -> new TreeSet<>())
                    .add(glyph.node());
        }
        nodes.replaceAll((family, all) ->
                spread(List.copyOf(all), mesh::node, coversContours(family, outline) ? 2 * spacing : spacing));
        return outline.glyphs().stream()
                .filter(glyph -> nodes.getOrDefault(new Family(glyph.owner(), glyph.kind()), Set.of())
                        .contains(glyph.node()))
                .toList();
    }

    /** Whether a family stands on a face or cuts across the middle of the picture, so that fewer marks must do. */
    private static boolean coversContours(Family family, Outline outline) {
        Group part = outline.parts().get(family.owner());
        return family.kind() == Glyph.Kind.SYMMETRY || (part != null && part.cells().length > 0);
    }

    /** Takes the farthest node again and again, so the ends of a line are always among them. */
    static Set<Integer> spread(List<Integer> nodes, Function<Integer, Vec3> place, double spacing) {
        Vec3[] places = nodes.stream().map(place).toArray(Vec3[]::new);
        Vec3 centre = Vec3.mean(places);
        double[] gaps = Arrays.stream(places).mapToDouble(centre::distanceTo).toArray();
        int next = largest(gaps);
        Arrays.fill(gaps, Double.POSITIVE_INFINITY);
        Set<Integer> chosen = new HashSet<>();
        while (gaps[next] > (nodes.size() <= 4 ? 0 : spacing)) {
            chosen.add(nodes.get(next));
            Vec3 taken = places[next];
            Arrays.setAll(gaps, i -> Math.min(gaps[i], places[i].distanceTo(taken)));
            next = largest(gaps);
        }
        return chosen;
    }

    private static int largest(double[] values) {
        return IntStream.range(0, values.length).reduce(0, (best, i) -> values[i] > values[best] ? i : best);
    }

    /** The symbol of a glyph whose node is drawn at {@code anchor}. */
    static Symbol of(Glyph glyph, Vec3 anchor, Mesh mesh, Appearance appearance) {
        Ink ink = Ink.of(appearance.dark());
        int colour = switch (glyph.kind()) {
            case HELD_TRANSLATION, HELD_ROTATION, SYMMETRY, SPRING, ROTATIONAL_SPRING -> ink.support();
            case TIE -> ink.tie();
            case STRUT_END -> ink.strut();
            case PRESCRIBED, FORCE, MOMENT -> ink.load();
            case MONITOR -> ink.monitor();
        };
        boolean selected = glyph.owner().equals(appearance.selection());
        Vec3 outwards = mesh.node(glyph.node()).minus(mesh.bounds().centre());
        return new Symbol(
                glyph.owner(),
                anchor,
                pieces(glyph, outwards.times(1 / mesh.bounds().diagonal())),
                selected ? ink.selection() : colour);
    }

    private static List<Piece> pieces(Glyph glyph, Vec3 outwards) {
        Vec3 d = glyph.direction();
        // A support has no sense, so it stands below the model, or else outside it.
        Vec3 side = Math.abs(d.z()) > 0.9 ? d.times(-Math.signum(d.z())) : d.times(d.dot(outwards) > 1e-9 ? 1 : -1);
        // A load that pulls on an edge is drawn from the node, where it would otherwise lie in the surface.
        double tip = Math.abs(d.z()) < 0.9 && d.dot(outwards) > 0.1 ? 38 : 0;
        return switch (glyph.kind()) {
            case HELD_TRANSLATION -> List.of(cone(side, 12, 0, 4.5));
            case HELD_ROTATION -> List.of(rod(side, 0, 16, 0.9), rod(side, 15, 17.5, 4.5));
            case SYMMETRY -> List.of(rod(side, 1.5, 4, 6));
            case SPRING -> spring(side);
            case ROTATIONAL_SPRING -> spiral(side);
            case TIE -> List.of(cone(Vec3.Z, 0, -7, 6), cone(Vec3.Z, 0, 7, 6));
            case STRUT_END -> List.of(cone(Vec3.Z, 0, -6, 5.5), cone(Vec3.Z, 0, 6, 5.5));
            case FORCE -> List.of(rod(d, tip - 38, tip - 12, 1.4), cone(d, tip - 13, tip, 4.8));
            case PRESCRIBED ->
                List.of(rod(d, tip - 38, tip - 12, 1.4), cone(d, tip - 13, tip, 4.8), rod(d, tip - 38, tip - 36, 4.8));
            case MOMENT -> List.of(rod(d, 0, 20, 1.4), cone(d, 18, 30, 4.8), cone(d, 27, 39, 4.8));
            case MONITOR -> List.of(cone(d, 0, -6, 5), cone(d, 0, 6, 5), rod(d, 0, 16, 0.9), cone(d, 15, 23, 3));
        };
    }

    /** A slender arrow that starts at its anchor. */
    static List<Piece> pin(Vec3 direction) {
        return List.of(rod(direction, 0, 18, 0.9), cone(direction, 17, 26, 3.2));
    }

    /** A coil of three turns, on a foot. */
    private static List<Piece> spring(Vec3 axis) {
        List<Piece> pieces = wire(18, step -> around(axis, step / 6.0, 4.5).plus(axis.times(4 + 1.2 * step)));
        pieces.add(new Piece(Vec3.ZERO, pieces.get(0).from(), 0.9, false));
        pieces.add(rod(axis, 25.5, 27.5, 5.5));
        return pieces;
    }

    /** A clock spring of two turns, on a stalk along its axis. */
    private static List<Piece> spiral(Vec3 axis) {
        List<Piece> pieces =
                wire(20, step -> around(axis, step / 10.0, 0.45 * step).plus(axis.times(12)));
        pieces.add(rod(axis, 0, 12, 0.9));
        return pieces;
    }

    private static Vec3 around(Vec3 axis, double turns, double radius) {
        Vec3 first = axis.anyPerpendicular();
        double angle = 2 * Math.PI * turns;
        return first.times(radius * Math.cos(angle)).plus(axis.cross(first).times(radius * Math.sin(angle)));
    }

    private static List<Piece> wire(int steps, IntFunction<Vec3> point) {
        return IntStream.range(0, steps)
                .mapToObj(step -> new Piece(point.apply(step), point.apply(step + 1), 0.9, false))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static Piece rod(Vec3 axis, double from, double to, double radius) {
        return new Piece(axis.times(from), axis.times(to), radius, false);
    }

    private static Piece cone(Vec3 axis, double base, double tip, double radius) {
        return new Piece(axis.times(base), axis.times(tip), radius, true);
    }
}
