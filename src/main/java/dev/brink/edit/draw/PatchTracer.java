package dev.brink.edit.draw;

import dev.brink.analysis.geometry.ShellGeometry;
import dev.brink.edit.Items;
import dev.brink.mesh.patch.Surface;
import dev.brink.model.Patch;
import dev.brink.model.Place;
import dev.brink.model.Revolved;
import dev.brink.model.Scope;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The figures of the patches that are not flat. */
final class PatchTracer {
    private PatchTracer() {}

    static boolean knows(Patch patch) {
        return patch instanceof Patch.Polygon
                || patch instanceof Patch.Span
                || patch instanceof Patch.Extrusion
                || isMapped(patch);
    }

    static List<Figure> trace(Scope scope, String item, List<Vec3> handles) {
        Patch patch = (Patch) Items.get(scope.model(), item);
        if (patch instanceof Patch.Extrusion extrusion) {
            return extrusion(
                    item,
                    handles,
                    extrusion.wallNames(),
                    scope.direction(extrusion.axis()).times(scope.number(extrusion.length())));
        }
        if (patch instanceof Patch.Span && handles.size() >= 3) {
            return span(item, handles);
        }
        return isMapped(patch) ? mapped(item, patch, ShellGeometry.surface(scope, Items.name(item))) : List.of();
    }

    private static boolean isMapped(Patch patch) {
        return patch instanceof Patch.FourSided || patch instanceof Revolved || patch instanceof Patch.Parametric;
    }

    private static List<Figure> span(String item, List<Vec3> ring) {
        Vec3 centre = Vec3.mean(ring.toArray(Vec3[]::new));
        Vec3 normal = Figure.unit(Paths.areaVector(ring));
        List<Figure> figures = new ArrayList<>(Tracer.sides(item, ring, normal));
        List<List<Vec3>> fan = figures.stream()
                .map(side -> List.of(side.path().get(0), side.path().get(1), centre))
                .toList();
        figures.add(0, new Figure(Items.name(item), item, Place.FACE, fan, centre, normal));
        figures.addAll(Tracer.corners(item, ring));
        return figures;
    }

    private static List<Figure> extrusion(String item, List<Vec3> profile, List<String> walls, Vec3 sweep) {
        List<Figure> figures = new ArrayList<>();
        if (!sweep.isFinite()) {
            return figures;
        }
        for (int k = 0; k < Math.min(walls.size(), profile.size() - 1); k++) {
            String wall = Items.name(item) + "." + walls.get(k);
            Vec3 from = profile.get(k);
            Vec3 to = profile.get(k + 1);
            List<Vec3> ring = List.of(from, to, to.plus(sweep), from.plus(sweep));
            Vec3 normal = Figure.unit(Paths.areaVector(ring));
            figures.add(new Figure(wall, item, Place.FACE, List.of(ring), from.towards(ring.get(2), 0.5), normal));
            figures.add(Figure.edge(wall + ".start", item, ring.subList(0, 2), normal));
            figures.add(Figure.edge(wall + ".end", item, ring.subList(2, 4), normal));
        }
        for (int k = 0; k < profile.size(); k++) {
            String edge = Items.name(item) + ".edge" + (k + 1);
            Vec3 start = profile.get(k);
            figures.add(Figure.edge(edge, item, List.of(start, start.plus(sweep)), Vec3.ZERO));
            figures.add(Figure.point(edge + ".start", item, start));
            figures.add(Figure.point(edge + ".end", item, start.plus(sweep)));
        }
        return figures;
    }

    private static List<Figure> mapped(String item, Patch patch, Surface surface) {
        int around = patch instanceof Patch.FourSided ? 8 : 32;
        int along = patch instanceof Patch.Cylinder || patch instanceof Patch.Cone ? 1 : 8;
        List<List<Vec3>> facets = new ArrayList<>();
        for (double i = 0; i < around; i++) {
            for (double j = 0; j < along; j++) {
                facets.add(List.of(
                        surface.at(i / around, j / along),
                        surface.at((i + 1) / around, j / along),
                        surface.at((i + 1) / around, (j + 1) / along),
                        surface.at(i / around, (j + 1) / along)));
            }
        }
        if (!facets.stream().flatMap(List::stream).allMatch(Vec3::isFinite)) {
            return List.of();
        }
        String name = Items.name(item);
        List<Figure> figures = new ArrayList<>();
        figures.add(new Figure(
                name, item, Place.FACE, facets, surface.at(0.5, 0.5), Figure.unit(surface.normal(0.5, 0.5))));
        List<Vec3> square = List.of(Vec3.ZERO, Vec3.X, new Vec3(1, 1, 0), Vec3.Y, Vec3.ZERO);
        for (int k = 0; k < 4; k++) {
            Vec3 from = square.get(k);
            Vec3 to = square.get(k + 1);
            int steps = patch instanceof Patch.FourSided ? 1 : k % 2 == 0 ? around : along;
            List<Vec3> path = IntStream.rangeClosed(0, steps)
                    .mapToObj(step -> from.towards(to, (double) step / steps))
                    .map(uv -> surface.at(uv.x(), uv.y()))
                    .toList();
            Vec3 half = from.towards(to, 0.5);
            figures.add(
                    Figure.edge(name + "." + patch.edgeNames().get(k), item, path, surface.normal(half.x(), half.y())));
            figures.add(Figure.point(name + "." + patch.cornerNames().get(k), item, path.get(0)));
        }
        return figures;
    }
}
