package dev.brink.render;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A function that remembers its last answer, for as long as it is asked about the very same object. */
final class Memo<K, V> {
    private final Function<K, V> function;
    private @Nullable K key;
    private @Nullable V value;

    Memo(Function<K, V> function) {
        this.function = function;
    }

    V of(K asked) {
        if (value == null || asked != key) {
            value = function.apply(asked);
            key = asked;
        }
        return value;
    }
}
