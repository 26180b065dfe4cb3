package dev.brink.model;

/** The kinds of named geometry. */
public enum Place {
    POINT("a point"),
    EDGE("an edge"),
    FACE("a face");

    private final String noun;

    Place(String noun) {
        this.noun = noun;
    }

    String noun() {
        return noun;
    }
}
