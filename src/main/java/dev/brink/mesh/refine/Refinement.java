package dev.brink.mesh.refine;

import dev.brink.mesh.Mesh;
import java.util.BitSet;

/** One mesh in a sequence of ever finer ones, with what its scheme must remember. It never changes. */
public interface Refinement {
    Mesh mesh();

    /**
     * The cell of the mesh before that holds a cell's centroid; in the first mesh, the cell itself. It holds the
     * whole cell, except where red-green refinement has taken a green cut back.
     */
    int parent(int cell);

    /** The next mesh, in which the marked cells are split, and as many others as keep it conforming. */
    Refinement refine(BitSet marked);

    /** The same mesh, from which on a fan's cell gains a ray only if it is wider than so many radians, and not 2°. */
    Refinement withNarrowestWedge(double angle);
}
