package dev.brink.export;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.brink.io.ResultJson;
import dev.brink.io.TextFiles;
import dev.brink.io.saved.ResultFile;
import dev.brink.io.saved.Solved;
import dev.brink.model.Analysis;
import dev.brink.model.InvalidModelException;
import dev.brink.render.figure.Size;
import dev.brink.report.Report;
import dev.brink.result.Result;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** A kind of file that a result can be exported as. Its word on the command line is its name in lower case. */
public enum Format {
    HTML("report.html", Needs.NOTHING, (solved, choices, file) -> TextFiles.write(file, Report.of(solved))),
    RESULT("run" + ResultFile.EXTENSION, Needs.NOTHING, (solved, choices, file) -> ResultFile.write(solved, file)),
    PNG("view.png", Needs.NOTHING, Writers::png),
    GIF("animation.gif", Needs.SHAPES, Writers::gif),
    SVG("chart.svg", Needs.CHART, Writers::svg),
    CSV("history.csv", Needs.NOTHING, Writers::csv),
    VTU("frame.vtu", Needs.SHAPES, Writers::vtu),
    PVD("series.pvd", Needs.SHAPES, Writers::pvd),
    CBF("static.cbf", Needs.COLLAPSE, Writers::cbf),
    JSON(
            "result.json",
            Needs.NOTHING,
            (solved, choices, file) -> TextFiles.write(file, ResultJson.text(record(solved))));

    /** The usual sizes of a PNG, a GIF and an SVG. */
    public static final Size PICTURE = new Size(1800, 1200);

    public static final Size ANIMATION = new Size(900, 600);
    public static final Size DRAWING = new Size(640, 420);

    private interface Writer {
        void write(Solved solved, Choices choices, Path file) throws IOException;
    }

    private enum Needs {
        NOTHING,
        SHAPES,
        CHART,
        COLLAPSE
    }

    private final String usualName;
    private final Needs needs;

    @SuppressWarnings("ImmutableEnumChecker") // Each is a function with no state.
    private final Writer writer;

    Format(String usualName, Needs needs, Writer writer) {
        this.usualName = usualName;
        this.needs = needs;
        this.writer = writer;
    }

    /** The format that a file's name asks for. */
    public static Optional<Format> of(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return Stream.of(values())
                .filter(format -> name.endsWith(format.extension()))
                .findFirst();
    }

    /** The JSON of a result, with what was run, so that it can be traced and repeated. */
    public static ObjectNode record(Solved solved) {
        ObjectNode record = ResultJson.of(solved.result());
        ObjectNode parameters = record.putObject("input")
                .put("version", solved.origin().version())
                .put("model", solved.origin().name())
                .put("analysis", solved.origin().analysis())
                .putObject("parameters");
        solved.model().parameters().forEach((key, parameter) -> parameters.put(key, parameter.nominal()));
        return record;
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** With its full stop. */
    public String extension() {
        return usualName.substring(usualName.indexOf('.'));
    }

    /** What it is called in a folder of results. */
    public String usualName() {
        return usualName;
    }

    /** Why a result has nothing to give in this format, if so. */
    public Optional<String> obstacle(Solved solved) {
        Result result = solved.result();
        return switch (needs) {
            case NOTHING -> Optional.empty();
            case SHAPES ->
                unless(
                        result.closingFrame()
                                .filter(frame -> frame.mesh().nodeCount() > 0)
                                .isPresent(),
                        "the run has no solved shape");
            case CHART -> unless(!result.outline().charts().isEmpty(), "the run has no chart");
            case COLLAPSE ->
                unless(
                        solved.model().analyses().get(solved.origin().analysis()) instanceof Analysis.Collapse,
                        "only a collapse analysis has a conic problem");
        };
    }

    /** Writes the file whole or not at all, or throws a {@link Refusal}. */
    public void write(Solved solved, Choices choices, Path file) throws IOException {
        // A plot may be one that the user has made.
        obstacle(solved).filter(reason -> needs != Needs.CHART).ifPresent(reason -> {
            throw new Refusal(reason);
        });
        try {
            writer.write(solved, choices, file);
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        } catch (InvalidModelException e) {
            throw new Refusal(e.problems().get(0).text());
        }
    }

    private static Optional<String> unless(boolean possible, String reason) {
        return possible ? Optional.empty() : Optional.of(reason);
    }
}
