package dev.brink.optimize;

/**
 * All that the method needs to know of one kind of cone. A cone holds no state: it works on its own rows, from
 * {@code at} on, of vectors that all cones share.
 */
interface Cone {
    int dimension();

    /** The parameter of its barrier: on the central path, sᵀz = degree · μ. */
    int degree();

    /** Writes the point e such that s = z = e is on the central path at μ = 1. */
    void centre(double[] vector, int at);

    /** Writes the first iterate. The constants are those of all cones' rows. */
    default void start(Point point, double[] constants, int at) {
        centre(point.s, at);
        centre(point.z, at);
    }

    /** Writes, by rows from {@code matrixAt} on, a square scaling T with TᵀT s = z. */
    void scale(Point point, int at, double[] matrix, int matrixAt);

    /** The longest step, up to a limit, that keeps s in the cone and z in its dual. */
    double longestStep(Point point, Point direction, int at, double limit);

    /**
     * Writes the value of TΔs + T⁻ᵀΔz that leads to the central path at μ, allowing for the second-order error of a
     * predicted direction.
     */
    void aim(Point point, Point predicted, double mu, int at, double[] target);

    /**
     * Writes the change of target that would bring the products of s and z, after a step, into a band. A cone that has
     * no such products writes zeros.
     */
    void recentre(Point point, Point direction, double step, Band band, int at, double[] change);

    /** Hears that the point has taken a step, and may then adjust its own part of z. */
    default void settle(Point point, Point direction, double step, int at) {}
}
