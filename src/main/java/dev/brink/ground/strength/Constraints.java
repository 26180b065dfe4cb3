package dev.brink.ground.strength;

import dev.brink.optimize.Affine;

/** What a criterion may ask of the optimiser. */
public interface Constraints {
    /** A new variable. */
    Affine unknown();

    /** Requires ‖components‖ ≤ bound; without components, that the bound is not negative. */
    void normAtMost(Affine bound, Affine... components);
}
