package dev.brink.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "open", description = "Opens the window on a model or a result.")
final class OpenCommand implements Callable<Integer> {
    private final WindowOpener window;

    @Mixin
    ModelArguments arguments = new ModelArguments();

    @Option(names = "--run", description = "Solves at once.")
    boolean run;

    OpenCommand(WindowOpener window) {
        this.window = window;
    }

    @Override
    public Integer call() {
        ModelSource source = arguments.open();
        // A faulty model is opened to be mended, unless it is to be solved or the fault may lie in the arguments.
        if (run || !arguments.assignments.isEmpty()) {
            source.validate();
        }
        if (source.saved().isPresent() && !run) {
            window.open(null, null, source.path(), false);
        } else {
            window.open(source.model(), source.written(), source.ownFile(), run);
        }
        return Cli.COMPLETED;
    }
}
