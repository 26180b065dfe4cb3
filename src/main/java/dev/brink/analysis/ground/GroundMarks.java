package dev.brink.analysis.ground;

import dev.brink.analysis.geometry.Marks;
import dev.brink.ground.problem.Load;
import dev.brink.mesh.Group;
import dev.brink.model.Support;
import dev.brink.numeric.Vec3;
import dev.brink.result.Glyph;
import dev.brink.result.MirrorPlane;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The symbols of a model's supports, bodies and loads. */
final class GroundMarks {
    private final Site site;
    private final Marks marks;

    private GroundMarks(Site site) {
        this.site = site;
        marks = new Marks(site.mesh);
    }

    static Marks of(Site site, Posing posing) {
        GroundMarks ground = new GroundMarks(site);
        site.parts().forEach(ground.marks::cover);
        site.model.supports().forEach((name, support) -> ground.draw("supports." + name, support));
        posing.loads().forEach((path, loads) -> ground.draw(path, loads.get(0)));
        if (site.model.isRound()) {
            ground.marks.mirror(new MirrorPlane(Vec3.ZERO, Vec3.X));
        }
        return ground.marks;
    }

    private void draw(String owner, Support support) {
        if (support instanceof Support.Symmetry symmetry) {
            Vec3 normal = site.scope.direction(symmetry.normal());
            marks.draw(Glyph.Kind.SYMMETRY, owner, site.part(owner).nodes(), node -> normal);
            marks.mirror(new MirrorPlane(site.sides(owner).get(0).middle(), normal));
        } else {
            alongEdges(
                    Glyph.Kind.HELD_TRANSLATION, owner, side -> side.outward().times(-1));
        }
    }

    private void draw(String owner, Load load) {
        if (load instanceof Load.Surface surface) {
            alongEdges(Glyph.Kind.FORCE, owner, side -> surface.at(side.middle(), side.outward()));
        } else if (load instanceof Load.OnBody onBody) {
            Group contact = site.part(onBody.body());
            int[] nearest = {nearest(Arrays.stream(contact.nodes()), onBody.point())};
            marks.cover(owner, contact);
            marks.draw(Glyph.Kind.FORCE, owner, nearest, node -> onBody.force());
            marks.draw(Glyph.Kind.MOMENT, owner, nearest, node -> Vec3.Z.times(onBody.moment()));
        } else if (load instanceof Load.Weight weight && weighs()) {
            int[] central = {
                nearest(
                        IntStream.range(0, site.mesh.nodeCount()),
                        site.mesh.bounds().centre())
            };
            marks.draw(Glyph.Kind.FORCE, owner, central, node -> weight.direction());
        }
    }

    private boolean weighs() {
        return Soils.of(site, Design.NONE).stream().anyMatch(soil -> soil.unitWeight() > 0);
    }

    private void alongEdges(Glyph.Kind kind, String owner, Function<Site.Side, Vec3> direction) {
        Map<Integer, Vec3> directions = new HashMap<>();
        for (Site.Side side : site.sides(owner)) {
            directions.merge(side.from(), direction.apply(side), Vec3::plus);
            directions.merge(side.to(), direction.apply(side), Vec3::plus);
        }
        marks.draw(kind, owner, site.part(owner).nodes(), node -> directions.getOrDefault(node, Vec3.ZERO));
    }

    private int nearest(IntStream nodes, Vec3 point) {
        return nodes.boxed()
                .min(Comparator.comparingDouble(node -> site.mesh.node(node).distanceTo(point)))
                .orElseThrow();
    }
}
