package dev.brink.structure.material;

import java.util.Arrays;

/** The yield stress against the equivalent plastic strain: straight lines that never fall. */
public final class Hardening {
    private final double[] strains;
    private final double[] stresses;
    private final double lastSlope;

    /**
     * A table that starts at a strain of 0.
     *
     * @param lastSlope the slope beyond its end
     */
    public Hardening(double[] strains, double[] stresses, double lastSlope) {
        this.strains = strains.clone();
        this.stresses = stresses.clone();
        this.lastSlope = lastSlope;
    }

    public static Hardening linear(double yieldStress, double modulus) {
        return new Hardening(new double[] {0}, new double[] {yieldStress}, modulus);
    }

    public double stress(double strain) {
        int line = lineAt(strain);
        return stresses[line] + slopeOf(line) * (strain - strains[line]);
    }

    double slope(double strain) {
        return slopeOf(lineAt(strain));
    }

    private int lineAt(double strain) {
        int found = Arrays.binarySearch(strains, strain);
        return found >= 0 ? found : Math.max(0, -found - 2);
    }

    private double slopeOf(int line) {
        return line == strains.length - 1
                ? lastSlope
                : (stresses[line + 1] - stresses[line]) / (strains[line + 1] - strains[line]);
    }
}
