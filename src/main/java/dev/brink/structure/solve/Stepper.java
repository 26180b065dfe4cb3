package dev.brink.structure.solve;

import java.util.Optional;

/** Chooses the steps of a path. */
interface Stepper {
    /** How closely the load factor at a bifurcation is bracketed. */
    double BRACKET = 1e-3;

    /**
     * An accepted step.
     *
     * @param reported whether the user asked for the state at its end
     */
    record Taken(Step step, boolean reported, boolean arrived) {}

    /** The next step, or none if the path cannot be followed any further. */
    Optional<Taken> next(PathPoint from);

    /**
     * Whether a step must be shortened to see how it lost stability. A long one can leap over the sharp turn of a nearly
     * perfect structure, and land on a branch that the structure never reaches.
     */
    static boolean hidesBifurcation(Step step, Metric metric) {
        return step.passesBifurcation()
                && metric.motion(step.chord()) > BRACKET * step.to().reach().motion();
    }
}
