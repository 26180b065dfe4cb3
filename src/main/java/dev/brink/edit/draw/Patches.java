package dev.brink.edit.draw;

import dev.brink.edit.Edit;
import dev.brink.edit.Items;
import dev.brink.io.Properties;
import dev.brink.io.Property;
import dev.brink.model.InvalidModelException;
import dev.brink.model.Model;
import dev.brink.model.Scope;
import dev.brink.model.Section;
import dev.brink.model.shape.Expression;
import dev.brink.numeric.Box;
import dev.brink.numeric.Numbers;
import dev.brink.numeric.Vec3;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Makes patches from what has been drawn. */
public final class Patches {
    /** Elements across a new wall or plate. The mesher's own size goes by the whole, and would miss a local buckle. */
    private static final int ACROSS = 8;

    private static final int MOST_ALONG = 60;

    private Patches() {}

    static Edit plate(Model model, List<Spot> corners) {
        List<Vec3> ring = Paths.of(corners);
        double size = 3 * Paths.areaVector(ring).norm() / Paths.length(Paths.closed(ring)) / ACROSS;
        return Handles.set(add(model, "plate", "polygon"), corners)
                .with(
                        "mesh.size",
                        Numbers.format(Math.max(size, Box.around(ring).diagonal() / MOST_ALONG), 2));
    }

    /** A patch with sample values, of the first section that suits it. */
    static Edit add(Model model, String stem, String kind) {
        Edit patch = Items.addSample(model, "geometry", stem, kind);
        return model.sections().entrySet().stream()
                .filter(section -> (section.getValue() instanceof Section.Fabric) == kind.equals("span"))
                .findFirst()
                .map(section -> patch.with("section", section.getKey()))
                .orElse(patch);
    }

    /** A cylinder, cone or sphere that stands on a point of a plane. */
    public static Edit place(Model model, String kind, Plane plane, Spot origin, double radius) {
        Edit patch = about(add(model, kind, kind), origin, plane.normal(), plane.across());
        for (Property size : Properties.of(patch.model(), patch.item())) {
            double share = Map.of("radius", 1.0, "base_radius", 1.0, "top_radius", 0.5, "length", 2.0)
                    .getOrDefault(size.name(), 0.0);
            patch = share > 0
                    ? patch.with(size.name(), Spot.number(share * radius).text())
                    : patch;
        }
        return patch;
    }

    /** Sweeps a profile along a direction; a negative length sweeps it the other way. */
    public static Edit extrude(Model model, List<Spot> profile, Vec3 direction, Expression length) {
        double size = new Scope(model).number(length);
        if (size == 0 || profile.size() < 2) {
            throw new InvalidModelException("", "an extrusion needs two points or more, and a length");
        }
        Edit patch = add(model, "member", "extrusion")
                .with("length", size > 0 ? length.text() : Spot.number(-size).text());
        double widest = IntStream.range(1, profile.size())
                .mapToDouble(
                        k -> profile.get(k).at().distanceTo(profile.get(k - 1).at()))
                .max()
                .orElseThrow();
        long along = Math.max(ACROSS, Math.min(MOST_ALONG, Math.round(Math.abs(size) / widest * ACROSS / 2)));
        Model drawn = Handles.set(patch.with("mesh.divisions", ACROSS + ", " + along), profile)
                .model();
        return new Edit(
                Items.set(
                        drawn,
                        patch.item(),
                        "axis",
                        Spot.of(direction.times(Math.signum(size))).written()),
                patch.item());
    }

    /** Turns a profile about its plane's upright axis: a cone or a cylinder for each of its segments. */
    public static Edit revolve(Model model, Plane plane, List<Spot> profile, Expression angle) {
        int out = plane.across();
        int up = plane.up();
        if (profile.size() < 2 || profile.stream().anyMatch(spot -> spot.at().get(out) < 0)) {
            throw new InvalidModelException(
                    "", "draw a profile of two points or more, all at " + "xyz".charAt(out) + " ≥ 0");
        }
        Edit last = new Edit(model, "");
        for (int k = 1; k < profile.size(); k++) {
            boolean rising =
                    profile.get(k).at().get(up) >= profile.get(k - 1).at().get(up);
            Spot low = profile.get(rising ? k - 1 : k);
            Spot high = profile.get(rising ? k : k - 1);
            if (low.at().get(out) == 0 && high.at().get(out) == 0) {
                continue;
            }
            Edit ring = low.written(out).equals(high.written(out))
                    ? add(last.model(), "ring1", "cylinder")
                            .with("radius", low.written(out).text())
                    : add(last.model(), "ring1", "cone")
                            .with("base_radius", low.written(out).text())
                            .with("top_radius", high.written(out).text());
            last = about(ring, low.with(out, Spot.of(Vec3.ZERO)), up, out)
                    .with("length", low.rise(high, up).text())
                    .with("to", angle.text())
                    .with("normal", rising ? "" : "reversed");
        }
        return last;
    }

    public static Edit point(Model model, String section, Spot spot) {
        String item = Items.freePath(model, section, Model.singular(section) + 1);
        return new Edit(Items.put(model, item, spot.written()), item);
    }

    /** A surface over some points, taken in their order round their middle on plan. */
    public static Edit span(Model model, List<Spot> points) {
        Vec3 middle = Vec3.mean(Paths.of(points).toArray(Vec3[]::new));
        List<Spot> ring = points.stream()
                .sorted(Comparator.comparingDouble(
                        spot -> Math.atan2(spot.at().y() - middle.y(), spot.at().x() - middle.x())))
                .toList();
        if (ring.size() < 3 || !Paths.polygon(Paths.of(ring), Plane.XY).isValid()) {
            throw new InvalidModelException("", "fabric needs three points or more that are not in one line on plan");
        }
        Edit sail = add(model, "sail", "span");
        return Handles.set(sail, ring);
    }

    private static Edit about(Edit patch, Spot origin, int axis, int zero) {
        return Handles.set(patch, List.of(origin))
                .with("axis", "xyz".substring(axis, axis + 1))
                .with("zero", "xyz".substring(zero, zero + 1));
    }
}
