package dev.brink.mesh.patch;

import dev.brink.numeric.Numbers;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Looks for patches that meet in space but not in the mesh, which would be a crack that no picture shows. */
final class Joints {
    private final Layout layout;
    private final Scale scale;
    private final List<FreeFace> faces;
    private final List<Body> bodies = new ArrayList<>();

    /** The pairs of patches that share a line, by name. */
    private final Set<List<String>> joined = new HashSet<>();

    /** A part of a patch, and the distance to it; infinite beyond a near miss. */
    private record Body(Sheet sheet, ToDoubleFunction<Vec3> distance) {
        boolean isWithin(double reach, Stream<Vec3> points) {
            return points.allMatch(point -> distance.applyAsDouble(point) <= reach);
        }
    }

    Joints(List<Block> blocks, List<FreeFace> faces, Layout layout, Scale scale) {
        this.layout = layout;
        this.scale = scale;
        this.faces = faces;
        blocks.stream()
                .filter(block -> !block.isWire())
                .forEach(block -> bodies.add(new Body(
                        block.sheet,
                        point -> block.face
                                .within(point, scale.nearMiss())
                                .map(Locator.Foot::distance)
                                .orElse(Double.POSITIVE_INFINITY))));
        faces.forEach(face -> bodies.add(new Body(face.sheet, face::distanceTo)));
        layout.lines.forEach(line ->
                line.forEach(a -> line.forEach(b -> joined.add(pair(a.block().sheet, b.block().sheet)))));
    }

    /** Refuses patches that overlap, and a line of one that lies on another without being a line of its mesh. */
    void check() {
        for (Tile tile : layout.tiles) {
            Surface surface = tile.surface();
            refuseOverlap(
                    tile.block().sheet, List.of(surface.at(0.3, 0.4), surface.at(0.8, 0.3), surface.at(0.6, 0.7)));
        }
        for (FreeFace face : faces) {
            for (Curve curve : face.wires.stream()
                    .flatMap(wire -> wire.block().pieces(Direction.U, 0).stream())
                    .toList()) {
                Vec3 inward = face.plane
                        .normal()
                        .cross(curve.at(0.51).minus(curve.at(0.49)))
                        .unit();
                Vec3 step = inward.times(Math.min(scale.nearMiss(), curve.length() / 10));
                refuseOverlap(
                        face.sheet,
                        List.of(curve.at(0.45).plus(step), curve.at(0.55).plus(step)));
            }
        }
        Set<Sheet> free = faces.stream().map(face -> face.sheet).collect(Collectors.toSet());
        for (List<Side> line : layout.lines) {
            Side side = line.get(0);
            strangers(line, scale.tolerance())
                    .filter(sheet -> !free.contains(sheet))
                    .findFirst()
                    .ifPresent(under -> {
                        throw new MeshingException(
                                side.block().sheet,
                                "meets '" + under.name() + "' near "
                                        + Numbers.format(side.curve().at(0.5))
                                        + " along a line that the mesh of '" + under.name()
                                        + "' does not follow; split that "
                                        + "patch there, or make it a polygon whose mesh has the layout unstructured");
                    });
        }
    }

    /** One for each pair of patches that all but share a line, or that share a point and nothing around it. */
    List<String> warnings() {
        Map<List<String>, String> warnings = new LinkedHashMap<>();
        Map<Integer, List<List<Sheet>>> around = new TreeMap<>();
        for (List<Side> line : layout.lines) {
            Side side = line.get(0);
            if (side.border().isPresent() && side.curve().length() > 4 * scale.nearMiss()) {
                Set<Sheet> under = strangers(line, scale.tolerance()).collect(Collectors.toSet());
                strangers(line, scale.nearMiss())
                        .filter(other -> !under.contains(other))
                        .map(other -> pair(side.block().sheet, other))
                        .filter(pair -> !joined.contains(pair))
                        .forEach(pair -> warnings.putIfAbsent(
                                pair,
                                "nearly meet at " + Numbers.format(side.curve().at(0.5)) + ", but are not joined."));
            }
            List<Sheet> sheets = Stream.concat(
                            line.stream().map(each -> each.block().sheet),
                            faces.stream()
                                    .filter(face -> side.samples().allMatch(face::holds))
                                    .map(face -> face.sheet))
                    .toList();
            Stream.of(side.start(), side.end())
                    .forEach(vertex -> around.computeIfAbsent(vertex, none -> new ArrayList<>())
                            .add(sheets));
        }
        around.forEach((vertex, lines) -> {
            Vec3 point = layout.vertices().get(vertex);
            faces.stream().filter(face -> face.holds(point)).forEach(face -> lines.add(List.of(face.sheet)));
            Partition<Sheet> fans = new Partition<>();
            lines.forEach(sheets -> sheets.forEach(sheet -> fans.join(sheets.get(0), sheet)));
            List<List<Sheet>> apart =
                    fans.sets(lines.stream().flatMap(List::stream).toList());
            if (apart.size() > 1) {
                warnings.putIfAbsent(
                        pair(apart.get(0).get(0), apart.get(1).get(0)),
                        "are joined at the single point " + Numbers.format(point)
                                + ". If they cut through each other, split them where they do.");
            }
        });
        return warnings.entrySet().stream()
                .map(entry -> "'" + String.join("' and '", entry.getKey()) + "' " + entry.getValue())
                .toList();
    }

    private void refuseOverlap(Sheet sheet, List<Vec3> inside) {
        for (Body body : bodies) {
            if (!body.sheet().equals(sheet) && body.isWithin(scale.tolerance(), inside.stream())) {
                throw new MeshingException(
                        sheet, "overlaps '" + body.sheet().name() + "' at " + Numbers.format(inside.get(0)));
            }
        }
    }

    /** The patches that a line runs near, but is no line of. */
    private Stream<Sheet> strangers(List<Side> line, double reach) {
        List<Vec3> samples = line.get(0).samples().toList();
        return bodies.stream()
                .filter(body ->
                        line.stream().noneMatch(side -> side.block().sheet.equals(body.sheet())))
                .filter(body -> body.isWithin(reach, samples.stream()))
                .map(Body::sheet);
    }

    private static List<String> pair(Sheet a, Sheet b) {
        return Stream.of(a.name(), b.name()).sorted().toList();
    }
}
