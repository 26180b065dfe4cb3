package dev.brink.io.convert;

import dev.brink.io.ModelFile;
import dev.brink.io.deck.DeckWriter;
import dev.brink.model.Model;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A kind of file that a model can be converted to. The extension of the file that is asked for chooses it. */
public record Conversion(String extension, Writer writer) {
    public static final List<Conversion> ALL = List.of(
            new Conversion(".yaml", (model, analysis, file) -> {
                ModelFile.write(model, file);
                return List.of();
            }),
            new Conversion(".inp", DeckWriter::write));

    /** Writes a file whole or not at all. */
    @FunctionalInterface
    public interface Writer {
        /**
         * Gives warnings of what the file cannot say.
         *
         * @param analysis for a format that holds only one; empty for the model's first
         * @throws InvalidModelException at an item that bears on the answer, and that the format has no place for
         */
        List<String> write(Model model, String analysis, Path file) throws IOException;
    }

    public static Optional<Conversion> of(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return ALL.stream()
                .filter(conversion -> name.endsWith(conversion.extension))
                .findFirst();
    }
}
