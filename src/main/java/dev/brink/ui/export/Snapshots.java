package dev.brink.ui.export;

import dev.brink.render.Ink;
import dev.brink.render.Picture;
import dev.brink.render.figure.Size;
import dev.brink.ui.widget.Colours;
import javafx.geometry.Bounds;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.SnapshotParameters;
import javafx.scene.image.PixelFormat;
import javafx.scene.transform.Transform;

/** Pictures of parts of the window. */
final class Snapshots {
    private Snapshots() {}

    /** Drawn afresh, as large as fits, in the middle of the picture. */
    static Picture of(Node node, Size size, boolean dark) {
        Bounds bounds = node.getBoundsInParent();
        double scale = Math.min(size.width() / bounds.getWidth(), size.height() / bounds.getHeight());
        SnapshotParameters how = new SnapshotParameters();
        how.setFill(Colours.of(Ink.of(dark).paper()));
        how.setTransform(Transform.scale(scale, scale));
        how.setViewport(new Rectangle2D(
                Math.rint(scale * bounds.getCenterX() - size.width() / 2.0),
                Math.rint(scale * bounds.getCenterY() - size.height() / 2.0),
                size.width(),
                size.height()));
        int[] argb = new int[size.width() * size.height()];
        node.snapshot(how, null)
                .getPixelReader()
                .getPixels(0, 0, size.width(), size.height(), PixelFormat.getIntArgbInstance(), argb, 0, size.width());
        return new Picture(size.width(), size.height(), argb);
    }
}
