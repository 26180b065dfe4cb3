package dev.brink.ui.widget;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Passes a value on only when it differs from the last, so that a panel is rebuilt no more than it must be. */
public final class OnChange<T> {
    private final Consumer<T> action;
    private @Nullable T last;

    public OnChange(Consumer<T> action) {
        this.action = action;
    }

    public void offer(T value) {
        if (!value.equals(last)) {
            last = value;
            action.accept(value);
        }
    }
}
