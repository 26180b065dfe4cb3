package dev.brink.model.shape;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One key of a record. */
public record Slot(String name, Shape shape, Key key, boolean nullable, Method accessor) {
    static Slot of(RecordComponent component) {
        Key key = Objects.requireNonNull(component.getAnnotation(Key.class), component::toString);
        String snakeCase = component.getName().replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT);
        return new Slot(
                key.name().isEmpty() ? snakeCase : key.name(),
                Shape.of(component.getGenericType()),
                key,
                component.getAnnotatedType().isAnnotationPresent(Nullable.class),
                component.getAccessor());
    }

    public boolean required() {
        return !nullable && key.otherwise().isEmpty();
    }

    public @Nullable Object valueIn(Object owner) {
        try {
            return accessor.invoke(owner);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
