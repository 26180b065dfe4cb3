package dev.brink.edit;

import dev.brink.io.ModelEdits;
import dev.brink.io.Properties;
import dev.brink.io.Property;
import dev.brink.mesh.Mesh;
import dev.brink.model.Model;
import dev.brink.model.Scope;
import dev.brink.model.shape.Expression;
import dev.brink.model.shape.RecordShape;
import dev.brink.numeric.Numbers;
import dev.brink.numeric.Vec3;
import dev.brink.result.Field;
import dev.brink.result.Frame;
import dev.brink.result.Quantity;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Changes how finely a model is meshed, and measures the mesh's quality. */
public final class MeshSizes {
    private MeshSizes() {}

    /** Gives every region or patch one size of element; blank text leaves the choice to the mesher. */
    public static Model set(Model model, String size) {
        Model sized = model;
        for (String item : Items.in(model, "regions")) {
            sized = ModelEdits.set(sized, item + ".size", size);
        }
        for (String item : Items.in(model, "geometry")) {
            if (RecordShape.of(Items.get(model, item).getClass()).slot("mesh").isPresent()) {
                sized = new Edit(sized, item)
                        .with("mesh.divisions", "")
                        .with("mesh.size", size)
                        .model();
            }
        }
        return sized;
    }

    /** The size that all regions or patches have; empty where they have none, or differ. */
    public static String common(Model model) {
        Set<String> sizes = Stream.of("regions", "geometry")
                .flatMap(section -> Items.in(model, section).stream())
                .flatMap(item -> Properties.of(model, item).stream())
                .filter(property ->
                        property.name().equals("size") || property.name().equals("mesh.size"))
                .map(Property::text)
                .collect(Collectors.toSet());
        return sizes.size() == 1 ? sizes.iterator().next() : "";
    }

    /** Scales the common size, or with none the longest edge of the present mesh. */
    public static Model scale(Model model, Mesh mesh, double factor) {
        double size = common(model).isEmpty()
                ? Arrays.stream(perCell(mesh, cell -> sides(cell).max().orElse(0)))
                        .max()
                        .orElse(1)
                : new Scope(model).number(new Expression(common(model)));
        return set(model, Numbers.format(factor * size, 2));
    }

    /** The mesh with its measures as fields, to be shown like a result. */
    public static Frame quality(Mesh mesh, String lengthUnit) {
        List<Field> fields = List.of(
                field(
                        mesh,
                        new Quantity("smallest_angle", "Smallest angle", "°"),
                        "An element's sharpest corner.",
                        MeshSizes::smallestAngle),
                field(
                        mesh,
                        new Quantity("aspect", "Aspect ratio", ""),
                        "An element's longest side over its shortest.",
                        cell -> sides(cell).max().orElse(1) / sides(cell).min().orElse(1)),
                field(
                        mesh,
                        new Quantity("size", "Size", lengthUnit),
                        "An element's longest side.",
                        cell -> sides(cell).max().orElse(0)));
        return new Frame("mesh", mesh, new double[3 * mesh.nodeCount()], Map.of(), fields, "");
    }

    private static Field field(Mesh mesh, Quantity quantity, String meaning, ToDoubleFunction<Vec3[]> measure) {
        return new Field(quantity, "Quality", meaning, Field.Location.CELL, () -> perCell(mesh, measure));
    }

    private static double[] perCell(Mesh mesh, ToDoubleFunction<Vec3[]> measure) {
        return IntStream.range(0, mesh.cellCount())
                .mapToObj(mesh::cornerPoints)
                .mapToDouble(measure)
                .toArray();
    }

    private static DoubleStream sides(Vec3[] cell) {
        return IntStream.range(0, cell.length).mapToDouble(k -> cell[k].distanceTo(cell[(k + 1) % cell.length]));
    }

    private static double smallestAngle(Vec3[] cell) {
        return IntStream.range(0, cell.length)
                .mapToDouble(k -> {
                    Vec3 next = cell[(k + 1) % cell.length].minus(cell[k]);
                    Vec3 previous = cell[(k + cell.length - 1) % cell.length].minus(cell[k]);
                    return Math.toDegrees(Math.atan2(next.cross(previous).norm(), next.dot(previous)));
                })
                .min()
                .orElseThrow();
    }
}
