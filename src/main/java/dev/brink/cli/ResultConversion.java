package dev.brink.cli;

import dev.brink.export.Choices;
import dev.brink.export.Format;
import dev.brink.export.Refusal;
import dev.brink.io.saved.Solved;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code convert RESULT OUT}: exports a saved result, without solving again. */
final class ResultConversion {
    private enum Theorem {
        STATIC,
        KINEMATIC
    }

    @Mixin
    ExportOptions options = new ExportOptions();

    @Option(names = "--chart", paramLabel = "N", description = "A chart, from 1, for an SVG, a PNG or a CSV.")
    @Nullable
    Integer chart;

    @Option(
            names = "--table",
            paramLabel = "NAME",
            description = "For a CSV: history, outputs, nodes, cells or corners.")
    @Nullable
    String table;

    @Option(names = "--theorem", paramLabel = "NAME", description = "For a CBF: static or kinematic.")
    @Nullable
    String theorem;

    boolean anyGiven() {
        return options.anyGiven() || Stream.of(chart, table, theorem).anyMatch(Objects::nonNull);
    }

    void write(Solved solved, Format format, Path file) throws IOException {
        if (chart != null && table != null) {
            throw CommandException.invalid("give --chart or --table, but not both");
        }
        try {
            Choices choices = options.check().apply(solved.result());
            if (table != null) {
                choices = choices.with(ExportOptions.named("table", table, Choices.Table.values()));
            }
            if (theorem != null) {
                choices = choices.withKinematic(
                        ExportOptions.named("theorem", theorem, Theorem.values()) == Theorem.KINEMATIC);
            }
            format.write(solved, chart == null ? choices : choices.with(Choices.chart(chart, solved.result())), file);
        } catch (Refusal e) {
            throw CommandException.invalid(file + ": " + e.reason());
        }
    }
}
