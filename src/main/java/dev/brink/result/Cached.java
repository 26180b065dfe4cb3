package dev.brink.result;

import java.lang.ref.SoftReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is computed when it is asked for, and kept until memory runs short. Any thread may ask. */
public final class Cached<T> implements Supplier<T> {
    private final Supplier<T> source;
    private @Nullable SoftReference<T> kept;

    public Cached(Supplier<T> source) {
        this.source = source;
    }

    @Override
    public synchronized T get() {
        T value = kept == null ? null : kept.get();
        if (value == null) {
            value = source.get();
            kept = new SoftReference<>(value);
        }
        return value;
    }
}
