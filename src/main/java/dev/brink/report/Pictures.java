package dev.brink.report;

import static dev.brink.report.Html.tag;

import dev.brink.mesh.Mesh;
import dev.brink.numeric.Box;
import dev.brink.numeric.Vec3;
import dev.brink.render.Scenery;
import dev.brink.render.figure.Captions;
import dev.brink.render.figure.Figures;
import dev.brink.render.figure.Look;
import dev.brink.render.figure.Size;
import dev.brink.render.plot.Diagram;
import dev.brink.render.plot.Importance;
import dev.brink.render.plot.Plotted;
import dev.brink.render.plot.Slice;
import dev.brink.result.Chart;
import dev.brink.result.Field;
import dev.brink.result.Frame;
import dev.brink.result.Influence;
import dev.brink.result.Motion;
import dev.brink.result.Result;
import java.util.List;
import java.util.stream.Stream;

/** Chooses and draws the report's pictures, and numbers them in the order in which they are asked for. */
final class Pictures {
    private static final int WIDE = 680;
    private static final int HALF = 420;
    private static final int TALL = 340;

    /** Three rows of such pictures fill a page. */
    private static final int HALF_TALL = 300;

    /** Keeps the legend's title clear of the supports under a section. */
    private static final int LEGEND = 30;

    /** What the symbols and the legend take of a picture's sides. */
    private static final int MARGINS = 132;

    private static final int MOST_FRAMES = 6;
    private static final int MOST_CHARTS = 8;

    /** What tells how near a state is to failure, and so is shown after the frame's first field. */
    private static final List<String> TELLING = List.of("von_mises", "plastic_strain", "warp", "fill", "yield");

    private final Result result;
    private final Figures figures;
    private int count;

    Pictures(Result result) {
        this.result = result;
        figures = new Figures(result);
    }

    Html model() {
        Mesh mesh = result.outline().mesh();
        if (mesh.nodeCount() == 0) {
            return Html.NONE;
        }
        Look look = Look.usual(result.outline().motion(), "");
        Scenery scenery = figures.scenery(null, look);
        return figure(
                "figure",
                figures.svg(scenery, look, WIDE, height(scenery)),
                "The model, with " + result.outline().elementCount()
                        + " elements as first meshed. Supports are green, and loads red."
                        + (scenery.mirrored() ? " Mirror images stand beside the modelled part." : ""));
    }

    Html charts() {
        return Html.of(
                result.outline().charts().stream()
                        .filter(chart -> result.frames().size() > 1)
                        .limit(MOST_CHARTS)
                        .map(chart -> diagram(new Plotted(chart, result.frames(), List.of()), TALL)),
                result.influences().stream().limit(MOST_CHARTS).map(this::influence));
    }

    Html frames() {
        boolean modes = result.outline().motion() == Motion.MODE;
        boolean cases = result.outline().columns().contains(Chart.CASE);
        Stream<Frame> special = result.frames().stream()
                .filter(frame -> modes || cases || !frame.landmark().isEmpty())
                .limit(modes || cases ? MOST_FRAMES : 2);
        List<Frame> shown = Stream.concat(special, result.closingFrame().stream())
                .filter(frame -> !frame.fields().isEmpty())
                .distinct()
                .toList();
        return Html.of(shown.stream().map(frame -> Html.of(fields(frame).map(field -> frame(frame, field)))));
    }

    private static Stream<Field> fields(Frame frame) {
        return Stream.concat(
                        frame.fields().stream().limit(1), TELLING.stream().flatMap(key -> frame.field(key).stream()))
                .distinct();
    }

    /** A section is wide and detailed, so it takes the whole width. */
    private Html frame(Frame frame, Field field) {
        Motion motion = result.outline().motion();
        Look usual = Look.usual(motion, field.quantity().key());
        Look look = motion == Motion.MECHANISM ? usual : usual.bare();
        Scenery scenery = figures.scenery(frame, look);
        return figure(
                scenery.section() ? "figure" : "figure.half",
                scenery.section()
                        ? figures.svg(scenery, look, WIDE, height(scenery) + LEGEND)
                        : figures.svg(scenery, look, HALF, HALF_TALL),
                field.quantity().label() + " (" + Figures.name(frame) + "). "
                        + Captions.of(scenery, "").replaceFirst("$|\n", ". ").replace('\n', ' '));
    }

    private static int height(Scenery scenery) {
        Box box = Box.around(scenery.places().toList());
        Vec3 size = box.max().minus(box.min());
        return scenery.section()
                ? (int) Math.min(1.3 * TALL, MARGINS + (WIDE - MARGINS) * size.y() / size.x() + 10)
                : TALL;
    }

    /** The slice is along the two variables that matter most. */
    private Html influence(Influence influence) {
        Importance shares = new Importance(influence);
        List<Integer> ranked = shares.ranked();
        boolean placed = influence.designPoint().length > 0 || !influence.safe().isEmpty();
        return Html.of(
                influence.importance().length == 0 ? Html.NONE : diagram(shares, shares.height()),
                ranked.size() < 2 || !placed
                        ? Html.NONE
                        : diagram(Slice.of(influence, ranked.get(0), ranked.get(1)), TALL));
    }

    private Html diagram(Diagram diagram, int height) {
        return figure("figure", figures.svg(diagram, new Size(WIDE, height)), diagram.title() + ".");
    }

    private Html figure(String selector, String svg, String caption) {
        return tag(selector, Html.trusted(svg), tag("figcaption", tag("b", "Figure " + ++count + ". "), caption));
    }
}
