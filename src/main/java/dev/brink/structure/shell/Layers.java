package dev.brink.structure.shell;

import dev.brink.structure.material.VonMises;

/**
 * The levels through a wall at which plasticity is followed, from the bottom face to the top. They are summed by
 * Simpson's rule, which is exact for elastic bending and, with 5, 9, 13, … levels, for a plastic hinge.
 *
 * @param count odd, and at least 3
 */
public record Layers(VonMises material, int count) {
    /** From −1 to 1. */
    public double height(int layer) {
        return 2.0 * layer / (count - 1) - 1;
    }

    int nearest(double height) {
        return (int) Math.round((height + 1) / 2 * (count - 1));
    }

    /** Its share of the thickness. */
    double share(int layer) {
        int weight = layer == 0 || layer == count - 1 ? 1 : layer % 2 == 1 ? 4 : 2;
        return weight / (3.0 * (count - 1));
    }
}
