package dev.brink.io;

import dev.brink.mesh.Mesh;
import dev.brink.numeric.Markup;
import dev.brink.numeric.Vec3;
import dev.brink.result.Field;
import dev.brink.result.Frame;
import dev.brink.result.Outline;
import dev.brink.result.Overlay;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A frame as one of VTK's unstructured grids. A point of VTK's has one value, so where a field jumps between cells,
 * each cell gets points of its own: an average would hide the jumps, and mix the axes of walls that meet at a fold.
 */
public final class Vtu {
    private static final String XML = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
    private static final String VECTOR = "displacement_vector";

    /** VTK's line, triangle and quadrilateral, by their number of corners. */
    private static final int[] CELL_TYPES = {0, 0, 3, 5, 9};

    private static final int TETRAHEDRON = 10;

    private final Frame frame;
    private final List<Field> fields;
    private final IntFunction<Vec3> placeOfNode;
    private final IntFunction<Vec3> motionOfPoint;
    private final boolean solid;

    /** The nodes of each cell: those of the mesh, and then the pieces of cables and struts. */
    private final List<int[]> cells;

    private final int[] nodeOfPoint;
    private final int[] connectivity;

    private Vtu(Outline outline, Frame frame) {
        this.frame = frame;
        Mesh mesh = frame.mesh();
        solid = false;
        fields = frame.fields();
        cells = Stream.concat(mesh.cells().stream(), members(outline, mesh)).toList();
        int[] corners = cells.stream().flatMapToInt(Arrays::stream).toArray();
        boolean apart = fields.stream().anyMatch(field -> field.location() == Field.Location.CORNER);
        nodeOfPoint = apart ? corners : IntStream.range(0, mesh.nodeCount()).toArray();
        connectivity = apart ? IntStream.range(0, corners.length).toArray() : corners;
        placeOfNode = mesh::node;
        motionOfPoint = point -> Vec3.at(frame.displacement(), 3 * nodeOfPoint[point]);
    }

    private Vtu(Overlay.Interior interior, Frame frame) {
        this.frame = frame;
        solid = true;
        fields = Stream.concat(interior.fields().stream(), interior.components().stream())
                .toList();
        cells = interior.cells();
        nodeOfPoint = interior.corners();
        connectivity = IntStream.range(0, nodeOfPoint.length).toArray();
        placeOfNode = node -> Vec3.at(interior.nodes(), 3 * node);
        motionOfPoint = point -> Vec3.at(interior.velocities().get(), 3 * point);
    }

    public static Stream<String> of(Outline outline, Frame frame) {
        return Overlay.Interior.of(frame)
                .map(interior -> new Vtu(interior, frame))
                .orElseGet(() -> new Vtu(outline, frame))
                .pieces()
                .map(Supplier::get);
    }

    /** A series of such files, by their relative paths. Its time counts the frames, since a load factor may fall. */
    public static String collection(List<String> files) {
        return IntStream.range(0, files.size())
                .mapToObj(i -> "<DataSet timestep=\"" + (i + 1) + "\" file=\"" + Markup.escape(files.get(i)) + "\"/>\n")
                .collect(Collectors.joining(
                        "",
                        XML + "<VTKFile type=\"Collection\" version=\"0.1\">\n<Collection>\n",
                        "</Collection>\n</VTKFile>\n"));
    }

    private static Stream<int[]> members(Outline outline, Mesh mesh) {
        return outline.parts().entrySet().stream()
                .filter(part -> part.getKey().startsWith("members.")
                        && mesh.nodeCount() == outline.mesh().nodeCount())
                .map(part -> part.getValue().edges())
                .flatMap(ends -> IntStream.range(0, ends.length / 2)
                        .mapToObj(edge -> Arrays.copyOfRange(ends, 2 * edge, 2 * edge + 2)));
    }

    /** Each array is made only when its turn comes. */
    private Stream<Supplier<String>> pieces() {
        Stream.Builder<Supplier<String>> pieces = Stream.builder();
        pieces.add(() -> XML + "<VTKFile type=\"UnstructuredGrid\" version=\"1.0\" byte_order=\"LittleEndian\""
                + " header_type=\"UInt32\">\n<UnstructuredGrid>\n<FieldData>\n");
        frame.history().forEach((key, value) -> pieces.add(() -> reals(key, 1, new double[] {value})));
        pieces.add(() -> "</FieldData>\n<Piece NumberOfPoints=\"" + nodeOfPoint.length + "\" NumberOfCells=\""
                + cells.size() + "\">\n<PointData Vectors=\"" + VECTOR + "\">\n");
        pieces.add(() -> integers(
                "node", Arrays.stream(nodeOfPoint).map(node -> node + 1).toArray()));
        pieces.add(() -> vectors(VECTOR, motionOfPoint));
        fields(false).forEach(field -> pieces.add(() -> scalars(field, nodeOfPoint.length)));
        pieces.add(() -> "</PointData>\n<CellData>\n");
        fields(true).forEach(field -> pieces.add(() -> scalars(field, cells.size())));
        pieces.add(() -> "</CellData>\n<Points>\n" + vectors("Points", point -> placeOfNode.apply(nodeOfPoint[point]))
                + "</Points>\n");
        pieces.add(this::topology);
        return pieces.add(() -> "</Piece>\n</UnstructuredGrid>\n</VTKFile>\n").build();
    }

    private Stream<Field> fields(boolean ofCells) {
        return fields.stream().filter(field -> (field.location() == Field.Location.CELL) == ofCells);
    }

    private String topology() {
        int[] ends = cells.stream().mapToInt(cell -> cell.length).toArray();
        ByteBuffer types = room(ends.length);
        Arrays.stream(ends).forEach(corners -> types.put((byte) (solid ? TETRAHEDRON : CELL_TYPES[corners])));
        Arrays.parallelPrefix(ends, Integer::sum);
        return "<Cells>\n" + integers("connectivity", connectivity) + integers("offsets", ends)
                + array("UInt8", "types", 1, ends.length, types) + "</Cells>\n";
    }

    /** A cable has no value of a field of the cells or their corners. */
    private String scalars(Field field, int count) {
        double[] values = field.values();
        double[] placed = new double[count];
        boolean ofNodes = field.location() == Field.Location.NODE;
        Arrays.setAll(placed, i -> ofNodes ? values[nodeOfPoint[i]] : i < values.length ? values[i] : Double.NaN);
        return reals(field.quantity().key(), 1, placed);
    }

    private String vectors(String name, IntFunction<Vec3> atPoint) {
        double[] values = new double[3 * nodeOfPoint.length];
        IntStream.range(0, nodeOfPoint.length)
                .forEach(point -> atPoint.apply(point).store(values, 3 * point));
        return reals(name, 3, values);
    }

    private static String reals(String name, int components, double[] values) {
        ByteBuffer bytes = room(Double.BYTES * values.length);
        bytes.asDoubleBuffer().put(values);
        return array("Float64", name, components, values.length / components, bytes);
    }

    private static String integers(String name, int[] values) {
        ByteBuffer bytes = room(Integer.BYTES * values.length);
        bytes.asIntBuffer().put(values);
        return array("Int32", name, 1, values.length, bytes);
    }

    /** Binary data follow their own length. */
    private static ByteBuffer room(int bytes) {
        return ByteBuffer.allocate(Integer.BYTES + bytes)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(bytes);
    }

    @SuppressWarnings("ByteBufferBackingArray") // The buffers are those of room().
    private static String array(String type, String name, int components, int tuples, ByteBuffer bytes) {
        return "<DataArray type=\"" + type + "\" Name=\"" + Markup.escape(name)
                + (components > 1 ? "\" NumberOfComponents=\"" + components : "") + "\" NumberOfTuples=\"" + tuples
                + "\" format=\"binary\">" + Base64.getEncoder().encodeToString(bytes.array()) + "</DataArray>\n";
    }
}
