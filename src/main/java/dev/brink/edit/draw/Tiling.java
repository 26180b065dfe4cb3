package dev.brink.edit.draw;

import dev.brink.edit.Discipline;
import dev.brink.edit.Edit;
import dev.brink.edit.Items;
import dev.brink.model.Cutout;
import dev.brink.model.InvalidModelException;
import dev.brink.model.Model;
import dev.brink.model.Patch;
import dev.brink.model.Scope;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Resolves a drawn line into the regions of ground, or the flat plates, that it cuts and encloses. */
public final class Tiling {
    private final Drawing drawing;
    private final Plane plane;
    private final boolean ground;
    private final Map<String, Polygon> tiles = new LinkedHashMap<>();

    private Tiling(Drawing drawing, Plane plane) {
        this.drawing = drawing;
        this.plane = plane;
        ground = Discipline.of(drawing.model()).equals(Optional.of(Discipline.GROUND));
        for (String item : Items.in(drawing.model(), ground ? "regions" : "geometry")) {
            Object record = Items.get(drawing.model(), item);
            List<Vec3> ring = Paths.of(drawing.handles(item));
            if ((ground || record instanceof Patch.Polygon)
                    && ring.size() >= 3
                    && ring.stream().allMatch(point -> plane.holds(point, drawing.tolerance()))) {
                tiles.put(item, Paths.polygon(ring, plane));
            }
        }
    }

    /** Pieces keep what their tile had, and the largest its name. What reaches into the open and encloses nothing is dropped. */
    public static Edit draw(Drawing drawing, Plane plane, List<Spot> line) {
        return new Tiling(drawing, plane).resolve(line);
    }

    /** The plate or region at a point, or else the first that some line crosses. */
    static Optional<String> reachedBy(Drawing drawing, Plane plane, List<Vec3> ring) {
        Polygon shape = Paths.polygon(ring, plane);
        return new Tiling(drawing, plane)
                .tiles.entrySet().stream()
                        .filter(tile ->
                                tile.getValue().isValid() && tile.getValue().relate(shape, "T********"))
                        .max(Comparator.comparingDouble(
                                tile -> tile.getValue().intersection(shape).getArea()))
                        .map(Map.Entry::getKey);
    }

    private Edit resolve(List<Spot> line) {
        List<List<Spot>> lines = new ArrayList<>();
        tiles.forEach((item, tile) -> {
            if (!tile.isValid()) {
                throw new InvalidModelException(item, Items.name(item) + " crosses itself; mend it before drawing on");
            }
            lines.add(Paths.closed(drawing.handles(item)));
        });
        lines.add(line);
        Arrangement arrangement = new Arrangement(plane, lines);
        Model model = drawing.model();
        Map<String, List<String>> pieces = new HashMap<>();
        String latest = "";
        for (Polygon face : arrangement.faces()) {
            Optional<String> owner = tileAt(face.getInteriorPoint());
            if (!ground && face.getNumInteriorRing() > 0) {
                if (owner.isEmpty()) {
                    throw new InvalidModelException("", "a plate cannot be drawn round another; draw it in parts");
                }
                return Holes.polygon(
                        drawing,
                        plane,
                        Stream.of(face.getInteriorRingN(0).getCoordinates())
                                .skip(1)
                                .map(corner -> arrangement.spot(plane.point(corner), line))
                                .toList());
            }
            if (owner.isPresent()) {
                List<String> earlier = pieces.computeIfAbsent(owner.get(), item -> new ArrayList<>());
                String item = earlier.isEmpty()
                        ? owner.get()
                        : Items.freePath(model, Items.section(owner.get()), Items.name(owner.get()));
                List<Spot> corners = arrangement.corners(face, drawing.handles(owner.get()));
                model = Items.put(model, item, Handles.with(Items.get(drawing.model(), owner.get()), corners));
                latest = earlier.isEmpty() ? latest : item;
                earlier.add(item);
            } else if (arrangement.borders(face, line)) {
                List<Spot> corners = arrangement.corners(face, ground ? line : List.of(line.get(0)));
                Edit added = ground
                        ? Handles.set(Items.addSample(model, "regions", "region1", ""), corners)
                        : Patches.plate(model, corners);
                model = added.model();
                latest = added.item();
            }
        }
        if (model.equals(drawing.model())) {
            throw new InvalidModelException(
                    "", "that line encloses nothing and cuts nothing; close it, or run it from edge to edge");
        }
        return new Edit(rehouseCutouts(Reattachment.of(drawing, model, pieces), pieces), latest);
    }

    /** A lens lies within another region, so the smallest counts. */
    private Optional<String> tileAt(Point point) {
        return tiles.entrySet().stream()
                .filter(tile -> tile.getValue().contains(point))
                .min(Comparator.comparingDouble(tile -> tile.getValue().getArea()))
                .map(Map.Entry::getKey);
    }

    /** A hole belongs to one plate, so it goes with the piece that it is in. */
    private Model rehouseCutouts(Model cut, Map<String, List<String>> pieces) {
        Model model = cut;
        Scope scope = new Scope(cut);
        for (String item : Items.in(cut, "cutouts")) {
            List<String> plates = pieces.getOrDefault("geometry." + ((Cutout) Items.get(cut, item)).patch(), List.of());
            for (Figure rim : plates.size() > 1 ? drawing.ofPlace(Items.name(item)) : List.<Figure>of()) {
                List<String> hosts = plates.stream()
                        .filter(plate -> Paths.polygon(Paths.of(Handles.of(scope, plate)), plane)
                                .relate(Paths.polygon(rim.path(), plane), "T********"))
                        .toList();
                if (hosts.size() != 1) {
                    throw new InvalidModelException(item, "a plate cannot be cut through its hole " + Items.name(item));
                }
                model = Items.set(model, item, "patch", Items.name(hosts.get(0)));
            }
        }
        return model;
    }
}
