package dev.brink.optimize;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * A random problem built backwards from a point and multipliers that meet the conditions of optimality. It mixes
 * free variables, small groups, one large group and redundant equalities.
 */
final class KnownOptimum {
    final ConicProblem.Builder builder = ConicProblem.builder();
    final Affine objective = new Affine();
    final List<Affine> equalities = new ArrayList<>();
    final List<Affine[]> cones = new ArrayList<>();
    final double[] x;
    final double[] unit;

    /** Every variable and constraint has its own unit, within so many powers of ten of one. */
    private final double decades;

    private final Random random;

    KnownOptimum(int size, double decades, long seed) {
        this.decades = decades;
        random = new Random(seed);
        builder.addVariables(size);
        x = new double[size];
        unit = new double[size];
        for (int v = 0; v < size; v++) {
            unit[v] = unit();
            x[v] = unit[v] * random.nextGaussian();
        }
        for (int from = 0, to; from < size; from = to) {
            to = Math.min(size, from + (random.nextInt(30) == 0 ? 60 : 1 + random.nextInt(5)));
            for (int count = random.nextInt(2 + to - from); count > 0; count--) {
                addCone(from, to);
            }
        }
        for (int count = random.nextInt(size); count > 0; count--) {
            addEquality(row(0, size, 0, unit()));
        }
        for (int count = equalities.size() / 5; count > 0; count--) {
            addEquality(
                    new Affine().add(random.nextGaussian(), anyEquality()).add(random.nextGaussian(), anyEquality()));
        }
    }

    double optimum() {
        return objective.valueAt(x);
    }

    /** The size of the terms of an expression, which is what its error is relative to. */
    double size(Affine expression) {
        double size = Math.abs(expression.constantTerm());
        for (int term = 0; term < expression.size(); term++) {
            size += Math.abs(expression.coefficient(term)) * unit[expression.variable(term)];
        }
        return size;
    }

    private Affine anyEquality() {
        return equalities.get(random.nextInt(equalities.size()));
    }

    private void addEquality(Affine row) {
        builder.requireZero(row);
        equalities.add(row);
        objective.add(random.nextGaussian() / size(row), row);
    }

    /** The value is inside with no multiplier, at the apex with one inside, or on the surface with one opposite. */
    private void addCone(int from, int to) {
        int dimension = 1 + random.nextInt(5);
        double[] s = random.doubles(dimension, -1, 1).toArray();
        double[] z = new double[dimension];
        s[0] = 0;
        s[0] = Math.sqrt(Vectors.dot(s, s));
        Vectors.set(-0.1 - random.nextDouble(), s, z);
        z[0] = -z[0];
        switch (random.nextInt(dimension == 1 ? 2 : 4)) {
            case 0 -> {
                s[0] += 0.1 + random.nextDouble();
                Vectors.set(0, z, z);
            }
            case 1 -> {
                z[0] += 0.1 + random.nextDouble();
                Vectors.set(0, s, s);
            }
            default -> {}
        }
        double scale = unit();
        Affine[] rows = new Affine[dimension];
        for (int i = 0; i < dimension; i++) {
            rows[i] = row(from, to, s[i], scale);
            objective.add(z[i] / scale, rows[i]);
        }
        builder.require(new SecondOrderCone(dimension), rows);
        cones.add(rows);
    }

    private Affine row(int from, int to, double value, double scale) {
        Affine row = new Affine();
        random.ints(1 + random.nextInt(4), from, to).forEach(v -> row.add(scale * random.nextGaussian() / unit[v], v));
        return row.addConstant(scale * value - row.valueAt(x));
    }

    private double unit() {
        return Math.pow(10, decades * (2 * random.nextDouble() - 1));
    }
}
