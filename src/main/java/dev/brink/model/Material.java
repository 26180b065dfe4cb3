package dev.brink.model;

import dev.brink.model.shape.Expression;
import dev.brink.model.shape.Key;
import dev.brink.model.shape.Kind;
import dev.brink.model.shape.Range;
import dev.brink.model.units.Dimension;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a part is made of. */
public sealed interface Material {
    String MODULUS = "Young's modulus.";
    String POISSON = "Poisson's ratio.";
    String WEIGHT = "Weight per volume, for gravity loads.";

    Expression youngsModulus();

    Expression poissonsRatio();

    @Nullable
    Expression unitWeight();

    @Kind(value = "elastic", doc = "Isotropic and linear elastic.")
    record Elastic(
            @Key(name = "E", doc = MODULUS, dimension = Dimension.STRESS, range = Range.POSITIVE, sample = "210 GPa")
            Expression youngsModulus,

            @Key(name = "nu", doc = POISSON, range = Range.POISSON, sample = "0.3")
            Expression poissonsRatio,

            @Key(doc = WEIGHT, dimension = Dimension.UNIT_WEIGHT, range = Range.NOT_NEGATIVE) @Nullable
            Expression unitWeight)
            implements Material {}

    @Kind(
            value = "von-mises",
            doc = "A metal: elastic, then plastic with isotropic hardening. It yields only in a path analysis.")
    record Metal(
            @Key(name = "E", doc = MODULUS, dimension = Dimension.STRESS, range = Range.POSITIVE, sample = "210 GPa")
            Expression youngsModulus,

            @Key(name = "nu", doc = POISSON, range = Range.POISSON, sample = "0.3")
            Expression poissonsRatio,

            @Key(
                    doc = "The stress at which it first yields.",
                    dimension = Dimension.STRESS,
                    range = Range.POSITIVE,
                    sample = "355 MPa")
            Expression yieldStress,

            @Key(
                    doc = "The gain in yield stress per unit of plastic strain; with a table, beyond its end.",
                    dimension = Dimension.STRESS,
                    range = Range.NOT_NEGATIVE,
                    otherwise = "0")
            Expression hardening,

            @Key(
                    doc = "A table of hardening after first yield: its plastic strains, rising.",
                    range = Range.POSITIVE,
                    otherwise = "[]")
            List<Expression> plasticStrains,

            @Key(
                    doc = "The yield stress at each of those plastic strains.",
                    dimension = Dimension.STRESS,
                    range = Range.POSITIVE,
                    otherwise = "[]")
            List<Expression> stresses,

            @Key(doc = WEIGHT, dimension = Dimension.UNIT_WEIGHT, range = Range.NOT_NEGATIVE) @Nullable
            Expression unitWeight)
            implements Material, Checked {
        @Override
        public void check(Scope scope, Findings findings) {
            findings.require(
                    stresses.size() == plasticStrains.size(),
                    "stresses",
                    "there must be one for each of the " + plasticStrains.size() + " plastic strains");
            for (int i = 1; i < plasticStrains.size(); i++) {
                findings.require(
                        scope.number(plasticStrains.get(i)) > scope.number(plasticStrains.get(i - 1)),
                        "plastic_strains",
                        "each must be greater than the one before");
            }
            for (int i = 0; i < stresses.size(); i++) {
                findings.require(
                        scope.number(stresses.get(i)) >= scope.number(i == 0 ? yieldStress : stresses.get(i - 1)),
                        "stresses",
                        "none may be less than the yield stress or the one before: softening would depend on the mesh");
            }
        }
    }
}
