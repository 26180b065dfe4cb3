package dev.brink.ground;

import java.util.List;
import java.util.Optional;

/**
 * The answer of a limit analysis.
 *
 * @param bracket the best bounds of all cycles; {@link Bracket#UNKNOWN} where the outcome has no number
 * @param last absent if it ended within the first cycle
 * @param reachedSupports the artificial supports that the last mechanism reaches
 */
public record Conclusion<F>(Outcome outcome, Bracket bracket, Optional<Cycle<F>> last, List<String> reachedSupports) {}
