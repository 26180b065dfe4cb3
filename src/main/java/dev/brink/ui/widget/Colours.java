package dev.brink.ui.widget;

import javafx.scene.paint.Color;

/** The scenery's colours as JavaFX wants them. */
public final class Colours {
    private Colours() {}

    public static Color of(int argb) {
        return Color.rgb((argb >> 16) & 255, (argb >> 8) & 255, argb & 255, (argb >>> 24) / 255.0);
    }
}
