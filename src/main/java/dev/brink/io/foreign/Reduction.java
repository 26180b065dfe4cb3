package dev.brink.io.foreign;

import dev.brink.mesh.Mesh;
import dev.brink.mesh.StoredMesh;
import dev.brink.model.InvalidModelException;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The first-order pieces of a file's elements, with the nodes that they use numbered anew in their old order. */
final class Reduction {
    private final List<List<int[]>> pieces;
    private final List<Vec3> nodes = new ArrayList<>();
    private final List<int[]> cells = new ArrayList<>();
    private final List<int[]> tetrahedra = new ArrayList<>();

    /** The new index of each node, or −1. */
    private final int[] numbers;

    /** The index of each element's first piece, among the cells or the tetrahedra. */
    private final int[] firstPiece;

    Reduction(List<Vec3> given, List<MeshBuilder.Element> elements, List<List<int[]>> pieces) {
        this.pieces = pieces;
        BitSet used = new BitSet();
        for (List<int[]> ofElement : pieces) {
            for (int[] piece : ofElement) {
                for (int k = 0; piece.length > 1 && k < piece.length; k++) {
                    used.set(piece[k]);
                }
            }
        }
        if (used.isEmpty()) {
            throw new InvalidModelException("", "the file holds no elements", 1);
        }
        numbers = new int[given.size()];
        for (int node = 0; node < numbers.length; node++) {
            numbers[node] = used.get(node) ? nodes.size() : -1;
            if (used.get(node)) {
                nodes.add(given.get(node));
            }
        }
        firstPiece = new int[elements.size()];
        for (int element = 0; element < firstPiece.length; element++) {
            Figure figure = elements.get(element).figure();
            if (figure.corners() > 2) {
                List<int[]> kept = figure == Figure.TETRAHEDRON ? tetrahedra : cells;
                firstPiece[element] = kept.size();
                pieces.get(element).forEach(piece -> kept.add(renumbered(piece)));
            }
        }
    }

    /** From the indices of nodes, or of elements. */
    StoredMesh.Part part(StoredMesh.Kind kind, IntStream indices) {
        IntStream once = indices.sorted().distinct();
        Set<Long> seen = new HashSet<>();
        IntStream members = switch (kind) {
            case NODES -> once.map(node -> numbers[node]).filter(node -> node >= 0);
            case EDGES ->
                once.mapToObj(pieces::get)
                        .flatMap(List::stream)
                        .filter(edge -> seen.add(Mesh.edgeKey(edge[0], edge[1])))
                        .flatMapToInt(edge -> Arrays.stream(renumbered(edge)));
            case CELLS, TETRAHEDRA ->
                once.flatMap(element -> IntStream.range(
                        firstPiece[element],
                        firstPiece[element] + pieces.get(element).size()));
        };
        return new StoredMesh.Part(kind, members.toArray());
    }

    StoredMesh mesh(Map<String, StoredMesh.Part> parts) {
        return new StoredMesh(
                nodes, cells, tetrahedra.stream().flatMapToInt(Arrays::stream).toArray(), parts);
    }

    private int[] renumbered(int[] piece) {
        int[] corners = new int[piece.length];
        Arrays.setAll(corners, k -> numbers[piece[k]]);
        return corners;
    }
}
