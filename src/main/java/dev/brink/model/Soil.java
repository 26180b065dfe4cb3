package dev.brink.model;

import dev.brink.ground.Findings;
import dev.brink.model.shape.Expression;
import dev.brink.model.shape.Key;
import dev.brink.model.shape.Kind;
import dev.brink.model.shape.Range;
import dev.brink.model.units.Dimension;
import org.jspecify.annotations.Nullable;

/** What a region of ground is made of: a rigid, perfectly plastic material with associated flow. */
public sealed interface Soil {
    String WEIGHT = "Weight per volume, for gravity loads.";
    String SATURATED = "Weight per volume below a water table. Left out, the unit weight.";
    String GAIN = "The gain of c for each unit of depth below the datum.";
    String DATUM = "The level y at which c holds. Left out, the highest point of this soil.";
    String TENSION = "The most tension that it can bear in any direction. Left out, there is no cut-off.";

    Expression c();

    Expression gain();

    @Nullable
    Expression datum();

    @Nullable
    Expression tensileStrength();

    @Nullable
    Expression unitWeight();

    @Nullable
    Expression saturatedWeight();

    @Kind(value = "mohr-coulomb", doc = "Cohesion and friction: drained soil.")
    record MohrCoulomb(
            @Key(doc = "The cohesion.", dimension = Dimension.STRESS, range = Range.NOT_NEGATIVE, sample = "5 kPa")
            Expression c,

            @Key(doc = "The angle of friction.", dimension = Dimension.ANGLE, range = Range.FRICTION, sample = "30")
            Expression phi,

            @Key(doc = WEIGHT, dimension = Dimension.UNIT_WEIGHT, range = Range.NOT_NEGATIVE, sample = "20 kN/m3")
            @Nullable
            Expression unitWeight,

            @Key(doc = SATURATED, dimension = Dimension.UNIT_WEIGHT, range = Range.NOT_NEGATIVE) @Nullable
            Expression saturatedWeight,

            @Key(name = "c_gain", doc = GAIN, dimension = Dimension.STRESS_PER_LENGTH, otherwise = "0")
            Expression gain,

            @Key(doc = DATUM, dimension = Dimension.LENGTH) @Nullable
            Expression datum,

            @Key(doc = TENSION, dimension = Dimension.STRESS, range = Range.NOT_NEGATIVE) @Nullable
            Expression tensileStrength,

            @Key(
                    doc = "The angle of dilation. Below phi, it gives Davis's reduced strength. Left out, phi.",
                    dimension = Dimension.ANGLE,
                    range = Range.FRICTION)
            @Nullable
            Expression dilation)
            implements Soil, Checked {
        @Override
        public void check(Scope scope, Findings findings) {
            findings.require(
                    dilation == null || scope.number(dilation) <= scope.number(phi),
                    "dilation",
                    "cannot be more than phi");
        }
    }

    @Kind(value = "tresca", doc = "A shear strength that does not depend on pressure: undrained clay.")
    record Tresca(
            @Key(
                    doc = "The shear strength.",
                    dimension = Dimension.STRESS,
                    range = Range.NOT_NEGATIVE,
                    sample = "50 kPa")
            Expression c,

            @Key(doc = WEIGHT, dimension = Dimension.UNIT_WEIGHT, range = Range.NOT_NEGATIVE, sample = "18 kN/m3")
            @Nullable
            Expression unitWeight,

            @Key(doc = SATURATED, dimension = Dimension.UNIT_WEIGHT, range = Range.NOT_NEGATIVE) @Nullable
            Expression saturatedWeight,

            @Key(name = "c_gain", doc = GAIN, dimension = Dimension.STRESS_PER_LENGTH, otherwise = "0")
            Expression gain,

            @Key(doc = DATUM, dimension = Dimension.LENGTH) @Nullable
            Expression datum,

            @Key(doc = TENSION, dimension = Dimension.STRESS, range = Range.NOT_NEGATIVE) @Nullable
            Expression tensileStrength)
            implements Soil {}
}
