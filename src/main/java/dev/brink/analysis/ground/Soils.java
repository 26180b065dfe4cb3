package dev.brink.analysis.ground;

import dev.brink.ground.problem.Soil;
import dev.brink.ground.strength.Linear;
import dev.brink.ground.strength.MohrCoulomb;
import dev.brink.mesh.plane.Planar;
import dev.brink.model.InvalidModelException;
import dev.brink.model.Region;
import dev.brink.model.shape.Expression;
import dev.brink.numeric.Box;
import dev.brink.numeric.Numbers;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** The soil of each region, as the solver takes it. */
final class Soils {
    private Soils() {}

    static List<Soil> of(Site site) {
        List<Soil> soils = new ArrayList<>();
        site.model.regions().forEach((name, region) -> {
            Expression weight = named(site, region.soil()).unitWeight();
            soils.add(new Soil(
                    "regions." + name, strength(site, region.soil()), weight == null ? 0 : site.scope.number(weight)));
        });
        return soils;
    }

    static void requireWeights(Site site, String load) {
        for (Region region : site.model.regions().values()) {
            if (named(site, region.soil()).unitWeight() == null) {
                throw new InvalidModelException(
                        "soils." + region.soil() + ".unit_weight", "is needed for the gravity load '" + load + "'");
            }
        }
    }

    private static dev.brink.model.Soil named(Site site, String name) {
        return Objects.requireNonNull(site.model.soils().get(name));
    }

    private static MohrCoulomb strength(Site site, String name) {
        var soil = named(site, name);
        double friction =
                soil instanceof dev.brink.model.Soil.MohrCoulomb drained ? site.scope.number(drained.phi()) : 0;
        Expression tension = soil.tensileStrength();
        return new MohrCoulomb(
                cohesion(site, name),
                Math.toRadians(friction),
                tension == null ? Double.POSITIVE_INFINITY : site.scope.number(tension));
    }

    private static Linear cohesion(Site site, String name) {
        var soil = named(site, name);
        List<Vec3> points = site.model.regions().entrySet().stream()
                .filter(region -> region.getValue().soil().equals(name))
                .flatMap(region -> region.getValue().isImported()
                        ? Arrays.stream(site.place(region.getKey()).nodes()).mapToObj(site.mesh::node)
                        : region.getValue().corners().stream().map(site.scope::vector))
                .toList();
        Expression datum = soil.datum();
        Linear cohesion = Linear.withDepth(
                site.scope.number(soil.c()),
                datum == null ? Box.around(points).max().y() : site.scope.number(datum),
                site.scope.number(soil.gain()));
        for (Vec3 point : points) {
            if (cohesion.at(point) < 0) {
                throw new InvalidModelException(
                        "soils." + name + ".c_gain",
                        "it makes c " + Numbers.format(cohesion.at(point)) + " at " + Planar.format(point)
                                + ", and a strength cannot be negative");
            }
        }
        return cohesion;
    }
}
