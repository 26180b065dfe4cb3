package dev.brink.render;

import dev.brink.mesh.Mesh;
import dev.brink.numeric.Vec3;
import dev.brink.result.Outline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Arrows that show which way a shell's cells face: out of the top face, as a pressure and the stresses count it. */
public final class NormalArrows {
    private static final int MOST_ALONG_DIAGONAL = 8;

    private NormalArrows() {}

    /** Ground has no faces. */
    public static boolean applyTo(Outline outline) {
        return outline.parts().keySet().stream().anyMatch(NormalArrows::isShell);
    }

    private static boolean isShell(String owner) {
        return owner.startsWith("geometry.");
    }

    /** An even spread of cells from each piece of geometry, so that one that is turned over cannot be missed. */
    static Map<String, List<Integer>> cells(Outline outline) {
        Mesh mesh = outline.mesh();
        double spacing = Mirrors.of(outline.mirrors()).around(mesh).diagonal() / MOST_ALONG_DIAGONAL;
        Map<String, List<Integer>> chosen = new LinkedHashMap<>();
        outline.parts().forEach((owner, part) -> {
            if (isShell(owner) && part.cells().length > 0) {
                List<Integer> cells = Arrays.stream(part.cells()).boxed().toList();
                chosen.put(
                        owner, List.copyOf(Symbols.spread(cells, cell -> Vec3.mean(mesh.cornerPoints(cell)), spacing)));
            }
        });
        return chosen;
    }

    /** The arrows on those cells and their mirror images, where {@code points} are the nodes as they are drawn. */
    static List<Symbol> of(Map<String, List<Integer>> cells, Mesh mesh, double[] points, Mirrors mirrors, Ink ink) {
        List<Symbol> symbols = new ArrayList<>();
        cells.forEach((owner, chosen) -> chosen.forEach(cell -> {
            for (int copy = 0; copy < mirrors.copies(); copy++) {
                int first = copy * mesh.nodeCount();
                Vec3[] p = Arrays.stream(mesh.cell(cell))
                        .mapToObj(node -> Vec3.at(points, 3 * (first + node)))
                        .toArray(Vec3[]::new);
                // Each reflection reverses the order of the corners.
                double sense = Integer.bitCount(copy) % 2 == 0 ? 1 : -1;
                Vec3 normal = p[2].minus(p[0])
                        .cross(p[p.length - 1].minus(p[1]))
                        .unit()
                        .times(sense);
                if (normal.isFinite()) {
                    symbols.add(new Symbol(owner, Vec3.mean(p), Symbols.pin(normal), ink.marked()));
                }
            }
        }));
        return symbols;
    }
}
