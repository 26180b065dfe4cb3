package dev.brink.mesh.solid;

import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Refines a mesh by halving edges. Every cell around an edge is halved with it, so the mesh always conforms, and each
 * new cell lies within an old one.
 */
public final class Splitter {
    private final TetMesh original;
    private final List<Vec3> nodes;
    private final List<Piece> pieces = new ArrayList<>();
    private final List<List<Piece>> around = new ArrayList<>();

    /** A cell of the new mesh. Its corners keep their places as it is halved. */
    private static final class Piece {
        final int origin;
        final int[] corners;

        /** A bit for each face that is part of the same face of its origin. */
        int inherited;

        Piece(int origin, int[] corners, int inherited) {
            this.origin = origin;
            this.corners = corners;
            this.inherited = inherited;
        }

        int cornerAt(int node) {
            for (int corner = 0; corner < 4; corner++) {
                if (corners[corner] == node) {
                    return corner;
                }
            }
            return -1;
        }
    }

    public Splitter(TetMesh mesh) {
        original = mesh;
        nodes = new ArrayList<>(mesh.nodes());
        nodes.forEach(node -> around.add(new ArrayList<>()));
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            add(new Piece(cell, mesh.cell(cell), 0b1111));
        }
    }

    /** Halves the edge between two nodes, unless that has been done. */
    public void halve(int a, int b) {
        List<Piece> star = star(a, b);
        if (star.isEmpty()) {
            return;
        }
        int middle = nodes.size();
        nodes.add(Vec3.mean(nodes.get(a), nodes.get(b)));
        around.add(new ArrayList<>(star));
        around.get(b).removeAll(star);
        for (Piece piece : star) {
            int atA = piece.cornerAt(a);
            int atB = piece.cornerAt(b);
            Piece other = new Piece(piece.origin, piece.corners.clone(), piece.inherited & ~(1 << atB));
            other.corners[atA] = middle;
            add(other);
            piece.corners[atB] = middle;
            piece.inherited &= ~(1 << atA);
        }
    }

    /**
     * Halves the longest edge of a cell of the original mesh. Any much longer edge of the cells around it goes first,
     * and so on outwards (after Rivara), which keeps cells from being cut ever thinner.
     *
     * @param slack how many times longer an edge must be to go first; at least 1
     */
    public void halveLongest(int cell, double slack) {
        halveAfterLonger(edges(original.cell(cell)).max(byLength()).orElseThrow(), slack);
    }

    /** The mesh so far, with the original's groups. */
    public TetMesh mesh() {
        Map<String, int[]> volumes = new LinkedHashMap<>();
        original.volumes()
                .forEach((name, cells) ->
                        volumes.put(name, descendants(cells, pieces.size(), cell -> pieces.get(cell).origin)));
        Map<String, int[]> surfaces = new LinkedHashMap<>();
        original.surfaces()
                .forEach(
                        (name, sides) -> surfaces.put(name, descendants(sides, 4 * pieces.size(), this::originOfSide)));
        return TetMesh.of(nodes, pieces.stream().map(piece -> piece.corners).toList())
                .withGroups(volumes, surfaces);
    }

    private void halveAfterLonger(int[] edge, double slack) {
        while (true) {
            Optional<int[]> longer = star(edge[0], edge[1]).stream()
                    .flatMap(piece -> edges(piece.corners))
                    .max(byLength())
                    .filter(other -> length(other) > (slack + 1e-9) * length(edge));
            if (longer.isEmpty()) {
                halve(edge[0], edge[1]);
                return;
            }
            halveAfterLonger(longer.get(), slack);
        }
    }

    private static Stream<int[]> edges(int[] corners) {
        return IntStream.range(0, 4)
                .boxed()
                .flatMap(i -> IntStream.range(0, i).mapToObj(j -> new int[] {corners[i], corners[j]}));
    }

    private Comparator<int[]> byLength() {
        return Comparator.comparingDouble(this::length);
    }

    private int originOfSide(int side) {
        Piece piece = pieces.get(side / 4);
        return (piece.inherited >> (side % 4) & 1) == 0 ? -1 : 4 * piece.origin + side % 4;
    }

    private static int[] descendants(int[] group, int count, IntUnaryOperator origin) {
        BitSet members = new BitSet();
        Arrays.stream(group).forEach(members::set);
        return IntStream.range(0, count)
                .filter(item -> origin.applyAsInt(item) >= 0 && members.get(origin.applyAsInt(item)))
                .toArray();
    }

    private List<Piece> star(int a, int b) {
        return around.get(a).stream().filter(piece -> piece.cornerAt(b) >= 0).toList();
    }

    private double length(int[] edge) {
        return nodes.get(edge[0]).distanceTo(nodes.get(edge[1]));
    }

    private void add(Piece piece) {
        pieces.add(piece);
        for (int node : piece.corners) {
            around.get(node).add(piece);
        }
    }
}
