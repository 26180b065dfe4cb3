package dev.brink.optimize;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * A linear objective over free variables, under linear equalities and affine expressions that must lie in cones.
 *
 * <p>Internally: minimise cᵀx subject to Ax + b = 0 and Gx + h ∈ K. It is solved fastest where the cones split the
 * variables into small groups, such as the stresses at a point, and only equalities join one group to another.
 */
public final class ConicProblem {
    final double[] c;
    final AffineMap equalities;
    final AffineMap coneRows;
    final Cones cones;

    /** The objective as it was stated is sense · cᵀx + offset. */
    final double sense;

    final double offset;

    ConicProblem(double[] c, AffineMap equalities, AffineMap coneRows, Cones cones, double sense, double offset) {
        this.c = c;
        this.equalities = equalities;
        this.coneRows = coneRows;
        this.cones = cones;
        this.sense = sense;
        this.offset = offset;
    }

    public static Builder builder() {
        return new Builder();
    }

    public int variableCount() {
        return c.length;
    }

    public int equalityCount() {
        return equalities.rows();
    }

    public int coneCount() {
        return cones.count();
    }

    /** −bᵀy − hᵀz: below every value of cᵀx, if the multipliers are feasible. */
    double dualValue(double[] y, double[] z) {
        return -Vectors.dot(equalities.constant(), y) - Vectors.dot(coneRows.constant(), z);
    }

    ConicProblem withoutObjective() {
        return new ConicProblem(new double[c.length], equalities, coneRows, cones, sense, 0);
    }

    /** Variables, equalities and cones are each numbered from zero as they are added. Expressions are copied. */
    public static final class Builder {
        private final AffineMap.Builder equalities = new AffineMap.Builder();
        private final AffineMap.Builder coneRows = new AffineMap.Builder();
        private final List<Cone> cones = new ArrayList<>();
        private int variableCount;

        private Builder() {}

        public int addVariable() {
            return addVariables(1);
        }

        /** Returns the first of so many consecutive variables. */
        public int addVariables(int count) {
            if (count < 0) {
                throw new IllegalArgumentException("cannot add " + count + " variables");
            }
            variableCount += count;
            return variableCount - count;
        }

        /** Requires expression = 0, and returns the equality's number. It may repeat what others imply. */
        public int requireZero(Affine expression) {
            check(expression, () -> "equality " + equalities.rows());
            equalities.add(expression, variableCount);
            return equalities.rows() - 1;
        }

        /** Requires expression ≥ 0, and returns the cone's number. */
        public int requireNonNegative(Affine expression) {
            return requireNormAtMost(expression);
        }

        /** Requires ‖components‖ ≤ bound, and returns the cone's number. Its rows are the bound, then the components. */
        public int requireNormAtMost(Affine bound, Affine... components) {
            Affine[] rows = withFirst(bound, components);
            return require(new SecondOrderCone(rows.length), rows);
        }

        /**
         * Requires that a symmetric matrix have no negative eigenvalue, and returns the cone's number. Its rows are the
         * entries in this order, with those off the diagonal times √2.
         */
        public int requireSemidefinite(Affine xx, Affine yy, Affine zz, Affine xy, Affine yz, Affine xz) {
            UnaryOperator<Affine> weighted = entry -> new Affine().add(SemidefiniteCone.ROOT_2, entry);
            return require(
                    new SemidefiniteCone(), xx, yy, zz, weighted.apply(xy), weighted.apply(yz), weighted.apply(xz));
        }

        /**
         * Requires f(arguments / unit) ≤ 0, and returns the cone's number. Its rows are the unit, then the arguments. A
         * unit of zero leaves the directions in which the set has no end.
         */
        public int requireSmooth(SmoothFunction f, double unit, Affine... arguments) {
            double[] inside = f.inside();
            if (inside.length != arguments.length || !(f.value(inside) < 0 && unit >= 0)) {
                throw new IllegalArgumentException("cone " + cones.size() + " needs " + inside.length
                        + " arguments, a unit that is not negative, and a point strictly inside it");
            }
            Affine[] rows = withFirst(Affine.constant(unit), arguments);
            return require(new SmoothCone(f, rows.length), rows);
        }

        private static Affine[] withFirst(Affine first, Affine[] others) {
            Affine[] rows = new Affine[1 + others.length];
            rows[0] = first;
            System.arraycopy(others, 0, rows, 1, others.length);
            return rows;
        }

        int require(Cone cone, Affine... rows) {
            for (Affine row : rows) {
                check(row, () -> "cone " + cones.size());
            }
            for (Affine row : rows) {
                coneRows.add(row, variableCount);
            }
            cones.add(cone);
            return cones.size() - 1;
        }

        public ConicProblem minimise(Affine objective) {
            return build(objective, 1);
        }

        public ConicProblem maximise(Affine objective) {
            return build(objective, -1);
        }

        private ConicProblem build(Affine objective, double sense) {
            check(objective, () -> "the objective");
            double[] c = new double[variableCount];
            for (int term = 0; term < objective.size(); term++) {
                c[objective.variable(term)] += sense * objective.coefficient(term);
            }
            return new ConicProblem(
                    c, equalities.build(), coneRows.build(), new Cones(cones), sense, objective.constantTerm());
        }

        private void check(Affine expression, Supplier<String> place) {
            if (!Double.isFinite(expression.constantTerm())) {
                throw new IllegalArgumentException(place.get() + " has the constant " + expression.constantTerm());
            }
            for (int term = 0; term < expression.size(); term++) {
                int variable = expression.variable(term);
                if (variable < 0 || variable >= variableCount) {
                    throw new IllegalArgumentException(place.get() + " uses the unknown variable " + variable);
                }
                if (!Double.isFinite(expression.coefficient(term))) {
                    throw new IllegalArgumentException(
                            place.get() + " multiplies variable " + variable + " by " + expression.coefficient(term));
                }
            }
        }
    }
}
