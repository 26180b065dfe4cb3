package dev.brink.structure.fabric;

import dev.brink.structure.element.Configuration;
import dev.brink.structure.element.Element;

/** An element of straight lines between its nodes, which do not feel their rotations. */
public interface Tensile extends Element {
    /**
     * The part of its stiffness that it keeps in the tangent alone, as stiffness and as tension, so that it has pivots
     * when it is slack or flat.
     */
    double KEPT = 1e-7;

    @Override
    default boolean isTensile() {
        return true;
    }

    /** Whether form finding is to give it a stress that was asked for. */
    boolean asksForStress();

    /** With the stress that was asked for on this shape, and no elasticity. Further motion changes it only by geometry. */
    Tensile forming(Configuration shape);

    /** Elastic again, from this shape and from the stress that it has in it. */
    Tensile settled(Configuration shape);

    /** How far its stress is from the one that was asked for, relatively. */
    double deviation(Configuration shape);
}
