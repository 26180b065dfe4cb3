package dev.brink.api;

import dev.brink.io.ModelFile;
import dev.brink.model.InvalidModelException;
import dev.brink.model.Problem;
import dev.brink.numeric.TooLargeException;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Where a model came from, by which its faults are located. */
record ModelOrigin(String name, ModelFile file) {
    static ModelOrigin read(String name, Supplier<ModelFile> reader) {
        return new ModelOrigin(name, attempt(name, UnaryOperator.identity(), reader));
    }

    /** Does some work on the model, and reports any fault in it by file and line. */
    <T> T apply(Supplier<T> work) {
        return attempt(name, file::locate, work);
    }

    private static <T> T attempt(String name, UnaryOperator<Problem> locate, Supplier<T> work) {
        try {
            return work.get();
        } catch (InvalidModelException e) {
            throw new BadInputException(e.problems().stream()
                    .map(problem -> locate.apply(problem).text(name))
                    .collect(Collectors.joining("\n")));
        } catch (TooLargeException e) {
            throw new BadInputException(name + ": " + e.getMessage());
        }
    }
}
