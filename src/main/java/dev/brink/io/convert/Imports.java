package dev.brink.io.convert;

import dev.brink.io.deck.Deck;
import dev.brink.io.dxf.Dxf;
import dev.brink.io.foreign.Format;
import dev.brink.io.foreign.Gmsh;
import dev.brink.io.foreign.Imported;
import dev.brink.io.foreign.Intake;
import dev.brink.io.foreign.Obj;
import dev.brink.io.foreign.Patran;
import dev.brink.io.foreign.Source;
import dev.brink.io.foreign.Stl;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The formats of other programs that can be read. A file's extension chooses among them. */
public final class Imports {
    public static final List<Format> FORMATS =
            List.of(new Deck(), new Gmsh(), new Dxf(), new Stl(), new Obj(), new Patran());

    private Imports() {}

    public static boolean canRead(String fileName) {
        return formatOf(fileName).isPresent();
    }

    /**
     * Reads a file that {@link #canRead} accepts.
     *
     * @throws InvalidModelException with the line or the byte of the first fault
     */
    public static Imported read(Path file) {
        return read(Source.of(file));
    }

    static Imported read(Source source) {
        String name = String.valueOf(source.path().getFileName());
        Intake intake = new Intake(name.substring(0, name.lastIndexOf('.')));
        formatOf(name).orElseThrow().read(source, intake);
        return intake.finish();
    }

    private static Optional<Format> formatOf(String fileName) {
        String name = fileName.toLowerCase(Locale.ROOT);
        return FORMATS.stream()
                .filter(format -> format.extensions().stream().anyMatch(name::endsWith))
                .findFirst();
    }
}
