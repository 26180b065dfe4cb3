package dev.brink.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** Outcomes known by construction, with every answer checked against the problem as it was stated. */
class RandomProblemsTest {
    @Property(tries = 150, seed = "1")
    void findsTheOptimumAndProvesIt(@ForAll @IntRange(min = 1, max = 120) int size, @ForAll long seed) {
        KnownOptimum known = new KnownOptimum(size, 0, seed);
        Solution solution = InteriorPoint.solve(known.builder.minimise(known.objective));

        assertThat(solution.outcome()).isEqualTo(Outcome.SOLVED);
        double scale = known.size(known.objective);
        assertThat(solution.objective()).isCloseTo(known.optimum(), within(1e-6 * scale + 1e-9));
        assertThat(solution.dualObjective()).isCloseTo(known.optimum(), within(1e-6 * scale + 1e-9));
        double tolerance = 1e-6 * Math.max(1, Vectors.largest(solution.values()));
        known.equalities.forEach(row -> assertThat(solution.value(row)).isCloseTo(0, within(tolerance)));
        known.cones.forEach(rows -> assertThat(
                        depth(Arrays.stream(rows).mapToDouble(solution::value).toArray()))
                .isGreaterThan(-tolerance));
        Affine unbalanced = weightedConstraints(known, solution).add(-1, known.objective);
        assertThat(steepestSlope(unbalanced, size)).isLessThan(1e-6 * (1 + scale));
    }

    @Property(tries = 60, seed = "2")
    void findsTheOptimumInMixedUnits(@ForAll @IntRange(min = 1, max = 120) int size, @ForAll long seed) {
        KnownOptimum known = new KnownOptimum(size, 1.5, seed);
        Solution solution = InteriorPoint.solve(known.builder.minimise(known.objective));

        assertThat(solution.outcome()).isEqualTo(Outcome.SOLVED);
        assertThat(solution.objective()).isCloseTo(known.optimum(), within(1e-5 * known.size(known.objective) + 1e-9));
    }

    @Property(tries = 80, seed = "3")
    void provesThatNoPointBeatsTheOptimum(@ForAll @IntRange(min = 1, max = 120) int size, @ForAll long seed) {
        KnownOptimum known = new KnownOptimum(size, 0, seed);
        double margin = 1e-3 * (1 + known.size(known.objective));
        Affine better = Affine.constant(known.optimum() - margin).add(-1, known.objective);
        known.builder.requireNonNegative(better);
        known.cones.add(new Affine[] {better});
        Solution solution = InteriorPoint.solve(known.builder.maximise(Affine.of(1, 0)));

        assertThat(solution.outcome()).isEqualTo(Outcome.INFEASIBLE);
        Affine sum = weightedConstraints(known, solution);
        assertThat(sum.constantTerm()).isCloseTo(-1, within(1e-9));
        // The least that a certificate promises: no feasible point within ten thousand times the size of the data.
        assertThat(steepestSlope(sum, size)).isLessThan(1e-4);
    }

    @Property(tries = 80, seed = "4")
    void findsARayWhereOneWasBuiltIn(@ForAll @IntRange(min = 1, max = 60) int size, @ForAll long seed) {
        Random random = new Random(seed);
        double[] ray = random.doubles(size, 1, 2).toArray();
        ConicProblem.Builder builder = ConicProblem.builder();
        builder.addVariables(size);
        Affine[][] cones = new Affine[size][];
        for (int k = 0; k < size; k++) {
            cones[k] = new Affine[] {rising(ray, 1.5, random), rising(ray, 1, random), rising(ray, -1, random)};
            builder.requireNormAtMost(cones[k][0], cones[k][1], cones[k][2]);
        }
        Affine objective = rising(ray, 1, random);
        Solution solution = InteriorPoint.solve(builder.maximise(objective));

        assertThat(solution.outcome()).isEqualTo(Outcome.UNBOUNDED);
        assertThat(solution.value(objective) - objective.constantTerm()).isCloseTo(1, within(1e-9));
        for (Affine[] rows : cones) {
            double[] rates = Arrays.stream(rows)
                    .mapToDouble(row -> solution.value(row) - row.constantTerm())
                    .toArray();
            assertThat(depth(rates)).isGreaterThan(-1e-6);
        }
    }

    /** A random expression with a given slope along a ray. */
    private static Affine rising(double[] ray, double slope, Random random) {
        Affine row = Affine.of(random.nextGaussian(), random.nextInt(ray.length));
        int last = random.nextInt(ray.length);
        return row.add((slope - row.valueAt(ray)) / ray[last], last).addConstant(random.nextGaussian());
    }

    /** The sum of all constraints times their multipliers, which must lie in their cones. */
    private static Affine weightedConstraints(KnownOptimum known, Solution solution) {
        Affine sum = new Affine();
        for (int i = 0; i < known.equalities.size(); i++) {
            sum.add(solution.equalityMultiplier(i), known.equalities.get(i));
        }
        for (int k = 0; k < known.cones.size(); k++) {
            double[] z = solution.coneMultipliers(k);
            assertThat(depth(z)).isNotNegative();
            for (int i = 0; i < z.length; i++) {
                sum.add(z[i], known.cones.get(k)[i]);
            }
        }
        return sum;
    }

    private static double steepestSlope(Affine expression, int size) {
        double[] gradient = new double[size];
        for (int term = 0; term < expression.size(); term++) {
            gradient[expression.variable(term)] += expression.coefficient(term);
        }
        return Vectors.largest(gradient);
    }

    private static double depth(double[] v) {
        return v[0] - Arrays.stream(v).skip(1).reduce(0, Math::hypot);
    }
}
