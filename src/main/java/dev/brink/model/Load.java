package dev.brink.model;

import dev.brink.mesh.StoredMesh;
import dev.brink.mesh.plane.Planar;
import dev.brink.model.shape.Expression;
import dev.brink.model.shape.Key;
import dev.brink.model.shape.Kind;
import dev.brink.model.shape.Pair;
import dev.brink.model.shape.Range;
import dev.brink.model.shape.Triple;
import dev.brink.model.shape.Word;
import dev.brink.model.units.Dimension;
import dev.brink.numeric.Vec3;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A load at a load factor of 1. All but a pressure keep their global direction as the structure moves. */
public sealed interface Load {
    String ZONE = "Two opposite corners of a box. Only elements whose centres are inside it are loaded.";

    @Kind(value = "point", doc = "A force and a moment at each of some points.")
    record Point(
            @Key(doc = "The points, each of which takes the whole load.", refers = "places")
            List<String> at,

            @Key(doc = "The force.", dimension = Dimension.FORCE, otherwise = "[0, 0, 0]", sample = "[0, 0, -1 kN]")
            Triple force,

            @Key(doc = "The moment.", dimension = Dimension.MOMENT, otherwise = "[0, 0, 0]")
            Triple moment)
            implements Load, Attached {
        @Override
        public Set<Place> accepts() {
            return Set.of(Place.POINT);
        }
    }

    @Kind(value = "edge", doc = "A force and a moment per length of edge.")
    record Edge(
            @Key(doc = "The edges.", refers = "places") List<String> at,

            @Key(
                    doc = "The force per length.",
                    dimension = Dimension.FORCE_PER_LENGTH,
                    otherwise = "[0, 0, 0]",
                    sample = "[0, 0, -1 kN/m]")
            Triple force,

            @Key(doc = "The moment per length.", dimension = Dimension.MOMENT_PER_LENGTH, otherwise = "[0, 0, 0]")
            Triple moment)
            implements Load, Attached {
        @Override
        public Set<Place> accepts() {
            return Set.of(Place.EDGE);
        }
    }

    @Kind(value = "area", doc = "A force per area of the undeformed surface.")
    record Area(
            @Key(doc = "The faces.", refers = "places") List<String> at,

            @Key(doc = "The force per area.", dimension = Dimension.STRESS, sample = "[0, 0, -1 kPa]")
            Triple force)
            implements Load, Attached {
        @Override
        public Set<Place> accepts() {
            return Set.of(Place.FACE);
        }
    }

    @Kind(value = "pressure", doc = "A pressure that stays normal to the surface as it moves.")
    record Pressure(
            @Key(doc = "The faces.", refers = "places") List<String> at,

            @Key(
                    doc = "Positive when it pushes on the top face, against the normal.",
                    dimension = Dimension.STRESS,
                    sample = "1 kPa")
            Expression pressure,

            @Key(doc = ZONE, dimension = Dimension.LENGTH, count = 2) @Nullable
            List<Triple> zone)
            implements Load, Attached {
        @Override
        public Set<Place> accepts() {
            return Set.of(Place.FACE);
        }
    }

    @Kind(value = "plan", doc = "A downward load per area on plan, such as snow. Down is −z.")
    record Plan(
            @Key(doc = "The faces.", refers = "places") List<String> at,

            @Key(doc = "The load per area, seen from above.", dimension = Dimension.STRESS, sample = "0.6 kPa")
            Expression pressure,

            @Key(doc = ZONE, dimension = Dimension.LENGTH, count = 2) @Nullable
            List<Triple> zone)
            implements Load, Attached {
        @Override
        public Set<Place> accepts() {
            return Set.of(Place.FACE);
        }
    }

    @Kind(
            value = "tabulated",
            doc = "A load with a value of its own at each node or cell of a group of an imported mesh.")
    record Tabulated(
            @Key(doc = "The group: one of cells for a pressure, and otherwise one of nodes.", refers = "places")
            List<String> at,

            @Key(
                    doc = "What the values are: a force along a global axis, a moment about one, or a pressure.",
                    words = {"fx", "fy", "fz", "mx", "my", "mz", "pressure"},
                    sample = "fz")
            String component,

            @Key(doc = "One for each member of the group, in ascending order, and in the model's units.")
            List<Expression> values)
            implements Load, Attached, Checked {
        /** The components at a node, in the order of its freedoms. */
        public static final List<String> NODAL = List.of("fx", "fy", "fz", "mx", "my", "mz");

        @Override
        public Set<Place> accepts() {
            return Set.of(NODAL.contains(component) ? Place.POINT : Place.FACE);
        }

        @Override
        public void check(Scope scope, Findings findings) {
            StoredMesh mesh = scope.model().mesh();
            if (mesh == null || at.size() != 1 || !at.get(0).startsWith(Model.MESH)) {
                findings.require(false, "at", "name one group of an imported mesh");
                return;
            }
            int size = Model.part(mesh, at.get(0)).size();
            findings.require(
                    values.size() == size, "values", "there must be one for each of the group's " + size + " members");
        }
    }

    @Kind(value = "gravity", doc = "The weight of every part, from its material's unit weight.")
    record Gravity(
            @Key(
                    doc = "The direction in which things fall. Left out, -y for a section of ground and otherwise -z.",
                    role = Key.Role.DIRECTION)
            @Nullable
            Triple direction,

            @Key(doc = "A factor on the weight.", otherwise = "1")
            Expression factor)
            implements Load {
        /** The force on a unit of weight. */
        public Vec3 pull(Scope scope) {
            Vec3 down = scope.model().isGround() && !scope.model().isSolid() ? new Vec3(0, -1, 0) : new Vec3(0, 0, -1);
            return (direction == null ? down : scope.direction(direction)).times(scope.number(factor));
        }
    }

    @Kind(value = "surface", doc = "A flexible load on the outline of the ground.")
    record Surface(
            @Key(doc = "The edges.", refers = "places") List<String> at,

            @Key(
                    doc = "The pressure, at right angles to the edge and into the ground.",
                    dimension = Dimension.STRESS,
                    otherwise = "0",
                    sample = "10 kPa")
            Expression pressure,

            @Key(
                    doc = "The gain in pressure for each unit of x and of y from the origin.",
                    dimension = Dimension.STRESS_PER_LENGTH,
                    otherwise = "[0, 0]")
            Pair gradient,

            @Key(
                    doc = "The point at which the pressure holds, if it has a gradient.",
                    dimension = Dimension.LENGTH,
                    otherwise = "[0, 0]")
            Pair origin,

            @Key(
                    doc = "A further force along x and y, per area of the edge.",
                    dimension = Dimension.STRESS,
                    otherwise = "[0, 0]")
            Pair traction)
            implements Load, Attached, OfGround {
        @Override
        public Set<Place> accepts() {
            return Set.of(Place.EDGE);
        }
    }

    @Kind(
            value = "resultant",
            doc = "A force and a moment on a rigid body: per length out of the plane, or whole in round ground.")
    record Resultant(
            @Key(doc = "The name of the body.", refers = "bodies")
            String body,

            @Key(doc = "The force.", dimension = Dimension.FORCE_PER_LENGTH, otherwise = "[0, 0]", sample = "[0, -100]")
            Pair force,

            @Key(
                    doc = "A point on the force's line. Left out, the middle of the body's contact.",
                    dimension = Dimension.LENGTH)
            @Nullable
            Pair through,

            @Key(doc = "The moment, anticlockwise.", dimension = Dimension.MOMENT_PER_LENGTH, otherwise = "0")
            Expression moment)
            implements Load, OfGround {}

    @Kind(value = "on-body", doc = "A force and a moment on a rigid body in three dimensions.")
    record OnBody(
            @Key(doc = "The name of the body.", refers = "bodies")
            String body,

            @Key(doc = "The force.", dimension = Dimension.FORCE, otherwise = "[0, 0, 0]", sample = "[0, 0, -100 kN]")
            Triple force,

            @Key(
                    doc = "A point on the force's line. Left out, the middle of the body's contact.",
                    dimension = Dimension.LENGTH)
            @Nullable
            Triple through,

            @Key(doc = "The moment about each axis.", dimension = Dimension.MOMENT, otherwise = "[0, 0, 0]")
            Triple moment)
            implements Load, OfGround {}

    @Kind(
            value = "water",
            doc = "A water table: pore pressure and saturated soil below it, and ponds where it is above the ground.")
    record Water(
            @Key(
                    doc = "Its points, from left to right. It is level beyond them, so one point gives a level.",
                    dimension = Dimension.LENGTH,
                    sample = "[[0, -1 m]]")
            List<Pair> through,

            @Key(
                    doc =
                            "Under a sloping line, the head is the vertical depth, that of flow along the line, or their average.",
                    words = {"vertical", "averaged", "perpendicular"},
                    otherwise = "vertical")
            Word head,

            @Key(
                    doc = "The water's weight per volume.",
                    dimension = Dimension.UNIT_WEIGHT,
                    range = Range.POSITIVE,
                    otherwise = "9.81 kN/m3")
            Expression unitWeight,

            @Key(doc = Regional.REGIONS, refers = "regions") @Nullable
            List<String> in,

            @Key(
                    doc = "Edges against which no water stands, as in a tunnel or behind the wall of a dry pit.",
                    refers = "places",
                    otherwise = "[]")
            List<String> dry)
            implements Load, Regional, Checked {
        @Override
        public void check(Scope scope, Findings findings) {
            findings.require(!through.isEmpty(), "through", "give at least one point of the water table");
            for (int i = 1; i < through.size(); i++) {
                Vec3 point = scope.vector(through.get(i));
                findings.require(
                        point.x() >= scope.vector(through.get(i - 1)).x(),
                        "through",
                        "it doubles back at " + Planar.format(point) + "; a water table runs from left to right");
            }
            dry.forEach(name -> findings.require(
                    scope.model().places().get(name) == Place.EDGE, "dry", "'" + name + "' is not an edge"));
        }
    }

    @Kind(value = "pore-ratio", doc = "A pore pressure that is a share of the weight of the soil above.")
    record PoreRatio(
            @Key(doc = "The share.", range = Range.FRACTION, sample = "0.25")
            Expression ru,

            @Key(doc = Regional.REGIONS, refers = "regions") @Nullable
            List<String> in)
            implements Load, Regional {}

    @Kind(value = "earthquake", doc = "Pseudo-static forces on soil and blocks, as shares of their weight.")
    record Earthquake(
            @Key(doc = "The share that acts to the right; negative to the left.", otherwise = "0", sample = "0.1")
            Expression kh,

            @Key(doc = "The share that acts downwards; negative upwards.", otherwise = "0")
            Expression kv)
            implements Load, OfGround {}

    /** A load on some regions of ground. */
    interface Regional extends OfGround {
        String REGIONS = "The regions that it acts in. Left out, all of them.";

        @Nullable
        List<String> in();

        default List<String> regions(Model model) {
            return Objects.requireNonNullElseGet(
                    in(), () -> List.copyOf(model.regions().keySet()));
        }
    }
}
