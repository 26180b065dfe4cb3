package dev.brink.model;

import dev.brink.model.shape.Expression;
import dev.brink.model.shape.Key;
import dev.brink.model.shape.Range;
import dev.brink.model.units.Dimension;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A joint, a thin seam or the face of a wall: a line along which the ground has a strength of its own. */
public record Interface(
        @Key(doc = "The edges: inside the ground, or where it touches a body or a support.", refers = "places")
        List<String> at,

        @Key(doc = "The cohesion or adhesion.", dimension = Dimension.STRESS, range = Range.NOT_NEGATIVE, sample = "0")
        Expression c,

        @Key(doc = "The angle of friction.", dimension = Dimension.ANGLE, range = Range.FRICTION, sample = "20")
        Expression phi,

        @Key(
                doc = "The most tension across it: 0 lets it open freely. Left out, there is no cut-off.",
                dimension = Dimension.STRESS,
                range = Range.NOT_NEGATIVE)
        @Nullable
        Expression tensileStrength)
        implements OfGround, Attached {
    @Override
    public Set<Place> accepts() {
        return Set.of(Place.EDGE);
    }
}
