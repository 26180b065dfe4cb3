package dev.brink.cli;

import dev.brink.model.Model;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Shows the window, and returns when it is closed. */
@FunctionalInterface
public interface WindowOpener {
    /**
     * Opens on a model, or without one on the file, or without that on the gallery.
     *
     * @param written the model before any parameter was set anew
     * @param file where the model came from; none for an example
     * @param run whether to solve at once
     */
    void open(@Nullable Model model, @Nullable Model written, @Nullable Path file, boolean run);
}
