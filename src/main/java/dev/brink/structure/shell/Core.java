package dev.brink.structure.shell;

import dev.brink.structure.element.Response;

/** How the flat element inside the turning frame resists a deformation. All of it is in the element's own axes. */
interface Core {
    double[] force(double[] deformation);

    /** The force and the tangent; neither may be changed. */
    Response respond(double[] deformation);

    /** The core as it is left by a step to this deformation. */
    Core committed(double[] deformation);

    /** The resultants at each corner. */
    double[][] cornerResultants(double[] deformation);

    /** The state at each corner, at a height from −1, the bottom face, to 1, the top. */
    Fibre[] cornerFibres(double[] deformation, double height);
}
