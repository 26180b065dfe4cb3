package dev.brink.model;

import dev.brink.model.shape.Expression;
import dev.brink.model.shape.Key;
import dev.brink.model.shape.Pair;
import dev.brink.model.shape.Range;
import dev.brink.model.units.Dimension;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A named polyline on the outline of the ground or inside it, which the mesh follows. */
public record Line(
        @Key(
                doc = "The points that it runs through. A single one is a place for a size.",
                dimension = Dimension.LENGTH,
                sample = "[[0, 0], [1 m, 0]]")
        List<Pair> through,

        @Key(doc = "The longest edge along it in the first mesh.", dimension = Dimension.LENGTH, range = Range.POSITIVE)
        @Nullable
        Expression size)
        implements OfGround, Checked {
    @Override
    public void check(Scope scope, Findings findings) {
        findings.require(!through.isEmpty(), "through", "give the points that the line runs through");
    }
}
