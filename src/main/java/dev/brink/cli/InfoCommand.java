package dev.brink.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.brink.export.Format;
import dev.brink.io.Properties;
import dev.brink.io.ResultJson;
import dev.brink.io.saved.Origin;
import dev.brink.io.saved.Solved;
import dev.brink.model.Model;
import dev.brink.model.Parameter;
import dev.brink.model.Scope;
import dev.brink.model.Units;
import dev.brink.model.shape.Slot;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "info", description = "Tells what a model, result, mesh, deck or drawing holds.")
final class InfoCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    ModelArguments arguments = new ModelArguments();

    @Option(names = "--json", description = "Prints one JSON object, also on failure.")
    boolean json;

    InfoCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        ModelSource source = arguments.open();
        source.validate();
        MeshStats stats = source.apply(MeshStats::of);
        source.warnings().forEach(warning -> terminal.err().println("brink: warning: " + warning));
        if (json) {
            ObjectNode answer = ResultJson.empty("completed", "");
            source.warnings().forEach(answer.withArrayProperty("warnings")::add);
            answer.set("stats", stats.json());
            source.saved().ifPresent(solved -> answer.set("result", Format.record(solved)));
            terminal.out().print(ResultJson.text(answer));
        } else {
            terminal.out().println(source.title());
            terminal.table(contents(source.model()));
            terminal.table(source.model().parameters().entrySet().stream()
                    .map(entry -> Map.entry(entry.getKey(), describe(entry.getValue())))
                    .toList());
            terminal.table(stats.rows(new Scope(source.model()).units()));
            source.saved().ifPresent(this::print);
        }
        return Cli.COMPLETED;
    }

    private void print(Solved solved) {
        Origin origin = solved.origin();
        terminal.table(List.of(
                Map.entry("analysis", origin.analysis()),
                Map.entry("solved", origin.started() + " by Brink " + origin.version()),
                Map.entry("frames", Integer.toString(solved.result().frames().size()))));
        terminal.out().println();
        new Delivery(terminal, false, null).deliver(solved);
    }

    private static List<Map.Entry<String, String>> contents(Model model) {
        List<Map.Entry<String, String>> rows = new ArrayList<>();
        Units units = model.units();
        if (units != null) {
            rows.add(Map.entry("units", units.length() + ", " + units.force()));
        }
        for (Slot section : Properties.sections()) {
            String names = model.section(section.name()).keySet().stream()
                    .map(String::valueOf)
                    .collect(Collectors.joining(", "));
            if (!names.isEmpty()) {
                rows.add(Map.entry(section.name(), names));
            }
        }
        return rows;
    }

    private static String describe(Parameter parameter) {
        // A value that ends in a letter is a formula, or has a unit of its own.
        String unit = parameter.nominal().matches("[-+0-9.eE]+") ? " " + parameter.unit() : "";
        String choices = parameter.isChoice() ? " (one of " + String.join(", ", parameter.choices()) + ")" : "";
        String value = (parameter.nominal() + unit).strip() + choices;
        return parameter.description().isEmpty() ? value : value + " - " + parameter.description();
    }
}
