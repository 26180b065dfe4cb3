package dev.brink.reliability;

/** What an evaluation costs and how exact it is, which sets the steps and the tolerances of every method. */
public enum Cost {
    /** Exact to rounding, and next to free: gradients are central, and searches start from many points. */
    FORMULA(1e-4, 1e-2, 1e-8, 1000, 2000),
    /** Good to about six digits, and slow. */
    ANALYSIS(2e-2, 2e-1, 1e-3, 20, 200);

    /** For first and for second differences, in standard deviations. */
    final double step;

    final double curvatureStep;

    /** On β. */
    final double tolerance;

    /** The samples between two looks at the estimate. */
    final int block;

    /** The samples of one level of subset simulation. */
    final int level;

    Cost(double step, double curvatureStep, double tolerance, int block, int level) {
        this.step = step;
        this.curvatureStep = curvatureStep;
        this.tolerance = tolerance;
        this.block = block;
        this.level = level;
    }
}
