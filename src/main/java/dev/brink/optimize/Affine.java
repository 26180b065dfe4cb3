package dev.brink.optimize;

import java.util.Arrays;

/** A sum of multiples of variables and a constant, which grows in place. A variable may be added more than once. */
public final class Affine {
    private int[] variables = new int[6];
    private double[] coefficients = new double[6];
    private int size;
    private double constant;

    public static Affine of(double coefficient, int variable) {
        return new Affine().add(coefficient, variable);
    }

    public static Affine constant(double value) {
        return new Affine().addConstant(value);
    }

    public Affine add(double coefficient, int variable) {
        if (size == variables.length) {
            variables = Arrays.copyOf(variables, 2 * size);
            coefficients = Arrays.copyOf(coefficients, 2 * size);
        }
        variables[size] = variable;
        coefficients[size++] = coefficient;
        return this;
    }

    public Affine add(double factor, Affine other) {
        for (int term = 0, count = other.size; term < count; term++) {
            add(factor * other.coefficients[term], other.variables[term]);
        }
        return addConstant(factor * other.constant);
    }

    public Affine addConstant(double value) {
        constant += value;
        return this;
    }

    public double valueAt(double[] x) {
        double sum = constant;
        for (int term = 0; term < size; term++) {
            sum += coefficients[term] * x[variables[term]];
        }
        return sum;
    }

    int size() {
        return size;
    }

    int variable(int term) {
        return variables[term];
    }

    double coefficient(int term) {
        return coefficients[term];
    }

    public double constantTerm() {
        return constant;
    }
}
