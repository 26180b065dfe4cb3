package dev.brink.model;

import dev.brink.model.shape.Expression;
import dev.brink.model.shape.Key;
import dev.brink.model.shape.Kind;
import dev.brink.model.shape.Range;
import dev.brink.model.units.Dimension;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A cable or a strut: weightless, pinned at its nodes, and linear elastic. */
public sealed interface Member {
    String STIFFNESS = "EA: the force for a unit strain.";
    String CAPACITY = "The force that it may carry, for the check of its use.";

    Expression stiffness();

    @Nullable
    Expression capacity();

    /** The force that form finding is to give it. Without one, it keeps its length. */
    default @Nullable Expression force() {
        return null;
    }

    /** A member that runs straight from one point to another. */
    interface Straight extends Attached, Checked {
        @Override
        default Set<Place> accepts() {
            return Set.of(Place.POINT);
        }

        @Override
        default void check(Scope scope, Findings findings) {
            findings.require(at().size() == 2, "at", "name the points at its two ends");
        }
    }

    @Kind(
            value = "cable",
            doc = "A cable along edges of the mesh, fixed to them at every node. It goes slack in compression.")
    record Cable(
            @Key(doc = "The edges.", refers = "places") List<String> at,

            @Key(doc = STIFFNESS, dimension = Dimension.FORCE, range = Range.POSITIVE, sample = "20 MN")
            Expression stiffness,

            @Key(
                    doc = "The force that form finding gives it. Left out, it keeps its length.",
                    dimension = Dimension.FORCE,
                    range = Range.POSITIVE,
                    sample = "30 kN")
            @Nullable
            Expression force,

            @Key(doc = CAPACITY, dimension = Dimension.FORCE, range = Range.POSITIVE) @Nullable
            Expression capacity)
            implements Member, Attached {
        @Override
        public Set<Place> accepts() {
            return Set.of(Place.EDGE);
        }
    }

    @Kind(value = "stay", doc = "A straight cable between two points. It goes slack in compression.")
    record Stay(
            @Key(doc = "The points at its two ends.", refers = "places")
            List<String> at,

            @Key(doc = STIFFNESS, dimension = Dimension.FORCE, range = Range.POSITIVE, sample = "20 MN")
            Expression stiffness,

            @Key(
                    doc = "The force that form finding gives it. Left out, it keeps its length.",
                    dimension = Dimension.FORCE,
                    range = Range.POSITIVE)
            @Nullable
            Expression force,

            @Key(doc = CAPACITY, dimension = Dimension.FORCE, range = Range.POSITIVE) @Nullable
            Expression capacity)
            implements Member, Straight {}

    @Kind(value = "strut", doc = "A straight bar between two points, such as a mast. Its own buckling is not modelled.")
    record Strut(
            @Key(doc = "The points at its two ends.", refers = "places")
            List<String> at,

            @Key(doc = STIFFNESS, dimension = Dimension.FORCE, range = Range.POSITIVE, sample = "500 MN")
            Expression stiffness,

            @Key(doc = CAPACITY, dimension = Dimension.FORCE, range = Range.POSITIVE) @Nullable
            Expression capacity)
            implements Member, Straight {}

    @Kind(value = "truss", doc = "A pinned bar along each edge of some places. It takes tension and compression.")
    record Truss(
            @Key(doc = "The edges, such as a group of an imported mesh.", refers = "places")
            List<String> at,

            @Key(doc = STIFFNESS, dimension = Dimension.FORCE, range = Range.POSITIVE, sample = "500 MN")
            Expression stiffness,

            @Key(doc = CAPACITY, dimension = Dimension.FORCE, range = Range.POSITIVE) @Nullable
            Expression capacity)
            implements Member, Attached {
        @Override
        public Set<Place> accepts() {
            return Set.of(Place.EDGE);
        }
    }
}
