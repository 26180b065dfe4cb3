package dev.brink.ui.viewport;

import dev.brink.render.Projection;
import dev.brink.render.Scenery;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.scene.Node;

/** A way to put a scenery on the screen. */
interface BackEnd {
    /** JavaFX 3D where it works and the rasteriser elsewhere, unless the property {@code brink.viewport} says. */
    static BackEnd choose() {
        return choose(System.getProperty("brink.viewport", ""), () -> Platform.isSupported(ConditionalFeature.SCENE3D));
    }

    /** Without support JavaFX 3D draws a blank pane, so it is not used then even on request. */
    static BackEnd choose(String wish, BooleanSupplier supports3d) {
        if (wish.equals(RasterBackEnd.NAME)) {
            return new RasterBackEnd();
        }
        boolean supported = supports3d.getAsBoolean();
        BackEnd chosen = supported ? new GpuBackEnd() : new RasterBackEnd();
        if (!wish.isEmpty() && !wish.equals(chosen.name())) {
            String why = wish.equals(GpuBackEnd.NAME) ? "JavaFX finds no 3D support here" : "it must be raster or 3d";
            System.getLogger(BackEnd.class.getName())
                    .log(System.Logger.Level.WARNING, "brink.viewport=" + wish + " is ignored: " + why + ".");
        }
        return chosen;
    }

    String name();

    Node node();

    /** Draws soon, and then says what it drew. A request that is overtaken by another may be dropped. */
    void draw(Scenery scenery, Projection view, Consumer<Shown> onShown);

    /** Whether the last request is on the screen in its final quality. */
    boolean idle();

    void clear();

    void dispose();
}
