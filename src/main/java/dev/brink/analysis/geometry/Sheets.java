package dev.brink.analysis.geometry;

import dev.brink.mesh.patch.Fineness;
import dev.brink.mesh.patch.Opening;
import dev.brink.mesh.patch.Sheet;
import dev.brink.mesh.patch.Surface;
import dev.brink.model.Cutout;
import dev.brink.model.InvalidModelException;
import dev.brink.model.Meshing;
import dev.brink.model.Model;
import dev.brink.model.Patch;
import dev.brink.model.Revolved;
import dev.brink.model.Scope;
import dev.brink.model.shape.Expression;
import dev.brink.model.shape.Triple;
import dev.brink.numeric.Numbers;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gives a model's patches their numbers. */
final class Sheets {
    private final Scope scope;

    /** The line or arc that is swept about an axis: its distance from the axis and its height along it, against v. */
    private record Meridian(DoubleUnaryOperator radius, DoubleUnaryOperator height) {}

    Sheets(Scope scope) {
        this.scope = scope;
    }

    /** One sheet with the patch's name, or one for each wall of an extrusion with the wall's. */
    List<Sheet> of(String name, Patch patch) {
        Fineness fineness = fineness(patch.mesh(), scope.model().isFabric(patch));
        if (patch instanceof Patch.Extrusion extrusion) {
            return walls(name, extrusion, fineness);
        }
        return List.of(
                patch instanceof Patch.Polygon polygon
                        ? new Sheet.Flat(
                                name,
                                points(polygon.corners()),
                                holesIn(scope.model(), name).stream()
                                        .map(this::opening)
                                        .toList(),
                                fineness)
                        : new Sheet.Mapped(name, surface(name, patch), fineness));
    }

    /** The names of a patch's holes, in the order in which the mesher numbers them. */
    static List<String> holesIn(Model model, String patch) {
        return model.cutouts().entrySet().stream()
                .filter(hole -> hole.getValue().patch().equals(patch))
                .map(Map.Entry::getKey)
                .sorted()
                .toList();
    }

    private Opening opening(String name) {
        Cutout hole = Objects.requireNonNull(scope.model().cutouts().get(name));
        if (hole instanceof Cutout.Circle round) {
            return new Opening.Round(
                    name, scope.vector(round.centre()), scope.number(round.radius()), scope.count(round.divisions()));
        }
        Cutout.Polygon polygon = (Cutout.Polygon) hole;
        return new Opening.Cornered(name, points(polygon.corners()), optional(polygon.size()));
    }

    private OptionalDouble optional(@Nullable Expression value) {
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(scope.number(value));
    }

    private List<Sheet> walls(String name, Patch.Extrusion extrusion, Fineness fineness) {
        List<Vec3> profile = points(extrusion.profile());
        Vec3 sweep = scope.direction(extrusion.axis()).times(scope.number(extrusion.length()));
        double[] widths = IntStream.range(1, profile.size())
                .mapToDouble(k -> profile.get(k).distanceTo(profile.get(k - 1)))
                .toArray();
        double widest = Arrays.stream(widths).max().orElseThrow();
        List<Sheet> walls = new ArrayList<>();
        for (String wall : extrusion.wallNames()) {
            int k = walls.size();
            Vec3 from = profile.get(k);
            Vec3 to = profile.get(k + 1);
            Surface surface = Surface.bilinear(List.of(from, to, to.plus(sweep), from.plus(sweep)));
            walls.add(new Sheet.Mapped(name + "." + wall, surface, fineness.narrowed(widths[k] / widest)));
        }
        return walls;
    }

    private Surface surface(String name, Patch patch) {
        if (patch instanceof Patch.FourSided fourSided) {
            return Surface.bilinear(points(fourSided.corners()));
        }
        if (patch instanceof Patch.Cylinder cylinder) {
            return revolved(cylinder, straight(cylinder.radius(), cylinder.radius(), cylinder.length()));
        }
        if (patch instanceof Patch.Cone cone) {
            return revolved(cone, straight(cone.baseRadius(), cone.topRadius(), cone.length()));
        }
        if (patch instanceof Patch.Sphere sphere) {
            return revolved(sphere, arc(sphere));
        }
        return parametric(name, (Patch.Parametric) patch);
    }

    private Meridian straight(Expression baseRadius, Expression topRadius, Expression length) {
        double base = scope.number(baseRadius);
        double top = scope.number(topRadius);
        double height = scope.number(length);
        return new Meridian(v -> Surface.mix(base, top, v), v -> v * height);
    }

    private Meridian arc(Patch.Sphere sphere) {
        double radius = scope.number(sphere.radius());
        DoubleUnaryOperator latitude = angles(sphere.fromLatitude(), sphere.toLatitude());
        return new Meridian(
                v -> radius * Math.cos(latitude.applyAsDouble(v)), v -> radius * Math.sin(latitude.applyAsDouble(v)));
    }

    private Surface revolved(Revolved patch, Meridian meridian) {
        Vec3 origin = scope.vector(patch.origin());
        Vec3 axis = scope.direction(patch.axis());
        Vec3 zero = scope.direction(patch.zero()).perpendicularTo(axis).unit();
        Vec3 quarter = axis.cross(zero);
        DoubleUnaryOperator longitude = angles(patch.from(), patch.to());
        return (u, v) -> {
            double angle = longitude.applyAsDouble(u);
            Vec3 outward = zero.times(Math.cos(angle)).plus(quarter.times(Math.sin(angle)));
            return origin.plus(outward.times(meridian.radius().applyAsDouble(v)))
                    .plus(axis.times(meridian.height().applyAsDouble(v)));
        };
    }

    /** From a parameter to radians. */
    private DoubleUnaryOperator angles(Expression from, Expression to) {
        double start = Math.toRadians(scope.number(from));
        double end = Math.toRadians(scope.number(to));
        return t -> Surface.mix(start, end, t);
    }

    private Surface parametric(String name, Patch.Parametric patch) {
        DoubleBinaryOperator x = formula("geometry." + name + ".x", patch.x());
        DoubleBinaryOperator y = formula("geometry." + name + ".y", patch.y());
        DoubleBinaryOperator z = formula("geometry." + name + ".z", patch.z());
        return (u, v) -> new Vec3(x.applyAsDouble(u, v), y.applyAsDouble(u, v), z.applyAsDouble(u, v));
    }

    private DoubleBinaryOperator formula(String path, Expression expression) {
        DoubleBinaryOperator function = scope.functionOfUv(expression);
        return (u, v) -> {
            double value = function.applyAsDouble(u, v);
            if (!Double.isFinite(value)) {
                throw new InvalidModelException(
                        path,
                        "'" + expression.text() + "' has no finite value at u = " + Numbers.format(u) + ", v = "
                                + Numbers.format(v));
            }
            return value;
        };
    }

    private Fineness fineness(Meshing meshing, boolean fabric) {
        List<Expression> divisions = meshing.divisions();
        List<Expression> grading = meshing.grading();
        return new Fineness(
                divisions == null
                        ? List.of()
                        : divisions.stream().map(scope::count).toList(),
                optional(meshing.size()),
                grading == null ? 1 : scope.number(grading.get(0)),
                grading == null ? 1 : scope.number(grading.get(1)),
                fabric || scope.word(meshing.element()).equals("triangle"),
                scope.word(meshing.layout()).equals("unstructured"));
    }

    private List<Vec3> points(List<Triple> triples) {
        return triples.stream().map(scope::vector).toList();
    }
}
