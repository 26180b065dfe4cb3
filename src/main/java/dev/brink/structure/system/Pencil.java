package dev.brink.structure.system;

import dev.brink.numeric.sparse.SymmetricMatrix;

/**
 * The stiffness K + λ Kσ about a state, as the varying loads rise from it by λ. Both matrices are symmetric parts, on the
 * unknowns.
 */
public final class Pencil {
    private final SymmetricMatrix stiffness;
    private final SymmetricMatrix geometric;
    private final SkewStiffness skew;
    private final Unknowns unknowns;

    Pencil(SymmetricMatrix stiffness, SymmetricMatrix geometric, SkewStiffness skew, Unknowns unknowns) {
        this.stiffness = stiffness;
        this.geometric = geometric;
        this.skew = skew;
        this.unknowns = unknowns;
    }

    public SymmetricMatrix stiffness() {
        return stiffness;
    }

    public SymmetricMatrix geometric() {
        return geometric;
    }

    public double[] motionOf(double[] free) {
        return unknowns.toMotion(free);
    }

    /** The forces that the skew part of Kσ puts on a mode, which are left out. */
    public double[] skewForces(double[] free) {
        return unknowns.ofForces(skew.times(motionOf(free)));
    }
}
