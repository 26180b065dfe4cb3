package dev.brink.mesh.patch;

import dev.brink.mesh.Group;
import dev.brink.numeric.Cancellation;
import dev.brink.numeric.Numbers;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Meshes patches with quadrilaterals or triangles, joining them wherever they meet. */
public final class PatchMesher {
    private PatchMesher() {}

    /**
     * Meshes at least one patch, with a node at each of some named points.
     *
     * @throws MeshingException when there is no conforming mesh to give
     */
    public static PatchMesh mesh(List<Sheet> patches, Map<String, Vec3> points, Cancellation cancellation) {
        // Names settle every tie, so the order in which things are listed changes nothing.
        List<Sheet> sheets =
                patches.stream().sorted(Comparator.comparing(Sheet::name)).toList();
        Scale scale = Scale.of(sheets);
        List<Block> blocks = new ArrayList<>();
        List<Vec3> marks = new ArrayList<>();
        for (Sheet sheet : sheets) {
            cancellation.check();
            blocks.addAll(blocks(sheet, scale));
            marks.addAll(sheet.corners());
        }
        new TreeMap<>(points).forEach((name, point) -> marks.add(onGeometry(name, point, blocks, scale)));
        Imprint.cut(blocks, marks, scale, cancellation);

        Layout layout = new Layout(blocks, scale, cancellation);
        Cells paved = new Cells(new ArrayList<>(layout.vertices()));
        Division division = new Division(layout, paved.nodes, scale, cancellation);
        layout.tiles.forEach(new Paving(division, paved, cancellation)::pave);
        Cells cells = Diagonals.split(paved);

        Map<String, Group> pointNodes = new HashMap<>();
        points.forEach((name, point) -> pointNodes.put(name, Group.ofNodes(layout.vertexNearest(point))));
        return new PatchMesh(
                cells.nodes, cells.corners, cells.axes, PatchParts.of(layout, division, cells), pointNodes, List.of());
    }

    private static List<Block> blocks(Sheet sheet, Scale scale) {
        if (!(scale.size() > 0 && Double.isFinite(scale.size()))) {
            throw new MeshingException(
                    sheet,
                    "has no area that can be measured, at "
                            + Numbers.format(sheet.corners().get(0)));
        }
        return sheet instanceof Sheet.Flat flat
                ? PolygonBlocks.of(flat, scale)
                : List.of(Block.whole((Sheet.Mapped) sheet, scale));
    }

    private static Vec3 onGeometry(String name, Vec3 point, List<Block> blocks, Scale scale) {
        if (blocks.stream()
                .anyMatch(block -> block.face.within(point, scale.tolerance()).isPresent())) {
            return point;
        }
        Block block = Collections.min(
                blocks, Comparator.comparingDouble(b -> b.face.nearest(point).distance()));
        Locator.Foot foot = block.face.nearest(point);
        throw new MeshingException(
                MeshingException.Subject.POINT,
                name,
                Numbers.format(point) + " is not on the geometry: it is " + Numbers.format(foot.distance(), 3)
                        + " from '" + block.sheet.name() + "', whose nearest point is " + inFull(foot.point(), scale));
    }

    /** A point with enough digits to be typed back in. */
    private static String inFull(Vec3 point, Scale scale) {
        int finest = (int) Math.floor(Math.log10(scale.tolerance())) - 1;
        return DoubleStream.of(point.x(), point.y(), point.z())
                .map(value -> Math.rint(value / Math.pow(10, finest)) * Math.pow(10, finest))
                .mapToObj(value -> Numbers.format(value, 14))
                .collect(Collectors.joining(", ", "(", ")"));
    }
}
