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
            Expression thickness,

            @Key(
                    doc =
                            "The levels through the thickness, both faces included, at which yielding is followed. With 5, 9, 13 and so on, a plastic hinge is exact.",
                    range = Range.COUNT,
                    otherwise = "9")
            Expression layers)
            implements Section, Checked {
        @Override
        public void check(Scope scope, Findings findings) {
            int count = scope.count(layers);
            findings.require(
                    count % 2 == 1 && count >= 3 && count <= 41, "layers", "must be an odd number from 3 to 41");
        }
    }
}
