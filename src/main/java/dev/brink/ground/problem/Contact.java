package dev.brink.ground.problem;

import dev.brink.numeric.Numbers;

/**
 * A line of the outline that a rigid body touches. It is bonded in the normal direction, so that it parts only where
 * the soil does.
 *
 * @param roughness the share r of the soil's shear strength that the contact has: adhesion r·c and tan δ = r·tan φ
 */
public record Contact(String line, double roughness) {
    public Contact {
        checkRoughness(line, roughness);
    }

    static void checkRoughness(String line, double roughness) {
        if (!(roughness >= 0 && roughness <= 1)) {
            throw new IllegalArgumentException(
                    "the roughness of \"" + line + "\" must be from 0 to 1, not " + Numbers.format(roughness));
        }
    }
}
