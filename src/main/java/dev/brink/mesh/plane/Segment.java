package dev.brink.mesh.plane;

import dev.brink.mesh.Mesh;

/** A straight line between two nodes. */
record Segment(int from, int to) {
    long key() {
        return Mesh.edgeKey(from, to);
    }

    Segment reversed() {
        return new Segment(/* from= */ to, /* to= */ from);
    }

    boolean endsAt(int node) {
        return from == node || to == node;
    }

    int otherEnd(int node) {
        return node == from ? to : from;
    }
}
