package dev.brink.model;

import dev.brink.model.shape.Expression;
import dev.brink.model.shape.Key;
import dev.brink.model.shape.Kind;
import dev.brink.model.shape.Range;
import dev.brink.model.units.Dimension;

/** What a patch is, through its thickness. */
public sealed interface Section {
    @Kind(value = "shell", doc = "A solid wall that stretches, bends and shears.")
    record Shell(
            @Key(doc = "The name of its material.", refers = "materials")
            String material,

            @Key(
                    doc = "The thickness, centred on the patch.",
                    dimension = Dimension.LENGTH,
                    range = Range.POSITIVE,
                    sample = "10 mm")
            Expression thickness)
            implements Section {}
}
