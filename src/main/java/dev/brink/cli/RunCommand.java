package dev.brink.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.brink.analysis.Analyses;
import dev.brink.io.ResultFolder;
import dev.brink.io.ResultJson;
import dev.brink.io.TextFiles;
import dev.brink.model.Model;
import dev.brink.numeric.Cancellation;
import dev.brink.numeric.Execution;
import dev.brink.numeric.Numbers;
import dev.brink.result.Output;
import dev.brink.result.Result;
import dev.brink.result.Status;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "run", description = "Solves a model, with no window.")
final class RunCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    ModelArguments arguments = new ModelArguments();

    @Option(names = "--analysis", paramLabel = "NAME", description = "The analysis to run. Default: the model's first.")
    String analysis = "";

    @Option(names = "--out", paramLabel = "DIR", description = "Writes the results into this folder, as JSON and CSV.")
    @Nullable
    Path folder;

    @Option(names = "--threads", paramLabel = "N", description = "The most threads to use. Default: one for each core.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--json", description = "Prints one JSON object, also on failure.")
    boolean json;

    RunCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (threads < 1) {
            throw CommandException.invalid("--threads must be 1 or more, but is " + threads);
        }
        ModelSource source = arguments.open();
        source.validate();
        ResultFolder files = folder == null ? null : prepare(folder);

        Execution execution =
                new Execution(Math.min(threads, Runtime.getRuntime().availableProcessors()), new Cancellation());
        Result result =
                source.apply(model -> Analyses.run(model, analysis, execution, new ProgressPrinter(terminal.err())));

        ObjectNode record = ResultJson.of(result);
        record.set("input", input(source.model()));
        boolean saved = files == null || save(files, result, record);
        result.warnings().forEach(warning -> terminal.err().println("brink: warning: " + warning));
        if (json) {
            terminal.out().print(ResultJson.text(record));
        } else {
            print(source.title(), result);
        }
        return saved && result.status() == Status.COMPLETED ? Cli.COMPLETED : Cli.FELL_SHORT;
    }

    private static ResultFolder prepare(Path folder) {
        if (folder.toString().isEmpty()) {
            throw CommandException.invalid("--out needs the name of a folder");
        }
        try {
            return ResultFolder.prepare(folder);
        } catch (IOException e) {
            throw CommandException.invalid(unwritable(folder, e));
        }
    }

    /** A disk that filled up during the solve must not cost the answer, so this reports and carries on. */
    private boolean save(ResultFolder files, Result result, ObjectNode record) {
        try {
            files.write(result, record);
            return true;
        } catch (IOException e) {
            String fault = unwritable(files.path(), e);
            terminal.err().println("brink: " + fault);
            record.put("status", "failed").put("message", fault + "\n" + result.message());
            return false;
        }
    }

    private static String unwritable(Path folder, IOException e) {
        return "--out " + folder + ": cannot be written: " + TextFiles.reason(e);
    }

    /** What was run, so that a saved result can be traced and repeated. */
    private ObjectNode input(Model model) {
        ObjectNode input = ResultJson.object()
                .put("version", Version.number())
                .put("model", arguments.name)
                .put(
                        "analysis",
                        analysis.isEmpty()
                                ? model.analyses().keySet().stream().findFirst().orElse("")
                                : analysis);
        ObjectNode parameters = input.putObject("parameters");
        model.parameters().forEach((name, parameter) -> parameters.put(name, parameter.value()));
        return input;
    }

    private void print(String title, Result result) {
        terminal.out().println(title + ": " + ResultJson.word(result.status()));
        if (!result.message().isEmpty()) {
            terminal.out().println(result.message());
        }
        for (Output.Role role : Output.Role.values()) {
            terminal.table(result.outputs().stream()
                    .filter(output -> output.role() == role)
                    .map(output -> Map.entry(
                            output.quantity().label(), output.quantity().format(output.value())))
                    .toList());
        }
        terminal.table(result.stats().entrySet().stream()
                .map(stat -> Map.entry(
                        stat.getKey(),
                        stat.getValue() instanceof Double value
                                ? Numbers.format(value, 3)
                                : stat.getValue().toString()))
                .toList());
    }
}
