package dev.brink.model;

import dev.brink.model.shape.Expression;
import dev.brink.model.shape.Key;
import dev.brink.model.shape.Kind;
import dev.brink.model.shape.Pair;
import dev.brink.model.shape.Range;
import dev.brink.model.units.Dimension;
import dev.brink.numeric.Vec3;

/** A named part of the boundary of a solid, for a footing or a load. It is taken out of the face that it lies in. */
public sealed interface Pad extends OfGround {
    @Kind(value = "rectangle", doc = "A rectangle on the top of a block.")
    record Rectangle(
            @Key(doc = "Its least x and y.", dimension = Dimension.LENGTH, otherwise = "[0, 0]")
            Pair from,

            @Key(doc = "Its greatest x and y.", dimension = Dimension.LENGTH, sample = "[1 m, 1 m]")
            Pair to)
            implements Pad, Checked {
        @Override
        public void check(Scope scope, Findings findings) {
            Vec3 plan = scope.vector(to).minus(scope.vector(from));
            findings.require(plan.x() > 0 && plan.y() > 0, "to", "must be beyond 'from' in both x and y");
        }
    }

    @Kind(value = "stretch", doc = "What an edge or a line of the section sweeps in part of an extrusion's length.")
    record Stretch(
            @Key(doc = "The edge or line.", refers = "places")
            String of,

            @Key(
                    doc = "The y at which it starts.",
                    dimension = Dimension.LENGTH,
                    range = Range.NOT_NEGATIVE,
                    otherwise = "0")
            Expression from,

            @Key(doc = "The y at which it ends.", dimension = Dimension.LENGTH, sample = "1 m")
            Expression to)
            implements Pad, Checked {
        @Override
        public void check(Scope scope, Findings findings) {
            findings.require(scope.number(to) > scope.number(from), "to", "must be beyond 'from'");
            findings.require(
                    scope.model().places().get(of) == Place.EDGE, "of", "'" + of + "' is not an edge of the section");
        }
    }
}
