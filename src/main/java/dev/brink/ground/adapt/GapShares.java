package dev.brink.ground.adapt;

import dev.brink.ground.check.Flow;
import dev.brink.ground.field.Bernstein;
import dev.brink.ground.field.StressField;
import dev.brink.ground.field.VelocityField;
import dev.brink.ground.problem.Section;
import dev.brink.numeric.PlaneTensor;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Each cell's share of the gap: the power that the mechanism dissipates there, less the power that the safe stresses
 * do on it. No share is negative, as the stresses are bearable, and by virtual work they sum to the bounds' difference.
 */
public final class GapShares {
    private GapShares() {}

    public static double[] of(Section section, StressField stresses, VelocityField velocities) {
        Bernstein basis = stresses.basis();
        double[][] inCell =
                cellWeights(basis, Bernstein.ofDegree(velocities.basis().degree() - 1));
        double[][] onSide = sideWeights(basis.degree(), velocities.basis().degree());
        double[] shares = new double[section.cellCount()];
        Flow.forEach(section, velocities, flow -> {
            boolean inside = flow.side() == Flow.INSIDE;
            double[] weights = (inside ? inCell : onSide)[flow.point()];
            double power = 0;
            for (int k = 0; k < weights.length; k++) {
                PlaneTensor stress = stresses.control(flow.cell(), inside ? k : basis.onSide(flow.side(), k));
                PlaneTensor strain = flow.strain();
                power += weights[k]
                        * (stress.xx() * strain.xx() + stress.yy() * strain.yy() + 2 * stress.xy() * strain.xy());
            }
            flow.addTo(shares, Math.max(0, flow.dissipation() - power));
        });
        return shares;
    }

    private static double[][] cellWeights(Bernstein stress, Bernstein rate) {
        double[][] weights = new double[rate.size()][stress.size()];
        for (int point = 0; point < rate.size(); point++) {
            int[] under = exponents(rate, point);
            Arrays.setAll(weights[point], k -> mean(exponents(stress, k), under));
        }
        return weights;
    }

    private static double[][] sideWeights(int stressDegree, int slipDegree) {
        double[][] weights = new double[slipDegree + 1][stressDegree + 1];
        for (int step = 0; step <= slipDegree; step++) {
            int[] under = {slipDegree - step, step};
            Arrays.setAll(weights[step], k -> mean(new int[] {stressDegree - k, k}, under));
        }
        return weights;
    }

    private static int[] exponents(Bernstein basis, int point) {
        return IntStream.range(0, 3)
                .map(corner -> basis.exponent(point, corner))
                .toArray();
    }

    /** The mean of one Bernstein polynomial over a simplex, weighted by another; both are given by their exponents. */
    private static double mean(int[] of, int[] weight) {
        int total = Arrays.stream(weight).sum() + weight.length - 1;
        double mean = 1;
        for (int corner = 0, factors = 0; corner < of.length; corner++) {
            for (int power = 1; power <= of[corner]; power++) {
                factors++;
                mean *= (double) factors / power * (weight[corner] + power) / (total + factors);
            }
        }
        return mean;
    }
}
