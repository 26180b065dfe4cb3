package dev.brink.ground.problem;

import dev.brink.ground.strength.Criterion;

/** What fills a region of the mesh. */
public record Soil(String region, Criterion strength, double unitWeight) {
    public Soil {
        if (!(unitWeight >= 0 && Double.isFinite(unitWeight))) {
            throw new IllegalArgumentException("the unit weight of \"" + region + "\" must be 0 or more");
        }
    }
}
