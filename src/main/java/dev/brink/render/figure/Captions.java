package dev.brink.render.figure;

import dev.brink.numeric.Numbers;
import dev.brink.render.Contours;
import dev.brink.render.Isolines;
import dev.brink.render.Probe;
import dev.brink.render.Scenery;
import dev.brink.result.Field;
import dev.brink.result.Motion;
import dev.brink.result.Overlay;
import dev.brink.result.Quantity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Words about what a scenery shows. */
public final class Captions {
    private Captions() {}

    /** What a reader must know in order not to misread the picture, a line each. With a title, it is brief. */
    public static String of(Scenery scenery, String title) {
        List<String> lines = new ArrayList<>();
        Contours contours = scenery.contours();
        if (!title.isEmpty()) {
            return title + "\n" + scenery.mesh().cellCount() + " elements  ·  " + scale(scenery);
        }
        if (scenery.frame() != null) {
            lines.add(scale(scenery) + (contours == null ? "" : extremes(contours)));
        }
        if (contours != null && !contours.field().meaning().isEmpty()) {
            lines.add(contours.field().meaning());
        }
        String key = scenery.overlays().stream()
                .map(Captions::key)
                .filter(words -> !words.isEmpty())
                .collect(Collectors.joining(" "));
        if (!key.isEmpty()) {
            lines.add(key);
        }
        if (scenery.mirrored() && contours != null && contours.min() < 0) {
            lines.add("Mirror images repeat the modelled part's values and signs.");
        }
        return String.join("\n", lines);
    }

    public static String of(Scenery scenery, Probe probe) {
        List<String> lines = new ArrayList<>();
        Contours contours = scenery.contours();
        boolean ofCell = false;
        if (contours != null) {
            Quantity quantity = contours.field().quantity();
            double value = probe.value().orElse(Double.NaN);
            lines.add(quantity.label() + ": " + (Double.isFinite(value) ? quantity.format(value) : "no value"));
            ofCell = contours.field().location() != Field.Location.NODE;
        }
        String node = "node " + (probe.node() + 1) + (ofCell ? " of element " + (probe.cell() + 1) : "");
        lines.add(probe.image() ? "mirror image of " + node : node);
        String position = Numbers.format(scenery.mesh().node(probe.node()));
        lines.add(("at " + position + " " + scenery.outline().lengthUnit()).strip());
        return String.join("\n", lines);
    }

    private static String key(Overlay overlay) {
        if (overlay instanceof Overlay.Highlight marked && marked.cells().length > 0) {
            return "Pink: " + overlay.quantity().label().toLowerCase(Locale.ROOT) + " (" + marked.cells().length + ").";
        }
        if (overlay instanceof Overlay.Traces traces) {
            return traces.kind() == Overlay.Traces.Kind.WATER
                    ? "Blue line: the water table."
                    : "Orange lines: interfaces.";
        }
        if (overlay instanceof Overlay.Crosses) {
            return "Crosses: white in compression, red in tension.";
        }
        if (overlay instanceof Overlay.Strokes strokes) {
            return switch (strokes.kind()) {
                case YARNS -> "White crosses: the long arm is the warp.";
                case STRESSES -> "Red crosses: principal tensions.";
                case WRINKLES ->
                    Arrays.stream(strokes.source().get()).anyMatch(part -> part != 0)
                            ? "Pink: wrinkled along the strokes, slack where they cross."
                            : "";
            };
        }
        if (overlay instanceof Overlay.Levels levels) {
            double interval = Isolines.interval(levels.heights().get());
            return interval > 0
                    ? "Height contours every " + levels.quantity().format(interval) + "."
                    : "The fabric is level.";
        }
        if (overlay instanceof Overlay.Ponds ponds) {
            double deepest = Arrays.stream(ponds.depths().get()).max().orElse(0);
            return deepest > 0 ? "Blue: ponds, up to " + ponds.quantity().format(deepest) + " deep." : "";
        }
        return overlay instanceof Overlay.Arrows
                ? "Arrows: " + overlay.quantity().label().toLowerCase(Locale.ROOT) + "."
                : "";
    }

    private static String scale(Scenery scenery) {
        double factor = scenery.scale();
        if (factor == 0) {
            return "Undeformed";
        }
        Motion motion = scenery.outline().motion();
        if (!motion.hasSize()) {
            return (motion == Motion.MODE ? "Buckling mode" : "Mechanism") + ", not to scale";
        }
        return factor == 1 ? "True scale" : "Displacements × " + Numbers.format(factor, 3);
    }

    private static String extremes(Contours contours) {
        Quantity quantity = contours.field().quantity();
        return Double.isNaN(contours.min())
                ? ""
                : "  ·  min " + quantity.format(contours.withoutNoise(contours.min())) + "  ·  max "
                        + quantity.format(contours.withoutNoise(contours.max()));
    }
}
