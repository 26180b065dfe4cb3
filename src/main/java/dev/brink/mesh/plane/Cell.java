package dev.brink.mesh.plane;

import java.util.List;

/** A triangle, anticlockwise, seen from its edge from a to b, and the index of the region that it lies in. */
record Cell(int a, int b, int c, int region) {
    /** The triangle seen from each of its edges, this one first. */
    List<Cell> turns() {
        return List.of(this, with(b, c, a), with(c, a, b));
    }

    /** Another triangle of the same region. */
    Cell with(int first, int second, int third) {
        return new Cell(first, second, third, region);
    }

    /** The one view by which the triangle is listed. */
    Cell canonical() {
        return a < b && a < c ? this : b < c ? with(b, c, a) : with(c, a, b);
    }

    Segment edge() {
        return new Segment(a, b);
    }
}
