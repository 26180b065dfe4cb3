package dev.brink.mesh.refine;

import dev.brink.mesh.Mesh;

/** The ways to refine (Li 2014, section 6.3). */
public enum Scheme {
    /** A marked cell is halved through its newest corner, so that each first cell yields only four shapes. */
    NEWEST_VERTEX,
    /** A marked cell is halved across its longest edge, so that no angle falls below half the smallest first one. */
    LONGEST_EDGE,
    /** A marked cell becomes four like it. Its neighbours are halved, but only until they are refined themselves. */
    RED_GREEN,
    /** Every cell becomes four like it, whatever is marked. */
    UNIFORM;

    /**
     * Begins a sequence with a mesh of triangles.
     *
     * @param fans the nodes at which the solution is singular. Cells that meet there are split through the node, so
     *     that the fan gains rays as it shrinks; what the schemes promise about shapes holds for the other cells.
     */
    public Refinement start(Mesh mesh, int... fans) {
        if (mesh.firstCorner(mesh.cellCount()) != 3 * mesh.cellCount()) {
            throw new IllegalArgumentException("Only a mesh of triangles can be refined");
        }
        Fans centres = new Fans(fans);
        return switch (this) {
            case NEWEST_VERTEX -> Bisection.of(mesh, centres, true);
            case LONGEST_EDGE -> Bisection.of(mesh, centres, false);
            case RED_GREEN -> RedGreen.of(mesh, centres, false);
            case UNIFORM -> RedGreen.of(mesh, centres, true);
        };
    }
}
