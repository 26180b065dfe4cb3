package dev.brink.ground;

import dev.brink.ground.bound.Attempt;
import dev.brink.ground.bound.KinematicBound;
import dev.brink.ground.bound.Mechanism;
import dev.brink.ground.bound.Optimiser;
import dev.brink.ground.bound.SafeState;
import dev.brink.ground.bound.StaticBound;
import dev.brink.ground.check.Residual;
import dev.brink.ground.problem.Section;
import dev.brink.ground.problem.Sense;
import dev.brink.numeric.Execution;
import dev.brink.numeric.Progress;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Both theorems on one mesh, and what they prove together. */
record Bounds(Section section, StaticBound statics, Attempt<Mechanism> kinematics) {
    /** A bound is moved outwards by this many times its field's largest residual. */
    private static final double CAUTION = 10;

    /** And by this many times the optimiser's error: a residual's effect may go as its root, which is twice linear. */
    private static final double ROOT_LAW = 2;

    /** A multiplier is taken for zero below this share of its scale. */
    private static final double ZERO = CAUTION * Residual.TOLERANCE;

    /** Solves both at once, where there are two threads. Only the calling thread tells of its progress. */
    static Bounds solve(
            Section section, Strategy strategy, double gap, Execution execution, Consumer<Progress> listener) {
        Execution half = new Execution(Math.max(1, execution.threads() / 2), execution.cancellation());
        Optimiser second = new Optimiser(gap, half, progress -> {});
        CompletableFuture<Attempt<Mechanism>> mechanism = CompletableFuture.supplyAsync(
                () -> KinematicBound.solve(section, strategy.velocities(), second),
                execution.threads() > 1 ? Bounds::startThread : Runnable::run);
        StaticBound statics;
        try {
            statics = StaticBound.solve(section, strategy.stresses(), new Optimiser(gap, half, listener));
        } finally {
            mechanism.exceptionally(failure -> null).join();
        }
        Attempt<Mechanism> kinematics = result(mechanism);
        Bounds bounds = new Bounds(section, statics, kinematics);
        if (!bounds.hangsOnFixedLoads()) {
            return bounds;
        }
        Attempt<Mechanism> unloaded = KinematicBound.underFixedLoads(section, strategy.velocities(), second);
        return unloaded.proof().isPresent() ? new Bounds(section, statics, unloaded) : bounds;
    }

    /** Whether all that is left to ask is if the ground stands at a multiplier of zero. */
    private boolean hangsOnFixedLoads() {
        boolean nothingMore = section.problem().sense() == Sense.MAXIMISE && isZero(unsafe());
        return statics.attempt().proof().isEmpty() && (statics.endless() || nothingMore);
    }

    Bracket bracket() {
        int sign = section.problem().sense().sign();
        double safe = cautious(statics.attempt(), -sign);
        double unsafe = cautious(kinematics, sign);
        if (answerInWords().isPresent() || isContradictory()) {
            return Bracket.UNKNOWN;
        }
        return sign > 0 ? new Bracket(safe, unsafe) : new Bracket(unsafe, safe);
    }

    /** The outcome, where what is proven leaves no number to give. */
    Optional<Outcome> answerInWords() {
        if (statics.endless() && isZero(safe())) {
            return Optional.of(Outcome.NEVER_COLLAPSES);
        }
        if (isZero(safe()) && isZero(unsafe())) {
            return Optional.of(Outcome.COLLAPSES_AT_ZERO);
        }
        // A minimised multiplier may well be negative, and a positive one is what holds the ground up.
        boolean negative = section.problem().sense() == Sense.MAXIMISE && unsafe() < 0 && !isZero(unsafe());
        return negative || Double.isInfinite(unsafe())
                ? Optional.of(Outcome.FAILS_UNDER_FIXED_LOADS)
                : Optional.empty();
    }

    /** Whether the optimiser failed, as opposed to the mesh being too coarse. */
    boolean isFaulty() {
        return statics.attempt().isRefused() || kinematics.isRefused() || isContradictory();
    }

    List<Residual> residuals() {
        return Stream.of(statics.attempt().verdict(), kinematics.verdict())
                .flatMap(Optional::stream)
                .flatMap(verdict -> verdict.residuals().stream())
                .toList();
    }

    /** Bounds that cross show that residuals within the tolerance have mattered after all. Neither is then trusted. */
    private boolean isContradictory() {
        int sign = section.problem().sense().sign();
        return sign * cautious(statics.attempt(), -sign) > sign * cautious(kinematics, sign);
    }

    private double safe() {
        return statics.attempt().proof().map(SafeState::multiplier).orElse(Double.NaN);
    }

    private double unsafe() {
        return kinematics.proof().map(Mechanism::multiplier).orElse(Double.NaN);
    }

    private boolean isZero(double multiplier) {
        return Math.abs(multiplier) <= ZERO * section.scales().multiplier();
    }

    private double cautious(Attempt<?> attempt, int outwards) {
        return attempt.verdict()
                .filter(verdict -> attempt.proof().isPresent())
                .map(verdict -> {
                    double size = Math.max(
                            Math.abs(verdict.multiplier()), section.scales().multiplier());
                    double margin = CAUTION * Math.max(verdict.worst(), 1e-12) * size
                            + ROOT_LAW * attempt.doubt() * Math.abs(verdict.multiplier());
                    return Double.isFinite(size) ? verdict.multiplier() + outwards * margin : verdict.multiplier();
                })
                .orElse(outwards * Double.POSITIVE_INFINITY);
    }

    private static void startThread(Runnable task) {
        Thread thread = new Thread(task, "brink-mechanism");
        thread.setDaemon(true);
        thread.start();
    }

    private static <T> T result(CompletableFuture<T> future) {
        try {
            return future.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
