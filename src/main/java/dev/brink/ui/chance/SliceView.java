package dev.brink.ui.chance;

import dev.brink.render.pad.Pad;
import dev.brink.render.plot.Slice;
import dev.brink.ui.widget.CanvasPad;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.canvas.Canvas;
import javafx.scene.layout.Region;

/** Shows a slice of standard normal space. */
final class SliceView extends Region {
    private final Canvas canvas = new Canvas();
    private final ObservableValue<Boolean> dark;
    private Optional<Slice> slice = Optional.empty();

    SliceView(ObservableValue<Boolean> dark) {
        this.dark = dark;
        canvas.setManaged(false);
        getChildren().add(canvas);
        setMinSize(0, 0);
        dark.addListener(change -> requestLayout());
    }

    Optional<Slice> slice() {
        return slice;
    }

    void show(Slice shown) {
        slice = Optional.of(shown);
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        Pad pad = new CanvasPad(canvas, getWidth(), getHeight());
        slice.ifPresent(shown -> shown.paint(pad, dark.getValue()));
    }
}
