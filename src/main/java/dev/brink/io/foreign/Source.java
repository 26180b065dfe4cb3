package dev.brink.io.foreign;

import dev.brink.io.TextFiles;
import dev.brink.model.InvalidModelException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.Consumer;

/** The bytes of a file, which are never changed. */
public record Source(Path path, byte[] bytes) {
    private static final Charset WESTERN = Charset.forName("windows-1252");

    public static Source of(Path file) {
        return new Source(file, TextFiles.bytes(file));
    }

    /** Unicode, or else the Western code page. Only names and comments can come out wrong by that, and it is said. */
    public String text(Intake intake) {
        return text(intake, WESTERN);
    }

    /** Unicode, or else the code page that the file declares. */
    public String text(Intake intake, Charset legacy) {
        return text(intake::warn, legacy);
    }

    /** As above, for a reader that makes no model. */
    public String text(Consumer<String> warn) {
        return text(warn, WESTERN);
    }

    private String text(Consumer<String> warn, Charset legacy) {
        String text;
        try {
            text = TextFiles.decode(bytes);
        } catch (InvalidModelException notUnicode) {
            warn.accept("The file is not UTF-8, so its names were read as " + legacy.name() + ".");
            text = new String(bytes, legacy);
        }
        int zero = text.indexOf(0);
        if (zero >= 0) {
            int line = (int) text.substring(0, zero + 1).lines().count();
            throw new InvalidModelException("", "not a text file: it holds a zero byte", line);
        }
        // DOS ended a text with this character.
        return text.endsWith("\u001A") ? text.substring(0, text.length() - 1) : text;
    }

    /** One character for each byte, for a file that mixes text with binary numbers. */
    public String raw() {
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }
}
