package dev.brink.model;

import dev.brink.model.shape.Expression;
import dev.brink.model.shape.Key;
import dev.brink.model.shape.Kind;
import dev.brink.model.shape.Range;
import dev.brink.model.units.Dimension;
import org.jspecify.annotations.Nullable;

/** What a part is made of. */
public sealed interface Material {
    @Kind(value = "elastic", doc = "Isotropic and linear elastic.")
    record Elastic(
            @Key(
                    name = "E",
                    doc = "Young's modulus.",
                    dimension = Dimension.STRESS,
                    range = Range.POSITIVE,
                    sample = "210 GPa")
            Expression youngsModulus,

            @Key(name = "nu", doc = "Poisson's ratio.", range = Range.POISSON, sample = "0.3")
            Expression poissonsRatio,

            @Key(
                    doc = "Weight per volume, for gravity loads.",
                    dimension = Dimension.UNIT_WEIGHT,
                    range = Range.NOT_NEGATIVE)
            @Nullable
            Expression unitWeight)
            implements Material {}
}
