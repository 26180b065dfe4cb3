package dev.brink.io.foreign;

import dev.brink.io.ModelFile;
import dev.brink.model.Model;
import java.util.List;

/**
 * Another program's file as a model.
 *
 * @param file locates the model's faults by the lines of that file
 * @param warnings what was changed or passed over; the model's notes repeat them
 *  @param work the number of members of sets and groups that were handled, to which the time is in proportion
 */
public record Imported(ModelFile file, List<String> warnings, long work) {
    public Model model() {
        return file.model();
    }
}
