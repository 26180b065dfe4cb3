package dev.brink.io;

import dev.brink.model.InvalidModelException;
import dev.brink.model.Model;
import dev.brink.model.Problem;
import dev.brink.model.Spelling;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** A model as read from {@code *.brink.yaml}. It remembers its lines, so that later faults can be located. */
public final class ModelFile {
    public static final String EXTENSION = ".brink.yaml";

    private final Tree tree;
    private final Model model;

    ModelFile(Tree tree, Model model) {
        this.tree = tree;
        this.model = model;
    }

    /** Reads a model's form. Its meaning may still be faulty, which {@link Validator} finds. */
    public static ModelFile parse(String text) {
        Tree tree = YamlReader.read(text);
        Map<String, Tree> entries = new LinkedHashMap<>(tree instanceof Tree.Mapping map ? map.entries() : Map.of());
        if (!(entries.remove("brink") instanceof Tree.Scalar version)) {
            throw new InvalidModelException(
                    "", "not a Brink model: it must start with 'brink: " + Model.FORMAT + "'", 1);
        }
        if (!version.text().equals(Integer.toString(Model.FORMAT))) {
            throw new InvalidModelException(
                    "brink",
                    "this Brink reads format " + Model.FORMAT + ", not '" + version.text()
                            + "'; a newer one may be needed",
                    version.line());
        }
        return new ModelFile(tree, Binder.model(new Tree.Mapping(entries, tree.line())));
    }

    public static ModelFile read(Path file) {
        return parse(TextFiles.read(file));
    }

    /** Opens a file, or else the built-in example of that name. */
    public static ModelFile open(String pathOrExample) {
        Path file = path(pathOrExample);
        if (Files.isRegularFile(file)) {
            return read(file);
        }
        if (Examples.names().contains(pathOrExample)) {
            return Examples.open(pathOrExample);
        }
        if (Files.exists(file) || !Binder.NAME.matcher(pathOrExample).matches()) {
            return read(file);
        }
        throw new InvalidModelException(
                "", "no such file, and " + Spelling.unknown("example", pathOrExample, Examples.names()));
    }

    public static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new InvalidModelException("", "not a usable file name: " + e.getReason());
        }
    }

    public static String format(Model model) {
        Map<String, Tree> entries =
                new LinkedHashMap<>(Map.of("brink", new Tree.Scalar(Integer.toString(Model.FORMAT))));
        entries.putAll(Unbinder.record(model).entries());
        return YamlWriter.write(new Tree.Mapping(entries));
    }

    public static void write(Model model, Path file) throws IOException {
        TextFiles.write(file, format(model));
    }

    public Model model() {
        return model;
    }

    /** The same problem, with the line of the nearest key that the file has. */
    public Problem locate(Problem problem) {
        Tree at = tree;
        int line = 0;
        for (String key : problem.path().split("\\.", -1)) {
            at = at instanceof Tree.Mapping map ? map.entries().get(key) : null;
            line = at == null ? line : at.line();
        }
        return problem.line() > 0 ? problem : new Problem(problem.path(), problem.message(), line);
    }
}
