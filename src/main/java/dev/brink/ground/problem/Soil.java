package dev.brink.ground.problem;

import dev.brink.ground.strength.Criterion;

/**
 * What fills a region of the mesh.
 *
 * @param saturatedWeight its unit weight below a water table
 * @param drained whether its strength is in effective stresses; if not, it feels no pore pressure
 */
public record Soil(String region, Criterion strength, double unitWeight, double saturatedWeight, boolean drained) {
    public Soil {
        if (!(unitWeight >= 0 && saturatedWeight >= 0 && Double.isFinite(unitWeight + saturatedWeight))) {
            throw new IllegalArgumentException("the unit weight of \"" + region + "\" must be 0 or more");
        }
    }

    /** Drained, and as heavy wet as dry. */
    public Soil(String region, Criterion strength, double unitWeight) {
        this(region, strength, unitWeight, unitWeight, true);
    }

    public Soil withStrength(Criterion other) {
        return new Soil(region, other, unitWeight, saturatedWeight, drained);
    }
}
