package dev.brink.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.brink.analysis.Analyses;
import dev.brink.io.ResultFolder;
import dev.brink.io.ResultJson;
import dev.brink.numeric.Cancellation;
import dev.brink.numeric.Execution;
import dev.brink.result.Result;
import java.io.IOException;
import java.nio.file.Path;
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

    @Option(
            names = "--shard",
            paramLabel = "K/N",
            description = "Does only share K of N of a sweep or of fixed-size sampling. See merge.")
    @Nullable
    String shard;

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

        Execution execution =
                new Execution(Math.min(threads, Runtime.getRuntime().availableProcessors()), new Cancellation());
        if (shard != null) {
            ObjectNode done = ShardRun.parse(shard, folder)
                    .run(source, arguments.name, analysis, execution, new ProgressPrinter(terminal.err()));
            terminal.out()
                    .print(json ? ResultJson.text(done) : done.path("message").asText() + "\n");
            return Cli.COMPLETED;
        }
        ResultFolder files = folder == null ? null : prepare(folder);
        Result result =
                source.apply(model -> Analyses.run(model, analysis, execution, new ProgressPrinter(terminal.err())));

        return new Delivery(terminal, json, files).deliver(result, source.model(), arguments.name, analysis);
    }

    private static ResultFolder prepare(Path folder) {
        if (folder.toString().isEmpty()) {
            throw CommandException.invalid("--out needs the name of a folder");
        }
        try {
            return ResultFolder.prepare(folder);
        } catch (IOException e) {
            throw CommandException.invalid(Delivery.unwritable(folder, e));
        }
    }
}
