package dev.brink.model;

import dev.brink.mesh.StoredMesh;

/** The kinds of named geometry. */
public enum Place {
    POINT("a point"),
    EDGE("an edge"),
    FACE("a face"),
    VOLUME("a volume");

    private final String noun;

    Place(String noun) {
        this.noun = noun;
    }

    static Place of(StoredMesh.Kind kind) {
        return switch (kind) {
            case NODES -> POINT;
            case EDGES -> EDGE;
            case CELLS -> FACE;
            case TETRAHEDRA -> VOLUME;
        };
    }

    String noun() {
        return noun;
    }
}
