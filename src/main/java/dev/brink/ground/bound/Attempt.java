package dev.brink.ground.bound;

import dev.brink.ground.check.Verdict;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * What one theorem gave on one mesh.
 *
 * @param proof present only if the checker passed it
 * @param verdict the checker's, if the optimiser offered a field
 */
public record Attempt<T>(Optional<T> proof, Optional<Verdict> verdict, int iterations) {
    static <T> Attempt<T> nothing(int iterations) {
        return new Attempt<>(Optional.empty(), Optional.empty(), iterations);
    }

    static <T> Attempt<T> of(Verdict verdict, Supplier<T> proof, int iterations) {
        return new Attempt<>(
                verdict.passes() ? Optional.of(proof.get()) : Optional.empty(), Optional.of(verdict), iterations);
    }

    /** Whether a field was offered and failed the check. */
    public boolean isRefused() {
        return verdict.isPresent() && proof.isEmpty();
    }
}
