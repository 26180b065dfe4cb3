package dev.brink.ui.chance;

import dev.brink.analysis.reliability.Variables;
import dev.brink.model.InvalidModelException;
import dev.brink.model.Model;
import dev.brink.model.Parameter;
import dev.brink.model.Problem;
import dev.brink.model.Validator;
import dev.brink.numeric.Numbers;
import dev.brink.reliability.Distribution;
import dev.brink.reliability.Gauss;
import dev.brink.reliability.Variable;
import dev.brink.ui.widget.OnChange;
import dev.brink.ui.widget.Widgets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.shape.Polygon;

/** A small picture of a random parameter's density, with the range that holds 90% of it. It is hidden for others. */
public final class DensityView extends HBox {
    private static final double WIDTH = 96;
    private static final double HEIGHT = 28;
    private static final int STEPS = 60;

    /** The picture runs this many standard normal deviations to each side. */
    private static final double REACH = 3;

    private final String name;
    private final Polygon curve = Widgets.styled(new Polygon(), "density");
    private final Label words = Widgets.paragraph("", "meaning");
    private final OnChange<Model> model = new OnChange<>(this::compute);
    private int request;

    private record Picture(List<Double> corners, String words) {}

    public DensityView(String name) {
        this.name = name;
        Pane frame = new Pane(curve);
        frame.setMinSize(WIDTH, HEIGHT);
        frame.setMaxSize(WIDTH, HEIGHT);
        words.setId("density-" + name);
        HBox.setHgrow(words, Priority.ALWAYS);
        getChildren().addAll(words, frame);
        getStyleClass().add("controls");
        Widgets.setShown(this, false);
    }

    public void show(Model shown) {
        model.offer(shown);
    }

    private void compute(Model shown) {
        int mine = ++request;
        Widgets.setShown(this, shown.randomParameters().containsKey(name));
        if (isVisible()) {
            ForkJoinPool.commonPool().execute(() -> {
                Picture picture = picture(shown);
                Platform.runLater(() -> {
                    if (mine == request) {
                        curve.getPoints().setAll(picture.corners);
                        words.setText(picture.words);
                    }
                });
            });
        }
    }

    private Picture picture(Model shown) {
        Parameter parameter = Objects.requireNonNull(shown.parameters().get(name));
        try {
            Variable variable = Variables.variable(Validator.scopeOf(shown), name);
            Distribution law = variable.distribution();
            return new Picture(
                    corners(law),
                    parameter.distribution() + ", sd " + Numbers.format(variable.sd(), 3) + "\n90% from "
                            + Numbers.format(law.at(Gauss.quantile(0.05)), 3) + " to "
                            + Numbers.format(law.at(Gauss.quantile(0.95)), 3));
        } catch (InvalidModelException e) {
            Problem first = e.problems().get(0);
            return new Picture(
                    List.of(),
                    first.path().equals("parameters." + name) ? first.message() : "" + parameter.distribution());
        }
    }

    private static List<Double> corners(Distribution law) {
        double[] u = IntStream.rangeClosed(0, STEPS)
                .mapToDouble(k -> REACH * (2.0 * k / STEPS - 1))
                .toArray();
        double peak = Arrays.stream(u).map(law::densityAt).max().orElseThrow();
        double least = law.at(-REACH);
        double span = law.at(REACH) - least;
        List<Double> corners = new ArrayList<>(List.of(WIDTH, HEIGHT - 1, 0.0, HEIGHT - 1));
        for (double each : u) {
            corners.add(WIDTH * (law.at(each) - least) / span);
            corners.add(HEIGHT - 1 - (HEIGHT - 3) * law.densityAt(each) / peak);
        }
        return corners.stream().allMatch(Double::isFinite) ? corners : List.of();
    }
}
