package dev.brink.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.brink.io.ResultFolder;
import dev.brink.io.ResultJson;
import dev.brink.io.TextFiles;
import dev.brink.model.Analysis;
import dev.brink.model.Model;
import dev.brink.numeric.Numbers;
import dev.brink.result.Frame;
import dev.brink.result.Output;
import dev.brink.result.Result;
import dev.brink.result.Status;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Hands a result over: as text or JSON, as files, and as an exit code. */
record Delivery(Terminal terminal, boolean json, @Nullable ResultFolder files) {

    int deliver(Result result, Model model, String name, String analysis) {
        ObjectNode record = ResultJson.of(result);
        record.set("input", input(model, name, analysis));
        boolean saved = files == null || save(files, result, record);
        result.warnings().forEach(warning -> terminal.err().println("brink: warning: " + warning));
        if (json) {
            terminal.out().print(ResultJson.text(record));
        } else {
            print(model.title().isBlank() ? name : model.title(), result);
            if (model.analyses().get(record.path("input").path("analysis").asText()) instanceof Analysis.Sweep) {
                printHistory(result);
            }
        }
        return saved && result.status() == Status.COMPLETED ? Cli.COMPLETED : Cli.FELL_SHORT;
    }

    /** A disk that filled up during the solve must not cost the answer, so this reports and carries on. */
    private boolean save(ResultFolder folder, Result result, ObjectNode record) {
        try {
            folder.write(result, record);
            return true;
        } catch (IOException e) {
            String fault = unwritable(folder.path(), e);
            terminal.err().println("brink: " + fault);
            record.put("status", "failed").put("message", fault + "\n" + result.message());
            return false;
        }
    }

    static String unwritable(Path folder, IOException e) {
        return "--out " + folder + ": cannot be written: " + TextFiles.reason(e);
    }

    /** What was run, so that a saved result can be traced and repeated. */
    private static ObjectNode input(Model model, String name, String analysis) {
        ObjectNode input = ResultJson.object()
                .put("version", Version.number())
                .put("model", name)
                .put(
                        "analysis",
                        analysis.isEmpty()
                                ? model.analyses().keySet().stream().findFirst().orElse("")
                                : analysis);
        ObjectNode parameters = input.putObject("parameters");
        model.parameters().forEach((key, parameter) -> parameters.put(key, parameter.nominal()));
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

    /** The answer of a sweep is its table: the columns that its charts draw. */
    private void printHistory(Result result) {
        Set<String> keys = new LinkedHashSet<>();
        result.outline().charts().stream()
                .flatMap(chart -> chart.curves().stream())
                .forEach(curve -> {
                    keys.add(curve.xKey());
                    keys.addAll(curve.where().keySet());
                    keys.addAll(List.of(curve.yKey(), curve.bandKey()));
                });
        keys.remove("");
        printRow(keys, key -> key);
        for (Frame frame : result.frames()) {
            printRow(
                    keys,
                    key -> Optional.ofNullable(frame.history().get(key))
                            .map(Numbers::format)
                            .orElse("-"));
        }
    }

    private void printRow(Set<String> keys, UnaryOperator<String> cell) {
        terminal.out()
                .println(keys.stream()
                        .map(key -> String.format(
                                Locale.ROOT, "%" + (2 + Math.max(11, key.length())) + "s", cell.apply(key)))
                        .collect(Collectors.joining()));
    }
}
