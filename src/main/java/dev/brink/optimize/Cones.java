package dev.brink.optimize;

import java.util.List;

/** The product K of all a problem's cones, and where each has its rows. */
final class Cones {
    private final Cone[] cones;
    private final int[] start;
    private final int degree;
    private final boolean smooth;

    Cones(List<Cone> list) {
        cones = list.toArray(new Cone[0]);
        start = new int[cones.length + 1];
        for (int k = 0; k < cones.length; k++) {
            start[k + 1] = start[k] + cones[k].dimension();
        }
        degree = list.stream().mapToInt(Cone::degree).sum();
        smooth = list.stream().anyMatch(SmoothCone.class::isInstance);
    }

    int count() {
        return cones.length;
    }

    Cone get(int cone) {
        return cones[cone];
    }

    /** A cone's first row. Its last is the one before the next cone's first. */
    int start(int cone) {
        return start[cone];
    }

    int dimension(int cone) {
        return start[cone + 1] - start[cone];
    }

    int degree() {
        return degree;
    }

    /** Whether there is a {@link SmoothCone}, whose every step leaves a new dual residual. */
    boolean anySmooth() {
        return smooth;
    }

    /** The mean product of s and z. */
    double mu(Point point) {
        return point.complementarity() / (degree + 1);
    }

    void start(Point point, double[] constants) {
        for (int k = 0; k < cones.length; k++) {
            cones[k].start(point, constants, start[k]);
        }
    }

    void settle(Point point, Point direction, double step) {
        for (int k = 0; k < cones.length; k++) {
            cones[k].settle(point, direction, step, start[k]);
        }
    }

    /** The longest step, up to a limit, that keeps s, z, τ and κ in their cones. */
    double longestStep(Point point, Point direction, double limit) {
        double step = 1 / Math.max(1 / limit, Math.max(-direction.tau / point.tau, -direction.kappa / point.kappa));
        for (int k = 0; k < cones.length; k++) {
            step = cones[k].longestStep(point, direction, start[k], step);
        }
        return step;
    }

    void recentre(Point point, Point direction, double step, Band band, double[] change) {
        for (int k = 0; k < cones.length; k++) {
            cones[k].recentre(point, direction, step, band, start[k], change);
        }
    }

    void aim(Point point, Point predicted, double mu, double[] target) {
        for (int k = 0; k < cones.length; k++) {
            cones[k].aim(point, predicted, mu, start[k], target);
        }
    }
}
