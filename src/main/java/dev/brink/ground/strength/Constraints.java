package dev.brink.ground.strength;

import dev.brink.optimize.Affine;
import dev.brink.optimize.SmoothFunction;

/** What a criterion may ask of the optimiser. */
public interface Constraints {
    /** A new variable. */
    Affine unknown();

    /** Requires ‖components‖ ≤ bound; without components, that the bound is not negative. */
    void normAtMost(Affine bound, Affine... components);

    /** Requires f(arguments / unit) ≤ 0. */
    void smooth(SmoothFunction f, double unit, Affine... arguments);
}
