package dev.brink.mesh.patch;

import java.util.List;
import java.util.OptionalDouble;

/**
 * How finely a patch is to be divided.
 *
 * @param divisions the number of elements along u and along v; empty to go by size
 * @param size the length of an element; empty, with no divisions either, for a share of the whole geometry's size
 * @param gradingU the last element's length over the first's, along u
 * @param triangles whether its cells are triangles rather than quadrilaterals
 * @param unstructured whether a polygon is to be filled freely even where a grid would fit
 */
public record Fineness(
        List<Integer> divisions,
        OptionalDouble size,
        double gradingU,
        double gradingV,
        boolean triangles,
        boolean unstructured) {
    /** However large the size, a full circle gets 16 elements. */
    private static final double SHARPEST_TURN = Math.PI / 8;

    /** The same for a patch that is only a share as wide along u. */
    public Fineness narrowed(double share) {
        if (divisions.isEmpty()) {
            return this;
        }
        int across = (int) Math.max(1, Math.ceil(divisions.get(0) * share - Spacing.SLACK));
        return new Fineness(List.of(across, divisions.get(1)), size, gradingU, gradingV, triangles, unstructured);
    }

    Progression spacing(Surface surface, Direction direction, Scale scale) {
        double grading = direction.of(gradingU, gradingV);
        if (!divisions.isEmpty()) {
            return new Progression(direction.of(divisions.get(0), divisions.get(1)), true, grading, 0, 1);
        }
        double length = size.orElse(scale.defaultElement());
        double elements = direction.greatest(
                surface, scale.tolerance(), line -> Math.max(line.length() / length, line.turning() / SHARPEST_TURN));
        return new Progression(elements, false, grading, 0, 1);
    }

    boolean isGraded() {
        return gradingU != 1 || gradingV != 1;
    }
}
