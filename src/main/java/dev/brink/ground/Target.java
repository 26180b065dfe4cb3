package dev.brink.ground;

/**
 * When to stop refining: at whichever comes first.
 *
 * @param gap the difference of the bounds over their mean
 * @param maxElements no refined mesh has more; the first mesh is solved whatever its size
 */
public record Target(double gap, int maxElements, int maxCycles) {
    public static final Target DEFAULT = new Target(0.01, 50_000, 40);

    public Target {
        if (!(gap >= 0 && maxElements > 0 && maxCycles > 0)) {
            throw new IllegalArgumentException("the gap must be 0 or more, and the elements and cycles 1 or more");
        }
    }

    public static Target ofGap(double gap) {
        return new Target(gap, DEFAULT.maxElements, DEFAULT.maxCycles);
    }

    /** Solves the mesh as it is, and as tightly as the optimiser can. */
    public static Target singleMesh() {
        return new Target(0, DEFAULT.maxElements, 1);
    }
}
