package dev.brink.ground.adapt;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The cells that hold back the safe stresses in a place where the mechanism hardly moves. An indicator that goes by
 * the mechanism never marks them, although the ground may well collapse there once the mesh lets it.
 */
public final class Overlooked {
    /** The two flows are different mechanisms in a cell whose share of one is so many times its share of the other. */
    private static final double DISPARITY = 10;

    private static final Marking BULK = new Marking.FractionOfTotal(0.8);

    private Overlooked() {}

    /** Takes the plastic flow in each cell, according to the static problem's multipliers and to the mechanism. */
    public static IntStream cells(double[] dualFlow, double[] shearing) {
        double dualSum = Arrays.stream(dualFlow).sum();
        double shearingSum = Arrays.stream(shearing).sum();
        return Arrays.stream(BULK.mark(dualFlow))
                .filter(cell -> dualFlow[cell] * shearingSum > DISPARITY * shearing[cell] * dualSum);
    }
}
