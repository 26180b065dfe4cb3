package dev.brink.analysis.solid;

import dev.brink.mesh.solid.BlockMesher;
import dev.brink.mesh.solid.TetMesh;
import dev.brink.model.InvalidModelException;
import dev.brink.model.Pad;
import dev.brink.model.Scope;
import dev.brink.model.Solid;
import dev.brink.model.shape.Expression;
import dev.brink.numeric.Box;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Meshes a layered block, and names its faces and pads. */
final class BlockShape {
    private final Scope scope;
    private final String name;
    private final Solid.Block block;

    /** The level of each layer's base. */
    private final double[] bases;

    private final Box box;
    private final double rounding;

    BlockShape(Scope scope, String name, Solid.Block block) {
        this.scope = scope;
        this.name = name;
        this.block = block;
        bases = block.thicknesses().stream()
                .mapToDouble(thickness -> -scope.number(thickness))
                .toArray();
        Arrays.parallelPrefix(bases, Double::sum);
        box = new Box(scope.vector(block.from()).plus(Vec3.Z.times(bases[bases.length - 1])), scope.vector(block.to()));
        rounding = 1e-9 * box.diagonal();
    }

    Shape shape() {
        Map<String, Box> rectangles = new LinkedHashMap<>();
        scope.model().pads().forEach((pad, item) -> rectangles.put(pad, rectangle(pad, (Pad.Rectangle) item)));
        TetMesh mesh = mesh(rectangles.values());
        Map<String, int[]> faces = new LinkedHashMap<>();
        for (String face : block.faces()) {
            faces.put(name + "." + face, Shape.sides(mesh, mesh.boundary(), p -> Math.abs(offset(face, p)) < rounding));
        }
        Map<String, int[]> pads = new LinkedHashMap<>();
        rectangles.forEach((pad, within) ->
                pads.put(pad, Shape.sides(mesh, mesh.boundary(), p -> within.contains(p, rounding))));
        Map<String, int[]> layers = new LinkedHashMap<>();
        Map<String, String> soils = new LinkedHashMap<>();
        for (int layer = 0; layer < bases.length; layer++) {
            double top = layer == 0 ? 0 : bases[layer - 1];
            double base = bases[layer];
            String path = "solids." + name + " layer " + (layer + 1);
            soils.put(path, block.soils().get(layer));
            layers.put(
                    path,
                    IntStream.range(0, mesh.cellCount())
                            .filter(cell -> mesh.centre(cell).z() > base
                                    && mesh.centre(cell).z() <= top)
                            .toArray());
        }
        return new Shape(mesh.withGroups(layers, Shape.withPads(faces, pads)), soils);
    }

    /** A half is cut from a mesh that is symmetric about the diagonal. */
    private TetMesh mesh(Collection<Box> rectangles) {
        List<Box> fanned = new ArrayList<>(rectangles);
        if (block.isHalf()) {
            rectangles.forEach(box -> fanned.add(new Box(acrossDiagonal(box.min()), acrossDiagonal(box.max()))));
        }
        Expression given = block.size();
        double size = given == null ? Shape.COARSE * box.diagonal() : scope.number(given);
        Vec3 steps = box.max().minus(box.min()).times(1 / size);
        Shape.requireFewer(Math.ceil(steps.x()) * Math.ceil(steps.y()) * Math.ceil(steps.z()), name);
        BlockMesher mesher = new BlockMesher(box, Arrays.copyOf(bases, bases.length - 1), fanned, size);
        Shape.requireFewer(mesher.cellEstimate(), name);
        return mesher.mesh(centre -> !block.isHalf() || offset("diagonal", centre) < 0);
    }

    private Vec3 acrossDiagonal(Vec3 point) {
        return point.plus(new Vec3(1, -1, 0).times(offset("diagonal", point)));
    }

    private Box rectangle(String pad, Pad.Rectangle rectangle) {
        Box plan = new Box(scope.vector(rectangle.from()), scope.vector(rectangle.to()));
        if (!box.contains(plan.min(), rounding) || !box.contains(plan.max(), rounding)) {
            throw new InvalidModelException("pads." + pad, "it reaches beyond the top of '" + name + "'");
        }
        return plan;
    }

    /** Zero on a face. */
    private double offset(String face, Vec3 point) {
        Vec3 low = point.minus(box.min());
        Vec3 high = point.minus(box.max());
        return switch (face) {
            case "top" -> high.z();
            case "base" -> low.z();
            case "xmin" -> low.x();
            case "xmax" -> high.x();
            case "ymin" -> low.y();
            case "ymax" -> high.y();
            default -> low.y() - low.x();
        };
    }
}
