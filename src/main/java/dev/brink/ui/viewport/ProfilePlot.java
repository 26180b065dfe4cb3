package dev.brink.ui.viewport;

import dev.brink.mesh.Mesh;
import dev.brink.numeric.Numbers;
import dev.brink.numeric.PlaneTensor;
import dev.brink.render.Ink;
import dev.brink.render.Probe;
import dev.brink.render.Scenery;
import dev.brink.result.Overlay;
import dev.brink.result.Quantity;
import dev.brink.ui.widget.Colours;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import javafx.geometry.VPos;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;

/** A small plot of the stresses through a wall, with the top face at the top. */
final class ProfilePlot extends Canvas {
    private static final Font FONT = Font.font(11);
    private static final double LEFT = 44;
    private static final double TOP = 26;
    private static final double WIDE = 168;
    private static final double TALL = 96;

    private record Component(String name, String colour, ToDoubleFunction<PlaneTensor> of) {}

    private static final List<Component> COMPONENTS = List.of(
            new Component("von Mises", "#8b949e", PlaneTensor::vonMises),
            new Component("σ12", "#30a46c", PlaneTensor::xy),
            new Component("σ22", "#e0701a", PlaneTensor::yy),
            new Component("σ11", "#3e8bff", PlaneTensor::xx));

    /** A profile at one place. */
    record Sample(Overlay.Profile profile, List<PlaneTensor> stresses) {
        /** It may have to recover the stresses, so it is not for the FX thread. */
        static Optional<Sample> at(Scenery scenery, Probe probe) {
            Mesh mesh = scenery.mesh();
            int corner = probe.cornerIn(mesh);
            return scenery.overlays().stream()
                    .filter(Overlay.Profile.class::isInstance)
                    .map(Overlay.Profile.class::cast)
                    .findFirst()
                    .map(profile -> new Sample(profile, profile.atCorner(mesh.firstCorner(probe.cell()) + corner)));
        }
    }

    private final GraphicsContext g = getGraphicsContext2D();

    ProfilePlot() {
        super(LEFT + WIDE + 18, TOP + TALL + 34);
        setId("profile");
        g.setFont(FONT);
        g.setTextBaseline(VPos.CENTER);
    }

    void paint(Sample sample, Ink ink) {
        g.clearRect(0, 0, getWidth(), getHeight());
        List<double[]> curves = COMPONENTS.stream()
                .map(part -> sample.stresses().stream().mapToDouble(part.of()).toArray())
                .toList();
        double peak = curves.stream()
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .max()
                .orElse(0);
        paintFrame(sample.profile().quantity(), peak, ink);
        double[] y = Arrays.stream(sample.profile().heights())
                .map(height -> TOP + TALL * (1 - height) / 2)
                .toArray();
        for (int i = 0; i < curves.size(); i++) {
            double[] x = Arrays.stream(curves.get(i))
                    .map(value -> LEFT + WIDE * (1 + (peak > 0 ? value / peak : 0)) / 2)
                    .toArray();
            Color colour = Color.web(COMPONENTS.get(i).colour());
            g.setStroke(colour);
            // Von Mises often lies on another curve, and must show round it.
            g.setLineWidth(i == 0 ? 3.5 : 1.6);
            g.strokePolyline(x, y, x.length);
            write(COMPONENTS.get(i).name(), LEFT + 36 * (curves.size() - 1 - i), TOP - 14, TextAlignment.LEFT, colour);
        }
    }

    private void paintFrame(Quantity stress, double peak, Ink ink) {
        Color muted = Colours.of(ink.muted());
        g.setFill(Colours.of(ink.grid()).deriveColor(0, 1, 1, 0.6));
        g.fillRect(LEFT, TOP, WIDE, TALL);
        g.setFill(muted.deriveColor(0, 1, 1, 0.5));
        g.fillRect(LEFT + WIDE / 2, TOP, 1, TALL);
        g.fillRect(LEFT, TOP + TALL / 2, WIDE, 1);
        write("top", LEFT - 5, TOP + 4, TextAlignment.RIGHT, muted);
        write("bottom", LEFT - 5, TOP + TALL - 4, TextAlignment.RIGHT, muted);
        double under = TOP + TALL + 11;
        write(Numbers.format(-peak, 3), LEFT, under, TextAlignment.LEFT, muted);
        write("0", LEFT + WIDE / 2, under, TextAlignment.CENTER, muted);
        write(Numbers.format(peak, 3), LEFT + WIDE, under, TextAlignment.RIGHT, muted);
        write(stress.caption(), getWidth() / 2, under + 15, TextAlignment.CENTER, Colours.of(ink.text()));
    }

    private void write(String words, double x, double y, TextAlignment alignment, Color colour) {
        g.setTextAlign(alignment);
        g.setFill(colour);
        g.fillText(words, x, y, getWidth());
    }
}
