package dev.brink.model;

import dev.brink.model.shape.Expression;
import dev.brink.model.shape.Key;
import dev.brink.model.shape.Kind;
import dev.brink.model.shape.Range;
import dev.brink.model.shape.Triple;
import dev.brink.model.units.Dimension;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Something that holds the structure. Directions are global, and stay fixed as the structure moves. */
public sealed interface Support extends Attached {
    String AT = "The points, edges or faces that it holds.";
    /** A node's degrees of freedom, in their order. */
    List<String> FREEDOMS = List.of("ux", "uy", "uz", "rx", "ry", "rz");

    @Kind(value = "fixed", doc = "Holds some or all of the translations and rotations.")
    record Fixed(
            @Key(doc = AT, refers = "places") List<String> at,

            @Key(
                    doc = "The translations (u) and rotations (r) that are held.",
                    words = {"ux", "uy", "uz", "rx", "ry", "rz"},
                    otherwise = "[ux, uy, uz, rx, ry, rz]")
            List<String> hold)
            implements Support, Checked {
        @Override
        public void check(Scope scope, Findings findings) {
            findings.require(!hold.isEmpty(), "hold", "name at least one of " + String.join(", ", FREEDOMS));
        }
    }

    @Kind(value = "symmetry", doc = "A plane of symmetry. Loads on it are those of the modelled part alone.")
    record Symmetry(
            @Key(doc = "The edges that lie in the plane.", refers = "places")
            List<String> at,

            @Key(doc = "The plane's normal.", role = Key.Role.DIRECTION, sample = "x")
            Triple normal)
            implements Support {
        @Override
        public Set<Place> accepts() {
            return Set.of(Place.EDGE);
        }
    }

    @Kind(value = "prescribed", doc = "Moves or turns a place in step with the load factor. What is left out is free.")
    record Prescribed(
            @Key(doc = AT, refers = "places") List<String> at,

            @Key(
                    doc = "The displacement along x; it may be a formula of x, y and z.",
                    dimension = Dimension.LENGTH,
                    role = Key.Role.SELF_CHECKED)
            @Nullable
            Expression ux,

            @Key(
                    doc = "The displacement along y; it may be a formula of x, y and z.",
                    dimension = Dimension.LENGTH,
                    role = Key.Role.SELF_CHECKED)
            @Nullable
            Expression uy,

            @Key(
                    doc = "The displacement along z; it may be a formula of x, y and z.",
                    dimension = Dimension.LENGTH,
                    role = Key.Role.SELF_CHECKED,
                    sample = "-1 mm")
            @Nullable
            Expression uz,

            @Key(doc = "The rotation about x.", dimension = Dimension.ANGLE) @Nullable
            Expression rx,

            @Key(doc = "The rotation about y.", dimension = Dimension.ANGLE) @Nullable
            Expression ry,

            @Key(doc = "The rotation about z.", dimension = Dimension.ANGLE) @Nullable
            Expression rz)
            implements Support, Checked {
        /** The values in the order of {@link #FREEDOMS}. */
        public List<Optional<Expression>> values() {
            return Stream.of(ux, uy, uz, rx, ry, rz).map(Optional::ofNullable).toList();
        }

        @Override
        public void check(Scope scope, Findings findings) {
            for (int axis = 0; axis < 3; axis++) {
                try {
                    values().get(axis).ifPresent(scope::functionOfPoint);
                } catch (BadValueException e) {
                    findings.require(false, FREEDOMS.get(axis), e.reason());
                }
            }
            findings.require(
                    values().stream().anyMatch(Optional::isPresent),
                    "",
                    "give at least one of " + String.join(", ", FREEDOMS));
        }
    }

    @Kind(value = "rigid", doc = "Bedrock or an unmoving wall against the ground: a boundary that really is there.")
    record Rigid(
            @Key(doc = "The edges that rest against it.", refers = "places")
            List<String> at,

            @Key(doc = Body.ROUGHNESS, range = Range.FRACTION, otherwise = "1")
            Expression roughness)
            implements Support, OfGround {
        @Override
        public Set<Place> accepts() {
            return Set.of(Place.EDGE);
        }
    }

    /** Linear springs to the ground. */
    interface Springy {
        Triple stiffness();

        Triple rotational();
    }

    @Kind(value = "spring", doc = "Springs to the ground at each of some points.")
    record PointSpring(
            @Key(doc = "The points, each of which has the whole stiffness.", refers = "places")
            List<String> at,

            @Key(
                    doc = "The force for a unit displacement along each axis.",
                    dimension = Dimension.FORCE_PER_LENGTH,
                    range = Range.NOT_NEGATIVE,
                    otherwise = "[0, 0, 0]",
                    sample = "[0, 0, 1000 kN/m]")
            Triple stiffness,

            @Key(
                    doc = "The moment for a radian of rotation about each axis.",
                    dimension = Dimension.MOMENT,
                    range = Range.NOT_NEGATIVE,
                    otherwise = "[0, 0, 0]")
            Triple rotational)
            implements Support, Springy {
        @Override
        public Set<Place> accepts() {
            return Set.of(Place.POINT);
        }
    }

    @Kind(value = "edge-spring", doc = "Springs to the ground along edges.")
    record EdgeSpring(
            @Key(doc = "The edges.", refers = "places") List<String> at,

            @Key(
                    doc = "The force per length for a unit displacement along each axis.",
                    dimension = Dimension.STRESS,
                    range = Range.NOT_NEGATIVE,
                    otherwise = "[0, 0, 0]",
                    sample = "[0, 0, 1 MPa]")
            Triple stiffness,

            @Key(
                    doc = "The moment per length for a radian of rotation about each axis.",
                    dimension = Dimension.MOMENT_PER_LENGTH,
                    range = Range.NOT_NEGATIVE,
                    otherwise = "[0, 0, 0]")
            Triple rotational)
            implements Support, Springy {
        @Override
        public Set<Place> accepts() {
            return Set.of(Place.EDGE);
        }
    }

    @Kind(value = "area-spring", doc = "A Winkler bed under faces. It pulls as well as pushes.")
    record AreaSpring(
            @Key(doc = "The faces.", refers = "places") List<String> at,

            @Key(
                    doc = "The force per area for a unit displacement along each axis.",
                    dimension = Dimension.STRESS_PER_LENGTH,
                    range = Range.NOT_NEGATIVE,
                    otherwise = "[0, 0, 0]",
                    sample = "[0, 0, 1000]")
            Triple stiffness,

            @Key(
                    doc = "The moment per area for a radian of rotation about each axis.",
                    dimension = Dimension.FORCE_PER_LENGTH,
                    range = Range.NOT_NEGATIVE,
                    otherwise = "[0, 0, 0]")
            Triple rotational)
            implements Support, Springy {
        @Override
        public Set<Place> accepts() {
            return Set.of(Place.FACE);
        }
    }
}
