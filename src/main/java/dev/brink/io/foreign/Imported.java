package dev.brink.io.foreign;

import dev.brink.io.ModelFile;
import dev.brink.model.Model;
import java.util.List;

/**
 * Another program's file as a model.
 *
 * @param file locates the model's faults by the lines of that file
 * @param warnings what was changed or passed over; the model's notes repeat them
 */
public record Imported(ModelFile file, List<String> warnings) {
    public Model model() {
        return file.model();
    }
}
