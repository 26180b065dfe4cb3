package dev.brink.mesh.patch;

/** The sides of the unit square, anticlockwise. */
enum Border {
    V0(0, Direction.U, 0),
    U1(1, Direction.V, 1),
    V1(2, Direction.U, 1),
    U0(3, Direction.V, 0);

    /** Its number among the edges of a mapped patch. */
    final int edge;

    final Direction direction;

    /** The parameter that is constant along it. */
    final int across;

    Border(int edge, Direction direction, int across) {
        this.edge = edge;
        this.direction = direction;
        this.across = across;
    }

    /** The border some quarter turns further anticlockwise. */
    Border turned(int quarters) {
        return values()[(edge + quarters) % 4];
    }

    /** Whether its parameter falls on the way round anticlockwise. */
    boolean runsBackwards() {
        return this == V1 || this == U0;
    }

    Curve of(Surface surface) {
        return direction.line(surface, across);
    }
}
