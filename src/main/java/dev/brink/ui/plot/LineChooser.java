package dev.brink.ui.plot;

import dev.brink.mesh.Group;
import dev.brink.mesh.Mesh;
import dev.brink.numeric.Box;
import dev.brink.numeric.Numbers;
import dev.brink.numeric.Vec3;
import dev.brink.result.Chart;
import dev.brink.result.Field;
import dev.brink.result.Frame;
import dev.brink.result.Outline;
import dev.brink.result.Quantity;
import dev.brink.result.Traverse;
import dev.brink.ui.viewport.Latest;
import dev.brink.ui.widget.Choice;
import dev.brink.ui.widget.OnChange;
import dev.brink.ui.widget.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;

/** Plots a field of the current frame along a straight line, or along a named edge. */
public final class LineChooser extends GridPane {
    private static final String STRAIGHT = "a straight line";
    private static final String AXES = "xyz";

    /** Meshes and the sources of fields are compared by identity, so this is quick to compare. */
    private record Request(Mesh mesh, Field field, String edge, Vec3 from, Vec3 to, String unit, String frame) {}

    private final Latest sampling = new Latest("brink-line");
    private final Runnable onChange;
    private final Choice<Field> field;
    private final Choice<String> line;
    private final List<NumberField> coordinates = new ArrayList<>();
    private final Label plane = Widgets.fixedLabel("");
    private final HBox ends;

    private final OnChange<Request> request = new OnChange<>(this::sample);
    private Optional<Drawing> drawing = Optional.empty();
    private String trouble = "";
    private int facing = 2;
    private @Nullable Box crossed;
    private boolean typed;

    public LineChooser(Runnable onChange) {
        this.onChange = onChange;
        field = new Choice<>("line-field", each -> each.quantity().caption(), onChange);
        line = new Choice<>("line", name -> name, onChange);
        for (String id : List.of("from-1", "from-2", "to-1", "to-2")) {
            coordinates.add(new NumberField("line-" + id, "A coordinate, in the model's unit of length", () -> {
                typed = true;
                onChange.run();
            }));
        }
        ends = new HBox(
                4,
                coordinates.get(0),
                coordinates.get(1),
                Widgets.fixedLabel("to"),
                coordinates.get(2),
                coordinates.get(3));
        ends.setAlignment(Pos.CENTER_LEFT);
        coordinates.forEach(each -> HBox.setHgrow(each, Priority.ALWAYS));
        getStyleClass().add("plot-controls");
        addRow(0, Widgets.fixedLabel("Plot"), field, Widgets.fixedLabel("along"), line);
        add(plane, 0, 1);
        add(ends, 1, 1, 3, 1);
        setHgrow(field, Priority.ALWAYS);
        setHgrow(line, Priority.ALWAYS);
    }

    /** The latest that is ready. The change is announced once the one that is asked for here has taken its place. */
    public Optional<Drawing> drawing(Outline outline, Frame frame) {
        Mesh mesh = frame.mesh();
        field.offer(frame.fields(), 0);
        line.offer(
                Stream.concat(
                                Stream.of(STRAIGHT),
                                mesh.groups().entrySet().stream()
                                        .filter(group -> group.getValue().edges().length > 0)
                                        .map(Map.Entry::getKey))
                        .toList(),
                0);
        if (!typed && !outline.mesh().bounds().equals(crossed)) {
            crossTheMiddle(outline.mesh());
        }
        String edge = line.chosen().orElse(STRAIGHT);
        Widgets.setShown(plane, edge.equals(STRAIGHT));
        Widgets.setShown(ends, edge.equals(STRAIGHT));
        field.chosen()
                .ifPresent(chosen -> request.offer(
                        new Request(mesh, chosen, edge, end(0), end(2), outline.lengthUnit(), frame.label())));
        return drawing;
    }

    /** Why there is no drawing. */
    public String trouble() {
        return trouble;
    }

    /** Until it is typed again, the line crosses the middle of the mesh. */
    public void forget() {
        typed = false;
        crossed = null;
        drawing = Optional.empty();
    }

    public void dispose() {
        sampling.dispose();
    }

    private int[] seenAxes() {
        return IntStream.range(0, 3).filter(axis -> axis != facing).toArray();
    }

    private void crossTheMiddle(Mesh mesh) {
        Box box = mesh.bounds();
        crossed = box;
        facing = Traverse.facing(mesh);
        int[] seen = seenAxes();
        plane.setText(AXES.charAt(seen[0]) + ", " + AXES.charAt(seen[1]));
        Vec3[] corners = {box.min(), box.centre(), box.max(), box.centre()};
        for (int k = 0; k < corners.length; k++) {
            double value = corners[k].get(seen[k % 2]);
            coordinates.get(k).setText(Numbers.format(Math.abs(value) < 1e-9 * box.diagonal() ? 0 : value, 4));
        }
    }

    private Vec3 end(int first) {
        int[] seen = seenAxes();
        return Vec3.axis(seen[0])
                .times(coordinates.get(first).number())
                .plus(Vec3.axis(seen[1]).times(coordinates.get(first + 1).number()));
    }

    private void sample(Request asked) {
        int axis = facing;
        Group edge = asked.mesh.groups().get(asked.edge);
        boolean readable = edge != null || (asked.from.isFinite() && asked.to.isFinite());
        sampling.submit(
                () -> !readable
                        ? new Traverse(List.of())
                        : edge != null
                                ? Traverse.along(asked.mesh, asked.field, edge)
                                : Traverse.across(asked.mesh, asked.field, asked.from, asked.to, axis),
                found -> {
                    drawing = found.stretches().isEmpty() ? Optional.empty() : Optional.of(drawingOf(asked, found));
                    trouble = readable
                            ? "The line does not meet the mesh."
                            : "Write each coordinate as a number, with a decimal point.";
                    onChange.run();
                });
    }

    private Drawing drawingOf(Request asked, Traverse traverse) {
        String label = asked.edge.equals(STRAIGHT) ? "Distance in " + plane.getText() : "Distance along " + asked.edge;
        Quantity x = new Quantity("distance", label, asked.unit);
        Quantity y = asked.field.quantity();
        List<Frame> rows = new ArrayList<>();
        for (List<Traverse.Station> stretch : traverse.stretches()) {
            stretch.forEach(station -> rows.add(Drawing.row(
                    Numbers.format(station.place()), Map.of(x.key(), station.distance(), "value", station.value()))));
            rows.add(Drawing.row("", Map.of()));
        }
        Chart chart = new Chart(y.label(), x, y, List.of(new Chart.Curve(asked.frame, x.key(), "value")), List.of());
        return new Drawing(chart, rows, List.of(), false);
    }
}
