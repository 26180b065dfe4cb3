package dev.brink.cli;

import dev.brink.export.Format;
import dev.brink.io.TextFiles;
import dev.brink.io.convert.Conversion;
import dev.brink.io.foreign.Use;
import dev.brink.io.saved.ResultFile;
import dev.brink.io.saved.Solved;
import dev.brink.model.Model;
import dev.brink.model.Spelling;
import dev.brink.result.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "convert", description = "Writes a model, result, mesh, deck or drawing in another format.")
final class ConvertCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    ModelArguments arguments = new ModelArguments();

    @Parameters(index = "1", paramLabel = "OUT", description = "The file to write. Its extension chooses the format.")
    Path file = Path.of("");

    @Option(
            names = "--analysis",
            paramLabel = "NAME",
            description = "For a format that holds one analysis. Default: the model's first.")
    String analysis = "";

    @Option(
            names = "--as",
            paramLabel = "USE",
            description = "Makes a bare mesh a shell, fabric or ground, with sample materials.")
    @Nullable
    String use;

    @Mixin
    ResultConversion export = new ResultConversion();

    ConvertCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Optional<Format> format =
                Format.of(file).filter(found -> Conversion.of(file).isEmpty());
        if (format.isPresent()) {
            return export(format.get());
        }
        if (export.anyGiven()) {
            throw CommandException.invalid(file + ": a model has no frame, field, size, chart or table to choose");
        }
        Conversion conversion = Conversion.of(file)
                .orElseThrow(() -> CommandException.invalid(file + ": the name must end in one of "
                        + Stream.concat(
                                        Conversion.ALL.stream().map(Conversion::extension),
                                        Stream.of(Format.values()).map(Format::extension))
                                .distinct()
                                .collect(Collectors.joining(", "))));
        ModelSource source = arguments.open();
        source.validate();
        List<String> warnings = new ArrayList<>(source.warnings());
        warnings.addAll(source.apply(model -> {
            try {
                requireAnotherFile(source.path());
                return conversion.writer().write(use == null ? model : used(model, use), analysis, file);
            } catch (IOException e) {
                throw unwritable(e);
            }
        }));
        warnings.forEach(warning -> terminal.err().println("brink: warning: " + warning));
        return Cli.COMPLETED;
    }

    private int export(Format format) {
        ModelSource source = arguments.open();
        Solved solved = source.saved()
                .filter(saved -> analysis.isEmpty() && use == null)
                .orElseThrow(() -> CommandException.invalid(file + ": this is made from a " + ResultFile.EXTENSION
                        + " file as it is; to solve first, use run --out DIR --write " + format.word()));
        try {
            requireAnotherFile(source.path());
            export.write(solved, format, file);
        } catch (IOException e) {
            throw unwritable(e);
        }
        if (solved.result().status() != Status.COMPLETED) {
            terminal.err()
                    .println("brink: warning: the run did not complete: "
                            + solved.result().message());
        }
        return Cli.COMPLETED;
    }

    private CommandException unwritable(IOException e) {
        return CommandException.invalid(file + ": cannot be written: " + TextFiles.reason(e));
    }

    private void requireAnotherFile(@Nullable Path input) throws IOException {
        if (input != null && Files.exists(file) && Files.isSameFile(input, file)) {
            throw CommandException.invalid(file + ": this is the file that is read; give another name");
        }
    }

    private static Model used(Model model, String word) {
        List<String> words = Stream.of(Use.values())
                .map(use -> use.name().toLowerCase(Locale.ROOT))
                .toList();
        if (!words.contains(word)) {
            throw CommandException.invalid("--as: " + Spelling.unknown("use", word, words));
        }
        Use use = Use.valueOf(word.toUpperCase(Locale.ROOT));
        if (!model.isBareMesh() || !use.suits(Objects.requireNonNull(model.mesh()))) {
            throw CommandException.invalid("--as " + word + " needs a bare mesh of "
                    + (use == Use.GROUND ? "tetrahedra, or of cells in the xy plane" : "triangles or quadrilaterals"));
        }
        return use.of(model);
    }
}
