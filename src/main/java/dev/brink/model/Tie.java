package dev.brink.model;

import dev.brink.model.shape.Key;
import dev.brink.model.shape.Triple;
import dev.brink.model.units.Dimension;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A rigid body, such as an end plate. Its name is a point that can be held, loaded and watched. */
public record Tie(
        @Key(doc = "The points, edges or faces that move with it.", refers = "places")
        List<String> at,

        @Key(doc = "Where its own point is. Left out, at the centroid of what it ties.", dimension = Dimension.LENGTH)
        @Nullable
        Triple point)
        implements Attached, Checked {
    @Override
    public void check(Scope scope, Findings findings) {
        findings.require(
                at.stream().noneMatch(scope.model().ownNodes()::contains),
                "at",
                "a tie cannot hold another, or an anchor");
    }
}
