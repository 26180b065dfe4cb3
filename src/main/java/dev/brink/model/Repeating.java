package dev.brink.model;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An analysis that repeats another, for other values of the parameters. It suits any kind of model. */
public interface Repeating {
    @Nullable
    String analysis();

    /** The analysis that it names, or else the model's first that repeats no other. */
    default Optional<String> repeated(Model model) {
        return Optional.ofNullable(analysis())
                .or(() -> model.analyses().entrySet().stream()
                        .filter(entry -> !(entry.getValue() instanceof Repeating))
                        .map(Map.Entry::getKey)
                        .findFirst());
    }
}
