package dev.brink.mesh.plane;

import dev.brink.numeric.Box;
import java.util.List;
import java.util.stream.Stream;

/**
 * What is to be meshed. Each feature becomes a group of its name, and a polygon also gives {@code name.boundary},
 * {@code name.edge1} and {@code name.corner1} onwards. Of those, only what touches the mesh is kept.
 *
 * @param regions polygons in either sense. They may share any part of their boundaries. One that lies wholly within
 *     another is cut out of it; no others may overlap.
 * @param holes polygons that are cut out of every region, also across its boundary
 * @param blocks holes that may also rest on the outline, and that touch no other block
 * @param lines polylines for edges to follow, or single points for nodes, all within the regions or on their boundaries
 */
public record Domain(List<Feature> regions, List<Feature> holes, List<Feature> blocks, List<Feature> lines) {
    public Domain {
        regions = List.copyOf(regions);
        holes = List.copyOf(holes);
        blocks = List.copyOf(blocks);
        lines = List.copyOf(lines);
        if (regions.isEmpty()) {
            throw new IllegalArgumentException("a domain needs a region");
        }
    }

    public Domain(List<Feature> regions, List<Feature> holes, List<Feature> lines) {
        this(regions, holes, List.of(), lines);
    }

    public Domain withLines(List<Feature> others) {
        return new Domain(regions, holes, blocks, others);
    }

    /** The diagonal of the box around the regions. */
    public double extent() {
        return Box.around(regions.stream()
                        .flatMap(region -> region.points().stream())
                        .toList())
                .diagonal();
    }

    List<Feature> cutOuts() {
        return Stream.concat(holes.stream(), blocks.stream()).toList();
    }

    List<Feature> polygons() {
        return Stream.concat(regions.stream(), cutOuts().stream()).toList();
    }

    List<Feature> features() {
        return Stream.concat(polygons().stream(), lines.stream()).toList();
    }
}
