package dev.brink.analysis.ground;

import dev.brink.mesh.plane.Domain;
import dev.brink.mesh.plane.DomainException;
import dev.brink.mesh.plane.Feature;
import dev.brink.model.Hole;
import dev.brink.model.InvalidModelException;
import dev.brink.model.Model;
import dev.brink.model.Scope;
import dev.brink.model.shape.Expression;
import dev.brink.model.shape.Pair;
import dev.brink.numeric.Cancellation;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The geometry of a model of ground, as the mesher takes it. */
public final class Domains {
    private final Scope scope;

    private Domains(Scope scope) {
        this.scope = scope;
    }

    public static Domain of(Scope scope, Cancellation cancellation) {
        Domain dry = new Domains(scope).domain();
        return dry.withLines(Stream.concat(dry.lines().stream(), Kinks.of(scope, dry, cancellation).stream())
                .toList());
    }

    /** A fault of the domain, at the model's item of that name. */
    public static InvalidModelException explain(DomainException fault, Model model) {
        String path = Stream.of("regions", "holes", "lines", "points", "bodies")
                .filter(key -> model.section(key).containsKey(fault.feature()))
                .map(section -> section + "." + fault.feature())
                .findFirst()
                .orElseGet(() -> fault.feature().substring(0, fault.feature().lastIndexOf(Kinks.MARK)));
        return new InvalidModelException(path, fault.reason().replaceAll(Kinks.MARK + "\\d+'", "'"));
    }

    private Domain domain() {
        List<Feature> regions = new ArrayList<>();
        List<Feature> holes = new ArrayList<>();
        List<Feature> lines = new ArrayList<>();
        Model model = scope.model();
        model.regions().forEach((name, region) -> regions.add(feature(name, points(region.corners()), region.size())));
        model.holes().forEach((name, hole) -> holes.add(feature(name, corners(hole), hole.size())));
        model.lines().forEach((name, line) -> lines.add(feature(name, points(line.through()), line.size())));
        model.points().forEach((name, point) -> {
            if (scope.vector(point).z() != 0) {
                throw new InvalidModelException("points." + name, "the ground lies in the xy plane, so z must be 0");
            }
            lines.add(new Feature(name, List.of(scope.vector(point))));
        });
        List<Feature> blocks = new ArrayList<>();
        model.blocks().forEach((name, corners) -> blocks.add(new Feature(name, points(corners))));
        return new Domain(regions, holes, blocks, lines);
    }

    private Feature feature(String name, List<Vec3> points, @Nullable Expression size) {
        return size == null ? new Feature(name, points) : new Feature(name, points, scope.number(size));
    }

    private List<Vec3> points(List<Pair> pairs) {
        return pairs.stream().map(scope::vector).toList();
    }

    private List<Vec3> corners(Hole hole) {
        if (!(hole instanceof Hole.Circle circle)) {
            return points(((Hole.Polygon) hole).corners());
        }
        int sides = scope.count(circle.sides());
        Vec3 centre = scope.vector(circle.centre());
        double radius = scope.number(circle.radius());
        return IntStream.range(0, sides)
                .mapToDouble(corner -> 2 * Math.PI * corner / sides)
                .mapToObj(angle -> centre.plus(new Vec3(Math.sin(angle), Math.cos(angle), 0).times(radius)))
                .toList();
    }
}
