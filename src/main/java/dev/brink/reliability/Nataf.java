package dev.brink.reliability;

import dev.brink.numeric.Numbers;
import dev.brink.numeric.Vectors;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * Correlated variables as a function of independent standard normal ones: z = L u, and each variable is a function of
 * its own z. The slope of that function is the deviation of Rackwitz and Fiessler's equivalent normal.
 */
public final class Nataf {
    private static final GaussIntegrator HERMITE = new GaussIntegratorFactory().hermite(32);

    private final List<Variable> variables;
    private final double[][] pearson;
    private final DMatrixRMaj factor;

    /**
     * Takes the correlation matrix of the physical variables.
     *
     * @throws IllegalArgumentException if these variables cannot have it
     */
    public Nataf(List<Variable> variables, double[][] pearson) {
        this.variables = List.copyOf(variables);
        this.pearson = pearson;
        DMatrixRMaj normal = CommonOps_DDRM.identity(size());
        for (int i = 0; i < size(); i++) {
            for (int j = 0; j < i; j++) {
                double rho = pearson[i][j] == 0 ? 0 : underlying(variables.get(j), variables.get(i), pearson[i][j]);
                normal.set(i, j, rho);
                normal.set(j, i, rho);
            }
        }
        var cholesky = DecompositionFactory_DDRM.chol(size(), true);
        if (!cholesky.decompose(normal)) {
            throw new IllegalArgumentException("these correlations contradict each other: no variables have them all");
        }
        factor = cholesky.getT(null);
    }

    public List<Variable> variables() {
        return variables;
    }

    public int size() {
        return variables.size();
    }

    public double[] means() {
        return variables.stream().mapToDouble(Variable::mean).toArray();
    }

    public double[] physical(double[] u) {
        double[] x = new double[size()];
        for (int i = 0; i < x.length; i++) {
            double z = 0;
            for (int j = 0; j <= i; j++) {
                z += factor.get(i, j) * u[j];
            }
            x[i] = variables.get(i).distribution().at(z);
        }
        return x;
    }

    /** Each variable's share of a direction α: the squares of L⁻ᵀα, which do not depend on the variables' order. */
    public double[] importance(double[] alpha) {
        double[] gamma = alpha.clone();
        for (int i = size() - 1; i >= 0; i--) {
            for (int j = i + 1; j < size(); j++) {
                gamma[i] -= factor.get(j, i) * gamma[j];
            }
            gamma[i] /= factor.get(i, i);
        }
        return shares(gamma);
    }

    static double[] shares(double[] vector) {
        return Vectors.times(1 / Vectors.dot(vector, vector), Vectors.weighted(vector, vector));
    }

    double pearson(int i, int j) {
        return pearson[i][j];
    }

    /** The correlation that two normal variables need for their images to have the wanted one. */
    private static double underlying(Variable a, Variable b, double wanted) {
        UnivariateFunction image = rho ->
                expectation(s -> reduced(a, s) * expectation(t -> reduced(b, rho * s + Math.sqrt(1 - rho * rho) * t)));
        double least = image.value(-1);
        double most = image.value(1);
        if (!(least < wanted && wanted < most)) {
            throw new IllegalArgumentException("with their distributions, the correlation of " + a.name() + " and "
                    + b.name() + " must lie between " + Numbers.format(least, 3) + " and " + Numbers.format(most, 3));
        }
        return new BrentSolver(1e-12).solve(200, rho -> image.value(rho) - wanted, -1, 1);
    }

    private static double reduced(Variable variable, double z) {
        return (variable.distribution().at(z) - variable.mean()) / variable.sd();
    }

    private static double expectation(UnivariateFunction f) {
        return HERMITE.integrate(t -> f.value(Math.sqrt(2) * t)) / Math.sqrt(Math.PI);
    }
}
