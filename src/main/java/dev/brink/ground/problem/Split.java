package dev.brink.ground.problem;

import dev.brink.numeric.Vec3;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/** A quantity that the fixed loads cause, and the same for the multiplied loads at a multiplier of one. */
public record Split<T>(T fixed, T multiplied) {
    static <L extends Load, T> Split<T> of(List<L> loads, Function<L, T> effect, T zero, BiFunction<T, T, T> sum) {
        T fixed = zero;
        T multiplied = zero;
        for (L load : loads) {
            if (load.multiplied()) {
                multiplied = sum.apply(multiplied, effect.apply(load));
            } else {
                fixed = sum.apply(fixed, effect.apply(load));
            }
        }
        return new Split<>(fixed, multiplied);
    }

    static <L extends Load> Split<Vec3> ofVectors(List<L> loads, Function<L, Vec3> effect) {
        return of(loads, effect, Vec3.ZERO, Vec3::plus);
    }

    public <U> Split<U> map(Function<T, U> function) {
        return new Split<>(function.apply(fixed), function.apply(multiplied));
    }

    public <U, V> Split<V> with(Split<U> other, BiFunction<T, U, V> function) {
        return new Split<>(function.apply(fixed, other.fixed), function.apply(multiplied, other.multiplied));
    }

    /** The part that a load belongs to. */
    T of(Load load) {
        return load.multiplied() ? multiplied : fixed;
    }
}
