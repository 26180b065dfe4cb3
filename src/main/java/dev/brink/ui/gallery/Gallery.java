package dev.brink.ui.gallery;

import atlantafx.base.theme.Styles;
import dev.brink.io.Examples;
import dev.brink.io.ModelEdits;
import dev.brink.model.Model;
import dev.brink.ui.state.Filing;
import dev.brink.ui.state.Settings;
import dev.brink.ui.state.Threads;
import dev.brink.ui.widget.Logo;
import dev.brink.ui.widget.Widgets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.image.ImageView;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;

/** The page that the window opens on. */
public final class Gallery extends BorderPane {
    private final Filing filing;
    private final Thumbnails thumbnails;
    private final Threads threads;
    private final VBox examples = new VBox(10);
    private final FlowPane contents = new FlowPane(6, 6);
    private final ScrollPane scroller;
    private final VBox recent = new VBox(4);
    private final Button back;
    private final List<ExampleCard> cards = new ArrayList<>();
    private boolean active;
    private boolean asked;

    public Gallery(Filing filing, Settings settings, Threads threads, Runnable backToModel) {
        this.filing = filing;
        this.threads = threads;
        this.thumbnails = new Thumbnails(settings.pictureFolder(), threads);
        back = wide("", "mdi2a-arrow-left", backToModel);
        back.getStyleClass().add(Styles.ACCENT);
        VBox page = new VBox(
                Widgets.label("Examples", Styles.TITLE_3),
                Widgets.paragraph("Pick one, change its parameters and press Run.", Styles.TEXT_MUTED),
                contents);
        VBox.setMargin(contents, new Insets(8, 0, 0, 0));
        scroller = Widgets.scrolling(Widgets.styled(examples, "gallery"));
        setLeft(side());
        setCenter(new BorderPane(scroller, Widgets.styled(page, "gallery-head"), null, null, null));
        settings.changed().watch(() -> listRecent(settings.recent()));
    }

    /** Examples are read and pictured only while the gallery is on show and the user has nothing solving. */
    public void setState(boolean shown, boolean busy) {
        if (shown && !asked) {
            asked = true;
            threads.files().execute(this::readExamples);
        }
        if (active != (shown && !busy)) {
            active = !active;
            picture();
        }
    }

    /** Offers the way back to the open model; empty text means that there is none. */
    public void setOpenModel(String name) {
        back.setText(name);
        Widgets.setShown(back, !name.isEmpty());
    }

    private Node side() {
        ImageView logo = new ImageView(Logo.of(128));
        logo.setFitWidth(44);
        logo.setFitHeight(44);
        Label name = Widgets.label("Brink", Styles.TITLE_1);
        name.setGraphic(logo);
        name.setGraphicTextGap(12);
        Label motto = Widgets.paragraph(
                "How far a structure or the ground is from failure, and how sure that is.", Styles.TEXT_MUTED);
        Label heading = Widgets.label("Recent files", "subheading");
        VBox.setMargin(motto, new Insets(0, 0, 12, 0));
        VBox.setMargin(heading, new Insets(16, 0, 0, 0));
        return Widgets.styled(
                new VBox(
                        name,
                        motto,
                        back,
                        wide("New model", "mdi2f-file-plus-outline", () -> filing.open(ModelEdits.blank())),
                        wide("Open a file…", "mdi2f-folder-open-outline", filing::open),
                        wide("Import…", "mdi2f-file-import-outline", filing::chooseAndImport),
                        heading,
                        recent),
                "gallery-side");
    }

    private static Button wide(String text, String icon, Runnable action) {
        Button button = new Button(text, new FontIcon(icon));
        button.setMnemonicParsing(false);
        button.setMaxWidth(Double.MAX_VALUE);
        button.setAlignment(Pos.CENTER_LEFT);
        button.setOnAction(event -> action.run());
        return button;
    }

    private void readExamples() {
        Map<String, List<String>> groups = Examples.byHeading();
        Map<String, Model> models = new HashMap<>();
        Examples.names().forEach(name -> models.put(name, Examples.open(name).model()));
        threads.window().execute(() -> {
            groups.forEach((heading, names) -> addGroup(
                    heading,
                    names.stream()
                            .map(name -> new ExampleCard(name, Objects.requireNonNull(models.get(name)), filing::open))
                            .toList()));
            picture();
        });
    }

    private void addGroup(String heading, List<ExampleCard> members) {
        cards.addAll(members);
        Label title = Widgets.label(heading, Styles.TITLE_4, "group-title");
        FlowPane flow = new FlowPane(20, 20);
        flow.getChildren().setAll(members);
        examples.getChildren().addAll(title, flow);
        Button jump = Widgets.styled(new Button(heading + " (" + members.size() + ")"), Styles.SMALL, Styles.ROUNDED);
        jump.setOnAction(event -> scroller.setVvalue(title.getLayoutY()
                / Math.max(
                        1, examples.getHeight() - scroller.getViewportBounds().getHeight())));
        contents.getChildren().add(jump);
    }

    private void picture() {
        if (active) {
            thumbnails.resume(List.copyOf(cards));
        } else {
            thumbnails.pause();
        }
    }

    private void listRecent(List<Path> files) {
        recent.getChildren().clear();
        for (Path file : files) {
            Hyperlink link = new Hyperlink(String.valueOf(file.getFileName()));
            link.setMnemonicParsing(false);
            link.setTooltip(Widgets.tooltip(file.toString()));
            link.setOnAction(event -> filing.open(file));
            recent.getChildren().add(link);
        }
        if (files.isEmpty()) {
            recent.getChildren().add(Widgets.paragraph("Files you open or save appear here.", Styles.TEXT_SUBTLE));
        }
    }
}
