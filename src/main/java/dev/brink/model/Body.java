package dev.brink.model;

import dev.brink.model.shape.Expression;
import dev.brink.model.shape.Key;
import dev.brink.model.shape.Pair;
import dev.brink.model.shape.Range;
import dev.brink.model.units.Dimension;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A rigid and weightless footing or wall, known by where it touches the ground. */
public record Body(
        @Key(doc = "The edges of the ground that it touches, and cannot part from.", refers = "places")
        List<String> at,

        @Key(doc = Body.ROUGHNESS + " One value, or one for each place.", range = Range.FRACTION, otherwise = "1")
        List<Expression> roughness,

        @Key(
                doc = "How it is free to move. Guides take the rest.",
                words = {"x", "y", "turn"},
                otherwise = "[x, y, turn]")
        List<String> moves,

        @Key(
                doc = "The angle by which its guides' x and y are turned anticlockwise.",
                dimension = Dimension.ANGLE,
                otherwise = "0")
        Expression angle,

        @Key(doc = "The point that it turns about. Left out, the middle of its contact.", dimension = Dimension.LENGTH)
        @Nullable
        Pair pivot)
        implements OfGround, Attached, Checked {
    static final String ROUGHNESS = "The share of the soil's c and tan φ that the contact has: 0 is smooth, 1 rough.";

    @Override
    public Set<Place> accepts() {
        return Set.of(Place.EDGE);
    }

    @Override
    public void check(Scope scope, Findings findings) {
        findings.require(!moves.isEmpty(), "moves", "name at least one of x, y and turn, or make it a rigid support");
        findings.require(Set.copyOf(moves).size() == moves.size(), "moves", "a word is listed twice");
        findings.require(
                roughness.size() == 1 || roughness.size() == at.size(),
                "roughness",
                "give one value, or one for each place in 'at'");
    }
}
