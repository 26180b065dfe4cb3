package dev.brink.render;

import dev.brink.mesh.Mesh;
import dev.brink.render.Appearance.Layer;
import dev.brink.result.Frame;
import dev.brink.result.Outline;
import java.util.EnumSet;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Small pictures of models and results. */
public final class Thumbnail {
    private static final int SAMPLES = 3;

    /** With fewer pixels than this to a cell, element edges would only darken the picture. */
    private static final int PIXELS_PER_CELL = 20;

    private Thumbnail() {}

    /** The whole model, or a frame's shape and first field, on a transparent background. */
    public static Picture of(Outline outline, @Nullable Frame frame, int width, int height) {
        Set<Layer> layers = EnumSet.of(Layer.MIRRORS, Layer.GHOST);
        Mesh mesh = frame == null ? outline.mesh() : frame.mesh();
        if (mesh.cellCount() * Mirrors.of(outline.mirrors()).copies() < width * height / PIXELS_PER_CELL) {
            layers.add(Layer.EDGES);
        }
        Scenery scenery = new SceneryBuilder()
                .build(outline, frame, new Appearance("", OptionalDouble.empty(), layers, "", false));
        Projection opening = new Projection(StandardView.opening(scenery).camera(), width, height);
        Camera camera = Framing.fit(scenery, opening, 0.06 * Math.min(width, height));
        return new Rasteriser().draw(scenery, new Projection(camera, width, height), 1, SAMPLES);
    }
}
