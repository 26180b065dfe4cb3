package dev.brink.ui;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.Objects;
import javafx.application.Application;
import javafx.beans.property.BooleanProperty;
import javafx.scene.Scene;

/** The light and the dark look. */
final class Theme {
    private Theme() {}

    static void follow(Scene scene, BooleanProperty dark) {
        scene.getStylesheets()
                .add(Objects.requireNonNull(Theme.class.getResource("/dev/brink/styles/brink.css"))
                        .toExternalForm());
        dark.addListener((property, old, now) -> apply(now));
        apply(dark.get());
    }

    private static void apply(boolean dark) {
        Application.setUserAgentStylesheet(
                dark ? new PrimerDark().getUserAgentStylesheet() : new PrimerLight().getUserAgentStylesheet());
    }
}
