package dev.brink.ground.bound;

import dev.brink.ground.problem.Sense;
import java.util.function.Supplier;

/**
 * Both theorems on one mesh. Each formulation is built when it is asked for, on the thread that solves it.
 *
 * @param scale the multiplier at which the multiplied loads are as large as the fixed ones or the strength
 * @param <S> checked stresses
 * @param <K> a checked mechanism
 */
public record Theorems<S, K>(
        Sense sense, double scale, Supplier<Formulation.Static<S>> statics, Supplier<Formulation<K>> kinematics) {}
