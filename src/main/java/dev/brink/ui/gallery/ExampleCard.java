package dev.brink.ui.gallery;

import dev.brink.io.Examples;
import dev.brink.model.Model;
import dev.brink.render.Picture;
import dev.brink.ui.widget.Widgets;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;

/** An example's picture, title and summary, as one large button. */
final class ExampleCard extends Button {
    static final int PICTURE_WIDTH = 290;
    static final int PICTURE_HEIGHT = 170;

    private final Model model;
    private final StackPane frame = Widgets.styled(new StackPane(new FontIcon("mdi2c-cube-outline")), "picture");

    ExampleCard(String name, Model model, Consumer<Model> open) {
        this.model = model;
        frame.setMinSize(PICTURE_WIDTH, PICTURE_HEIGHT);
        Label summary = Widgets.label(Examples.summary(model), "summary");
        summary.setWrapText(true);
        VBox words = Widgets.styled(new VBox(Widgets.label(model.title(), "card-title"), summary), "words");
        VBox content = new VBox(frame, words);
        content.setPrefWidth(PICTURE_WIDTH);
        setGraphic(content);
        setId("example-" + name);
        setAccessibleText(model.title());
        getStyleClass().setAll("example");
        setOnAction(event -> open.accept(model));
    }

    Model model() {
        return model;
    }

    void show(Picture picture) {
        WritableImage image = new WritableImage(picture.width(), picture.height());
        image.getPixelWriter()
                .setPixels(
                        0,
                        0,
                        picture.width(),
                        picture.height(),
                        PixelFormat.getIntArgbInstance(),
                        picture.argb(),
                        0,
                        picture.width());
        ImageView view = new ImageView(image);
        view.setFitWidth(PICTURE_WIDTH);
        view.setFitHeight(PICTURE_HEIGHT);
        frame.getChildren().setAll(view);
    }
}
