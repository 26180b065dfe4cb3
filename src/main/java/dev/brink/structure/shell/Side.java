package dev.brink.structure.shell;

/**
 * What a triangle's membrane needs to know of whatever lies beyond one of its sides.
 *
 * @param straight whether it must not bulge. A bulge turns traction into nodal moments, which only another triangle, or
 *     a plane of symmetry, takes up
 * @param lean the tangent of the angle by which the smooth surface's normal leans outward there from the cell's
 */
public record Side(boolean straight, double lean) {
    /** Of a cell in a flat mesh of triangles. */
    public static final Side PLAIN = new Side(false, 0);
}
