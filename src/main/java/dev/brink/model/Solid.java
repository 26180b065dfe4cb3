package dev.brink.model;

import dev.brink.model.shape.Expression;
import dev.brink.model.shape.Key;
import dev.brink.model.shape.Kind;
import dev.brink.model.shape.Pair;
import dev.brink.model.shape.Range;
import dev.brink.model.units.Dimension;
import dev.brink.numeric.Vec3;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Ground in three dimensions, with z up. */
public sealed interface Solid extends OfGround {
    String SIZE = "The longest step of the first mesh. Left out, a quarter of the ground's diagonal.";

    @Nullable
    Expression size();

    /** The names of its own faces. */
    List<String> faces();

    @Kind(value = "block", doc = "A box of level layers, with its top at z = 0.")
    record Block(
            @Key(doc = "The least x and y of its plan.", dimension = Dimension.LENGTH, otherwise = "[0, 0]")
            Pair from,

            @Key(doc = "The greatest x and y of its plan.", dimension = Dimension.LENGTH, sample = "[10 m, 10 m]")
            Pair to,

            @Key(doc = "The soil of each layer, from the top.", refers = "soils", role = Key.Role.SELF_CHECKED)
            List<String> soils,

            @Key(
                    doc = "The thickness of each layer.",
                    dimension = Dimension.LENGTH,
                    range = Range.POSITIVE,
                    sample = "[5 m]")
            List<Expression> thicknesses,

            @Key(
                    doc = "Half cuts a square plan along its diagonal, and keeps the part along its side of least y.",
                    words = {"whole", "half"},
                    otherwise = "whole")
            String part,

            @Key(doc = SIZE, dimension = Dimension.LENGTH, range = Range.POSITIVE) @Nullable
            Expression size)
            implements Solid, Checked {
        public boolean isHalf() {
            return part.equals("half");
        }

        @Override
        public List<String> faces() {
            return isHalf()
                    ? List.of("top", "base", "xmax", "ymin", "diagonal")
                    : List.of("top", "base", "xmin", "xmax", "ymin", "ymax");
        }

        @Override
        public void check(Scope scope, Findings findings) {
            Vec3 plan = scope.vector(to).minus(scope.vector(from));
            findings.require(plan.x() > 0 && plan.y() > 0, "to", "must be beyond 'from' in both x and y");
            findings.require(
                    !isHalf() || Math.abs(plan.x() - plan.y()) <= 1e-10 * plan.norm(),
                    "part",
                    "only a square plan can be halved");
            findings.require(!soils.isEmpty(), "soils", "name the soil of at least one layer");
            findings.require(soils.size() == thicknesses.size(), "thicknesses", "give one for each of the soils");
            Set<String> known = scope.model().soils().keySet();
            soils.stream()
                    .filter(soil -> !known.contains(soil))
                    .forEach(soil -> findings.require(false, "soils", Spelling.unknown("soil", soil, known)));
        }
    }

    @Kind(
            value = "extrusion",
            doc = "The model's regions, stood upright so that their y is z, and swept along y from 0.")
    record Extrusion(
            @Key(doc = "How far they are swept.", dimension = Dimension.LENGTH, range = Range.POSITIVE, sample = "5 m")
            Expression length,

            @Key(doc = SIZE, dimension = Dimension.LENGTH, range = Range.POSITIVE) @Nullable
            Expression size)
            implements Solid {
        @Override
        public List<String> faces() {
            return List.of("ymin", "ymax");
        }
    }
}
