package dev.brink.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.brink.io.Examples;
import dev.brink.io.ResultJson;
import dev.brink.model.Model;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "examples", description = "Lists the built-in examples.")
final class ExamplesCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(names = "--json", description = "Prints one JSON object.")
    boolean json;

    ExamplesCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        ObjectNode answer = ResultJson.empty("completed", "");
        ArrayNode examples = answer.putArray("examples");
        int width = Examples.names().stream().mapToInt(String::length).max().orElse(0);
        StringBuilder plain = new StringBuilder();
        for (String name : Examples.names()) {
            Model model = Examples.open(name).model();
            String summary = Examples.summary(model);
            examples.addObject().put("name", name).put("title", model.title()).put("summary", summary);
            plain.append(name)
                    .append(" ".repeat(width - name.length() + 2))
                    .append(summary)
                    .append('\n');
        }
        terminal.out().print(json ? ResultJson.text(answer) : plain);
        return Cli.COMPLETED;
    }
}
