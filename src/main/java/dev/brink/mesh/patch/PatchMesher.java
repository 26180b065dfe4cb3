package dev.brink.mesh.patch;

import dev.brink.mesh.Group;
import dev.brink.numeric.Cancellation;
import dev.brink.numeric.Numbers;
import dev.brink.numeric.Recent;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Meshes patches with quadrilaterals or triangles, joining them wherever they meet. */
public final class PatchMesher {
    private static final Recent<List<Object>, PatchMesh> RECENT = new Recent<>(2);

    private final Scale scale;
    private final Cancellation cancellation;
    private final List<Block> blocks = new ArrayList<>();
    private final List<FreeFace> faces = new ArrayList<>();
    private final List<Vec3> marks = new ArrayList<>();

    private PatchMesher(List<Sheet> sheets, Cancellation cancellation) {
        this.scale = Scale.of(sheets);
        this.cancellation = cancellation;
        sheets.forEach(this::add);
    }

    /**
     * Meshes at least one patch, with a node at each of some named points. Equal patches may be given the same mesh, so
     * leave its arrays as they are.
     *
     * @throws MeshingException when there is no conforming mesh to give
     */
    public static PatchMesh mesh(List<Sheet> patches, Map<String, Vec3> points, Cancellation cancellation) {
        // Names settle every tie, so the order in which things are listed changes nothing.
        List<Sheet> sheets =
                patches.stream().sorted(Comparator.comparing(Sheet::name)).toList();
        Map<String, Vec3> sorted = new TreeMap<>(points);
        return RECENT.get(List.of(sheets, sorted), () -> new PatchMesher(sheets, cancellation).mesh(sorted));
    }

    private PatchMesh mesh(Map<String, Vec3> points) {
        points.forEach(this::requireOnGeometry);
        marks.addAll(points.values());
        faces.forEach(face -> marks.addAll(face.piercings(blocks)));
        Imprint.cut(blocks, marks, scale, cancellation);

        List<Vec3> loose = points.values().stream()
                .filter(point -> faces.stream().anyMatch(face -> face.holds(point)))
                .toList();
        Layout layout = new Layout(blocks, loose, scale, cancellation);
        Joints joints = new Joints(blocks, faces, layout, scale);
        joints.check();

        List<FreePaving> free =
                faces.stream().map(face -> new FreePaving(face, layout)).toList();
        Cells paved = new Cells(new ArrayList<>(layout.vertices()));
        Division division = new Division(layout, new Counts(layout, free), paved.nodes, scale, cancellation);
        layout.tiles.forEach(new Paving(division, paved, cancellation)::pave);
        free.forEach(paving -> paving.pave(division, paved, cancellation));
        Cells cells = Diagonals.split(paved);

        List<String> warnings = new ArrayList<>(joints.warnings());
        faces.forEach(face -> cells.sliverIn(face.sheet).ifPresent(warnings::add));
        Map<String, Group> pointNodes = new HashMap<>();
        points.forEach((name, point) -> pointNodes.put(name, Group.ofNodes(layout.vertexNearest(point))));
        return new PatchMesh(
                cells.nodes,
                cells.corners,
                cells.axes,
                new PatchParts(layout, division, faces).of(cells),
                pointNodes,
                warnings);
    }

    private void add(Sheet sheet) {
        cancellation.check();
        if (!(scale.size() > 0 && Double.isFinite(scale.size()))) {
            throw new MeshingException(
                    sheet,
                    "has no area that can be measured, at "
                            + Numbers.format(sheet.corners().get(0)));
        }
        if (sheet instanceof Sheet.Flat flat) {
            addPolygon(flat);
        } else {
            blocks.add(Block.whole((Sheet.Mapped) sheet, scale));
        }
    }

    private void addPolygon(Sheet.Flat sheet) {
        PlanePolygon plane = new PlanePolygon(sheet, scale);
        List<Block> regular = PolygonBlocks.of(sheet, plane, scale);
        if (regular.isEmpty()) {
            FreeFace face = new FreeFace(sheet, plane, PolygonBlocks.size(sheet, plane, scale), scale);
            faces.add(face);
            face.wires.forEach(wire -> blocks.add(wire.block()));
        } else {
            blocks.addAll(regular);
            marks.addAll(sheet.corners());
        }
    }

    private void requireOnGeometry(String name, Vec3 point) {
        if (faces.stream().anyMatch(face -> face.holds(point))
                || blocks.stream()
                        .anyMatch(block ->
                                block.face.within(point, scale.tolerance()).isPresent())) {
            return;
        }
        Stream<Map.Entry<Sheet, Vec3>> onBlocks = blocks.stream()
                .map(block -> Map.entry(block.sheet, block.face.nearest(point).point()));
        Stream<Map.Entry<Sheet, Vec3>> onFaces = faces.stream()
                .filter(face -> face.contains(point))
                .map(face ->
                        Map.entry(face.sheet, point.minus(face.plane.normal().times(face.plane.height(point)))));
        Map.Entry<Sheet, Vec3> nearest = Stream.concat(onBlocks, onFaces)
                .min(Comparator.comparingDouble(foot -> foot.getValue().distanceTo(point)))
                .orElseThrow();
        throw new MeshingException(
                MeshingException.Subject.POINT,
                name,
                Numbers.format(point) + " is not on the geometry: it is "
                        + Numbers.format(nearest.getValue().distanceTo(point), 3) + " from '"
                        + nearest.getKey().name() + "', whose nearest point is " + inFull(nearest.getValue()));
    }

    /** A point with enough digits to be typed back in. */
    private String inFull(Vec3 point) {
        int finest = (int) Math.floor(Math.log10(scale.tolerance())) - 1;
        return DoubleStream.of(point.x(), point.y(), point.z())
                .map(value -> Math.rint(value / Math.pow(10, finest)) * Math.pow(10, finest))
                .mapToObj(value -> Numbers.format(value, 14))
                .collect(Collectors.joining(", ", "(", ")"));
    }
}
