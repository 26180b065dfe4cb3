package dev.brink.ui.widget;

import java.util.Objects;
import javafx.scene.image.Image;

/** The application's icon. */
public final class Logo {
    private Logo() {}

    /** In one of the sizes that {@code icons/} holds. */
    public static Image of(int pixels) {
        String name = "/dev/brink/icons/brink-" + pixels + ".png";
        return new Image(
                Objects.requireNonNull(Logo.class.getResource(name), name).toExternalForm());
    }
}
