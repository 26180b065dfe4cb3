package dev.brink.analysis.ground;

import dev.brink.mesh.Mesh;
import dev.brink.mesh.plane.Clipping;
import dev.brink.mesh.plane.Domain;
import dev.brink.mesh.plane.Feature;
import dev.brink.mesh.plane.PlaneMesher;
import dev.brink.model.Load;
import dev.brink.model.Scope;
import dev.brink.numeric.Box;
import dev.brink.numeric.Cancellation;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.List;

/** The lines across which the pressure of water is not linear. The bounds are strict because the mesh follows them. */
final class Kinks {
    /** Parts the path of a load from the number of one of its lines. */
    static final String MARK = " #";

    private final Scope scope;
    private final Domain dry;
    private final Cancellation cancellation;
    private final List<Feature> lines = new ArrayList<>();

    private Kinks(Scope scope, Domain dry, Cancellation cancellation) {
        this.scope = scope;
        this.dry = dry;
        this.cancellation = cancellation;
    }

    static List<Feature> of(Scope scope, Domain dry, Cancellation cancellation) {
        Kinks kinks = new Kinks(scope, dry, cancellation);
        scope.model().loads().forEach((name, load) -> {
            if (load instanceof Load.Water water) {
                kinks.addTable("loads." + name, water);
            }
        });
        List<Feature> tables = List.copyOf(kinks.lines);
        scope.model().loads().forEach((name, load) -> {
            if (load instanceof Load.PoreRatio ratio && scope.number(ratio.ru()) != 0) {
                kinks.addColumns("loads." + name, ratio, tables);
            }
        });
        return kinks.lines;
    }

    /** The table itself, and a vertical down from each of its bends. */
    private void addTable(String path, Load.Water water) {
        Mesh skeleton = skeleton(List.of());
        Clipping clipping = new Clipping(
                skeleton, skeleton.union(water.regions(scope.model())).cells());
        List<Vec3> bends = Wetting.table(scope, water, 1).across(skeleton.bounds());
        for (int i = 1; i < bends.size(); i++) {
            add(path, clipping, bends.get(i - 1), bends.get(i));
        }
        for (Vec3 bend : bends.subList(1, bends.size() - 1)) {
            addVertical(path, clipping, bend, skeleton.bounds());
        }
    }

    /** The weight of the soil above a point bends below every corner of the layers. */
    private void addColumns(String path, Load.PoreRatio ratio, List<Feature> tables) {
        Mesh skeleton = skeleton(tables);
        Clipping clipping = new Clipping(
                skeleton, skeleton.union(ratio.regions(scope.model())).cells());
        skeleton.nodes().forEach(corner -> addVertical(path, clipping, corner, skeleton.bounds()));
    }

    private void addVertical(String path, Clipping clipping, Vec3 top, Box box) {
        if (top.y() > box.min().y()) {
            add(path, clipping, top, new Vec3(top.x(), box.min().y(), 0));
        }
    }

    private void add(String path, Clipping clipping, Vec3 from, Vec3 to) {
        clipping.pieces(from, to).forEach(piece -> lines.add(new Feature(path + MARK + (lines.size() + 1), piece)));
    }

    private Mesh skeleton(List<Feature> with) {
        return new PlaneMesher(dry.withLines(with), cancellation).skeleton();
    }
}
