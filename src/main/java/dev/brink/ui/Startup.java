package dev.brink.ui;

import dev.brink.model.Model;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What the window opens on.
 *
 * @param model none for the gallery, or to open the file
 * @param written what the file holds; where the model differs, it opens with unsaved changes
 * @param file where Save writes; none for an example
 * @param run whether to solve at once
 */
public record Startup(
        @Nullable Model model,
        @Nullable Model written,
        @Nullable Path file,
        boolean run) {
    /** A model just as it is written. */
    public Startup(@Nullable Model model, @Nullable Path file, boolean run) {
        this(model, model, file, run);
    }
}
