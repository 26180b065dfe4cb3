package dev.brink.bench;

import dev.brink.ui.WindowBenchmark;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What {@code benchmarks/run} starts. Each part prints a table, and fails if the two sides' answers differ. */
public final class Benchmarks {
    private Benchmarks() {}

    private interface Part {
        void run() throws Exception;
    }

    public static void main(String[] arguments) throws Exception {
        Map<String, Part> parts = new LinkedHashMap<>();
        parts.put("window", WindowBenchmark::run);
        parts.put("decks", WholeRuns::decks);
        parts.put("factor", Solvers::factor);
        parts.put("conic", Solvers::conic);
        parts.put("brackets", WholeRuns::brackets);
        parts.put("growth", WholeRuns::growth);
        for (String name : arguments.length == 0 ? parts.keySet() : List.of(arguments)) {
            System.out.println("\n## " + name + "\n");
            Objects.requireNonNull(parts.get(name), () -> "the parts are " + parts.keySet())
                    .run();
        }
        // The window's toolkit would keep the JVM alive.
        System.exit(0);
    }
}
