package dev.brink.ui.viewport;

import dev.brink.render.Picture;
import dev.brink.render.Projection;
import dev.brink.render.Rasteriser;
import dev.brink.render.Scenery;
import java.util.function.Consumer;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.scene.Node;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** Draws in software, off the FX thread. Where smoothing would cost frames, it waits until the view is at rest. */
final class RasterBackEnd implements BackEnd {
    static final String NAME = "raster";

    private static final long AFFORDABLE_NANOS = 25_000_000;

    private final ImageView screen = new ImageView();
    private final Rasteriser rasteriser = new Rasteriser();
    private final Latest painter = new Latest("brink-raster");
    private final PauseTransition rest = new PauseTransition(Duration.millis(160));
    private volatile boolean smoothingIsCheap;
    private @Nullable WritableImage image;

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Node node() {
        return screen;
    }

    @Override
    public void draw(Scenery scenery, Projection view, Consumer<Shown> onShown) {
        rest.stop();
        paint(scenery, view, smoothingIsCheap, onShown);
        if (!smoothingIsCheap) {
            rest.setOnFinished(event -> paint(scenery, view, true, onShown));
            rest.playFromStart();
        }
    }

    @Override
    public boolean idle() {
        return painter.idle() && rest.getStatus() == Animation.Status.STOPPED;
    }

    @Override
    public void clear() {
        rest.stop();
        painter.cancel();
        screen.setImage(null);
    }

    @Override
    public void dispose() {
        clear();
        painter.dispose();
    }

    private void paint(Scenery scenery, Projection view, boolean smooth, Consumer<Shown> onShown) {
        double density = screen.getScene() == null || screen.getScene().getWindow() == null
                ? 1
                : screen.getScene().getWindow().getRenderScaleX();
        painter.submit(
                () -> {
                    long start = System.nanoTime();
                    Picture picture = rasteriser.draw(scenery, view, density, smooth && density < 2 ? 2 : 1);
                    if (smooth) {
                        smoothingIsCheap = System.nanoTime() - start < AFFORDABLE_NANOS;
                    }
                    return picture;
                },
                picture -> {
                    present(picture, density);
                    onShown.accept(new Shown(scenery, view));
                });
    }

    private void present(Picture picture, double density) {
        int width = picture.width();
        int height = picture.height();
        if (image == null || (int) image.getWidth() != width || (int) image.getHeight() != height) {
            image = new WritableImage(width, height);
        }
        image.getPixelWriter()
                .setPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), picture.argb(), 0, width);
        screen.setImage(image);
        screen.setFitWidth(width / density);
        screen.setFitHeight(height / density);
    }
}
