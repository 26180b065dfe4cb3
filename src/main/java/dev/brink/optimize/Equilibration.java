package dev.brink.optimize;

import java.util.Arrays;

/**
 * Rescales a problem so that the largest entry of every row, every column and the objective, and a typical constant, are
 * about one. The cones set the variables' units and the equalities follow, so that the sizes of a mesh's elements, which
 * enter the equalities alone, do not leak into the stresses. Scales are powers of two, and so round nothing.
 */
final class Equilibration {
    private static final double ROUNDING = 1e-13;
    private static final double DISTANT = 8;

    /** A cone that is shrunk below the tolerances would no longer stop a ray. */
    private static final double MAX_SHRINKING = 1e4;

    private final ConicProblem original;
    private final Groups groups;
    private final double[] variableScale;
    private final double[] equalityScale;
    private final double[] coneRowScale;
    private final double constantScale;
    private final double objectiveScale;

    Equilibration(ConicProblem problem, Groups groups) {
        original = problem;
        this.groups = groups;
        variableScale = new double[problem.variableCount()];
        equalityScale = new double[problem.equalityCount()];
        coneRowScale = new double[problem.coneRows.rows()];
        Arrays.fill(variableScale, 1);

        scaleCones();
        double[] inCones = columnSizes(problem.coneRows, coneRowScale);
        Arrays.setAll(variableScale, v -> reciprocal(inCones[v]));
        scaleEqualities(Arrays.stream(inCones)
                .map(size -> size > 0 ? reciprocal(size) : 0)
                .toArray());
        scaleGroups();
        scaleEqualities(variableScale);
        scaleCones();

        double[] coneConstants = coneConstants();
        constantScale = reciprocal(
                Math.max(largestProduct(problem.equalities.constant(), equalityScale), modest(coneConstants)));
        shrinkDistantCones(coneConstants);
        objectiveScale = reciprocal(largestProduct(problem.c, variableScale));
    }

    ConicProblem scaledProblem() {
        return new ConicProblem(
                product(original.c, variableScale, objectiveScale),
                original.equalities.scaled(equalityScale, variableScale, constantScale),
                original.coneRows.scaled(coneRowScale, variableScale, constantScale),
                original.cones,
                1,
                0);
    }

    double[] variables(Point point) {
        return product(point.x, variableScale, 1 / (constantScale * point.tau));
    }

    double[] equalityMultipliers(Point point) {
        return product(point.y, equalityScale, 1 / (objectiveScale * point.tau));
    }

    double[] coneMultipliers(Point point) {
        return product(point.z, coneRowScale, 1 / (objectiveScale * point.tau));
    }

    /** A cone keeps its shape only if all its rows have one scale. */
    private void scaleCones() {
        Cones cones = original.cones;
        for (int k = 0; k < cones.count(); k++) {
            double size = rowSize(original.coneRows, cones.start(k), cones.start(k + 1), variableScale);
            Arrays.fill(coneRowScale, cones.start(k), cones.start(k + 1), reciprocal(size));
        }
    }

    private double[] coneConstants() {
        double[] constants = product(original.coneRows.constant(), coneRowScale, 1);
        Cones cones = original.cones;
        double[] sizes = new double[cones.count()];
        Arrays.setAll(sizes, k -> Vectors.largest(Arrays.copyOfRange(constants, cones.start(k), cones.start(k + 1))));
        return sizes;
    }

    /** The lower quartile of the sizes that are more than rounding. */
    private static double modest(double[] sizes) {
        double rounding = ROUNDING * Vectors.largest(sizes);
        double[] sorted =
                Arrays.stream(sizes).filter(size -> size > rounding).sorted().toArray();
        return sorted.length == 0 ? 0 : sorted[sorted.length / 4];
    }

    /** Otherwise a limit that is never near, such as a rigid layer's strength, would dwarf all other residuals. */
    private void shrinkDistantCones(double[] constants) {
        Cones cones = original.cones;
        for (int k = 0; k < cones.count(); k++) {
            double factor = reciprocal(Math.max(1, Math.min(MAX_SHRINKING, constants[k] * constantScale / DISTANT)));
            for (int row = cones.start(k); row < cones.start(k + 1); row++) {
                coneRowScale[row] *= factor;
            }
        }
    }

    /** Measures each equality on the columns that have a scale, or on all if it has none of those. */
    private void scaleEqualities(double[] columnScale) {
        for (int row = 0; row < equalityScale.length; row++) {
            double size = rowSize(original.equalities, row, row + 1, columnScale);
            equalityScale[row] =
                    reciprocal(size > 0 ? size : rowSize(original.equalities, row, row + 1, variableScale));
        }
    }

    private void scaleGroups() {
        double[] inEqualities = columnSizes(original.equalities, equalityScale);
        double[] size = new double[groups.count()];
        for (int v = 0; v < variableScale.length; v++) {
            int group = groups.ofVariable()[v];
            size[group] = Math.max(size[group], inEqualities[v] * variableScale[v]);
        }
        Arrays.setAll(variableScale, v -> variableScale[v] * reciprocal(size[groups.ofVariable()[v]]));
    }

    private double[] columnSizes(AffineMap map, double[] rowScale) {
        double[] size = new double[variableScale.length];
        for (int row = 0; row < map.rows(); row++) {
            for (int e = map.start()[row]; e < map.start()[row + 1]; e++) {
                size[map.columns()[e]] = Math.max(size[map.columns()[e]], Math.abs(map.values()[e]) * rowScale[row]);
            }
        }
        return size;
    }

    private static double rowSize(AffineMap map, int from, int to, double[] columnScale) {
        double size = 0;
        for (int e = map.start()[from]; e < map.start()[to]; e++) {
            size = Math.max(size, Math.abs(map.values()[e]) * columnScale[map.columns()[e]]);
        }
        return size;
    }

    private static double reciprocal(double size) {
        return size > 0 ? Math.scalb(1.0, -Math.getExponent(Math.sqrt(2) * size)) : 1;
    }

    private static double largestProduct(double[] values, double[] scale) {
        return Vectors.largest(product(values, scale, 1));
    }

    private static double[] product(double[] values, double[] scale, double factor) {
        double[] product = new double[values.length];
        Arrays.setAll(product, i -> values[i] * scale[i] * factor);
        return product;
    }
}
