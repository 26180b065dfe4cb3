package dev.brink.numeric.eigen;

import dev.brink.numeric.Execution;
import dev.brink.numeric.Vectors;
import dev.brink.numeric.sparse.Inertia;
import dev.brink.numeric.sparse.Ldlt;
import dev.brink.numeric.sparse.SymmetricMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/**
 * The least λ > 0 for which K + λG is singular, where K is positive definite and G is anything.
 *
 * <p>The matrix is factored at a shift σ just below the first of them. Then −(K + σG)⁻¹G has the eigenvalues
 * 1/(λ − σ), of which the wanted ones are the greatest by far. By Sylvester's law, the negative pivots at any shift count
 * the eigenvalues below it, which proves that none was missed.
 */
public final class LowestModes {
    /** Eigenvalues closer than this, relatively, are not told apart by the count. */
    private static final double MARGIN = 1e-4;

    private static final double CONVERGED = 1e-8;
    private static final int ESTIMATING_STEPS = 20;

    private final SymmetricMatrix k;
    private final SymmetricMatrix g;
    private final SymmetricMatrix shifted;
    private final Ldlt factor;
    private final Execution execution;
    private final Random random = new Random(1);

    public LowestModes(SymmetricMatrix k, SymmetricMatrix g, Ldlt factor, Execution execution) {
        this.k = k;
        this.g = g;
        this.factor = factor;
        this.execution = execution;
        shifted = new SymmetricMatrix(k.pattern());
    }

    /** The lowest of those below a ceiling, ascending; or nothing, if the count could not confirm them. */
    public Optional<List<Eigenpair>> find(int most, double ceiling) {
        int wanted = Math.min(most, countBelow(ceiling));
        if (wanted == 0) {
            return Optional.of(List.of());
        }
        double shift = shiftBelowFirst(ceiling);
        List<Eigenpair> found = new ArrayList<>();
        for (int round = 0; round < wanted + 10; round++) {
            found.addAll(search(shift, found, Math.max(1, wanted - found.size()), round));
            found.sort(Comparator.comparingDouble(Eigenpair::value));
            if (found.size() >= wanted) {
                double justBelow = found.get(wanted - 1).value() * (1 - MARGIN);
                if (countBelow(justBelow)
                        == found.stream()
                                .filter(pair -> pair.value() < justBelow)
                                .count()) {
                    return Optional.of(List.copyOf(found.subList(0, wanted)));
                }
                countBelow(shift);
            }
        }
        return Optional.empty();
    }

    /** Leaves the matrix factored there. */
    private double shiftBelowFirst(double ceiling) {
        countBelow(0);
        Lanczos lanczos = lanczos(List.of());
        while (lanczos.steps() < ESTIMATING_STEPS && !lanczos.isExhausted()) {
            lanczos.step();
        }
        // A Ritz value never overshoots, so this is above the first eigenvalue.
        double shift = 0.9 / Math.max(1 / ceiling, lanczos.ritzValues().get(0).value());
        while (countBelow(shift) > 0 && shift > 1e-30 * ceiling) {
            shift /= 2;
        }
        return shift;
    }

    /** Up to a number of new pairs: those that converge within the steps that this round allows. */
    private List<Eigenpair> search(double shift, List<Eigenpair> known, int count, int round) {
        Lanczos lanczos = lanczos(known);
        int longest = Math.min(400, 60 + 6 * count + 40 * round);
        while (true) {
            lanczos.step();
            boolean last = lanczos.isExhausted() || lanczos.steps() >= longest;
            if (last || lanczos.steps() % 10 == 0) {
                List<Lanczos.Ritz> good = lanczos.ritzValues().stream()
                        .takeWhile(ritz -> ritz.value() > 0 && ritz.residual() <= CONVERGED * ritz.value())
                        .toList();
                if (last || good.size() >= count) {
                    return good.stream()
                            .map(ritz -> new Eigenpair(shift + 1 / ritz.value(), lanczos.vectorOf(ritz)))
                            .toList();
                }
            }
        }
    }

    private Lanczos lanczos(List<Eigenpair> known) {
        double[] start = apply(random.doubles(k.pattern().size(), -1, 1).toArray());
        return new Lanczos(
                this::apply, shifted, known.stream().map(Eigenpair::vector).toList(), start);
    }

    private double[] apply(double[] x) {
        execution.cancellation().check();
        return factor.solve(Vectors.times(-1, g.times(x)));
    }

    private int countBelow(double lambda) {
        Arrays.setAll(shifted.values(), i -> k.values()[i] + lambda * g.values()[i]);
        Inertia inertia = factor.factor(shifted, execution);
        return inertia.negative() + inertia.zero();
    }
}
