package dev.brink.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that choose a model, for every command that takes one. */
final class ModelArguments {
    @Parameters(
            index = "0",
            paramLabel = "MODEL",
            description = "A model or result file, a mesh, deck or drawing, or the name of a built-in example.")
    String name = "";

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "Gives a parameter another value. May be repeated.")
    List<String> assignments = new ArrayList<>();

    ModelSource open() {
        return new ModelSource(name, assignments);
    }
}
