package dev.brink.ground.bound;

import dev.brink.ground.check.Verdict;
import dev.brink.optimize.Solution;
import java.util.Optional;

/**
 * What one theorem gave on one mesh.
 *
 * @param proof present only if the checker passed it
 * @param verdict the checker's, if the optimiser offered a field
 * @param doubt the optimiser's error as a share of the multiplier, which covers what the residuals may have added to it
 */
public record Attempt<T>(Optional<T> proof, Optional<Verdict> verdict, double doubt, int iterations) {
    static <T> Attempt<T> nothing(int iterations) {
        return new Attempt<>(Optional.empty(), Optional.empty(), 0, iterations);
    }

    static <T> Attempt<T> of(Formulation.Checked<T> checked, Solution solution, int iterations) {
        Verdict verdict = checked.verdict();
        return new Attempt<>(
                verdict.passes() ? Optional.of(checked.proof().get()) : Optional.empty(),
                Optional.of(verdict),
                solution.accuracy().gap(),
                iterations);
    }

    /** Whether a field was offered and failed the check. */
    public boolean isRefused() {
        return verdict.isPresent() && proof.isEmpty();
    }

    /** What the proof shows, with no margin; NaN if there is none. */
    public double multiplier() {
        return proof.isPresent() ? verdict.orElseThrow().multiplier() : Double.NaN;
    }
}
