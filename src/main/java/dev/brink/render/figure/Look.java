package dev.brink.render.figure;

import dev.brink.render.Appearance;
import dev.brink.render.Appearance.Layer;
import dev.brink.render.Camera;
import dev.brink.render.Framing;
import dev.brink.render.Projection;
import dev.brink.render.Scenery;
import dev.brink.render.StandardView;
import dev.brink.result.Motion;
import java.util.HashSet;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How frames are to be shown in a picture of any size.
 *
 * @param side where to look from; with none, as the window would open
 * @param window a view on the screen to follow instead. All that it shows stays in the picture.
 */
public record Look(
        Appearance appearance,
        @Nullable StandardView side,
        @Nullable Projection window) {
    /** Pixels left free round the model, for its symbols, the caption and the legend. */
    private static final double MARGIN = 66;

    private static final Set<Layer> USUAL =
            Set.of(Layer.EDGES, Layer.GHOST, Layer.MIRRORS, Layer.GLYPHS, Layer.WRINKLES, Layer.PONDS);

    /** A field as the window first shows it. Ground stays as meshed: a mechanism would tear its finest elements. */
    public static Look usual(Motion motion, String field) {
        OptionalDouble scale = motion == Motion.MECHANISM ? OptionalDouble.of(0) : OptionalDouble.empty();
        return new Look(new Appearance(field, scale, USUAL, "", false), null, null);
    }

    public Look from(StandardView other) {
        return new Look(appearance, other, null);
    }

    public Look onWhite() {
        return new Look(
                new Appearance(
                        appearance.field(),
                        appearance.scale(),
                        appearance.layers(),
                        appearance.selection(),
                        false,
                        appearance.phase()),
                side,
                window);
    }

    /** Without the symbols of supports and loads, which crowd a small picture. */
    public Look bare() {
        Set<Layer> layers = new HashSet<>(appearance.layers());
        layers.remove(Layer.GLYPHS);
        return new Look(
                new Appearance(
                        appearance.field(), appearance.scale(), layers, "", appearance.dark(), appearance.phase()),
                side,
                window);
    }

    public Look scaled(OptionalDouble scale) {
        return with(scale, 1);
    }

    /** One moment of an animation, in which the displacements must show. */
    Look moving(double phase) {
        boolean still = appearance.scale().equals(OptionalDouble.of(0));
        return with(still ? OptionalDouble.empty() : appearance.scale(), phase);
    }

    /** The one view that takes in all of some sceneries. */
    Projection view(Stream<Scenery> sceneries, double width, double height) {
        if (window != null) {
            Camera seen = window.camera();
            double pixel = seen.pixel() * Math.max(window.width() / width, window.height() / height);
            return new Projection(new Camera(seen.target(), seen.azimuth(), seen.elevation(), pixel), width, height);
        }
        return Framing.fit(
                sceneries, scenery -> side == null ? StandardView.opening(scenery) : side, width, height, MARGIN);
    }

    private Look with(OptionalDouble scale, double phase) {
        return new Look(
                new Appearance(
                        appearance.field(),
                        scale,
                        appearance.layers(),
                        appearance.selection(),
                        appearance.dark(),
                        phase),
                side,
                window);
    }
}
