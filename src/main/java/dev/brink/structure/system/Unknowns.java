package dev.brink.structure.system;

/** The way between nodal vectors and the unknowns in one configuration, through the ties and the restraints. */
record Unknowns(Freedoms freedoms, Linkage linkage) {
    double[] ofForces(double[] nodal) {
        return freedoms.reduce(linkage.gather(nodal));
    }

    double[] toMotion(double[] free) {
        return linkage.spread(freedoms.expand(free));
    }

    double[] prescribed() {
        return linkage.spread(freedoms.prescribed());
    }
}
