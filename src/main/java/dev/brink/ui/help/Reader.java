package dev.brink.ui.help;

import atlantafx.base.theme.Styles;
import dev.brink.ui.widget.Widgets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.DoubleBinding;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;

/** The manual's pages on the left, narrowed by a search, and the chosen one on the right. */
final class Reader extends BorderPane {
    private static final double MARGIN = 32;
    private static final double WIDEST = 920;

    private final List<Page> pages;
    private final TextField search = new TextField();
    private final ListView<Page> contents = new ListView<>();
    private final VBox column = Widgets.styled(new VBox(12), "page");
    private final ScrollPane scroller = Widgets.scrolling(column);
    private final DoubleBinding textWidth = Bindings.createDoubleBinding(
            () -> Math.min(WIDEST, scroller.getViewportBounds().getWidth()) - 2 * MARGIN,
            scroller.viewportBoundsProperty());

    Reader(List<Page> pages) {
        this.pages = pages;
        column.setPadding(new Insets(MARGIN / 2, MARGIN, MARGIN, MARGIN));
        column.setMaxWidth(WIDEST);
        search.setId("search");
        search.setPromptText("Search");
        search.textProperty().addListener((property, old, now) -> narrow());
        contents.setPlaceholder(Widgets.label("No page has these words.", Styles.TEXT_MUTED));
        contents.getSelectionModel().selectedItemProperty().addListener((property, old, now) -> {
            if (now != null) {
                show(now);
            }
        });
        VBox.setVgrow(contents, Priority.ALWAYS);
        setLeft(Widgets.styled(new VBox(8, search, contents), "contents"));
        setCenter(scroller);
        getStyleClass().add("manual");
        narrow();
    }

    private void narrow() {
        contents.getSelectionModel().clearSelection();
        contents.getItems()
                .setAll(pages.stream()
                        .filter(page -> page.mentions(search.getText()))
                        .toList());
        contents.getSelectionModel().selectFirst();
    }

    private void show(Page page) {
        column.getChildren().setAll(new Typesetter(page, this::route, textWidth).set());
        scroller.setVvalue(0);
        String sought = Page.fold(search.getText());
        if (!sought.isEmpty()) {
            List<Node> found = mentions(column, sought).toList();
            found.forEach(node -> node.getStyleClass().add("found"));
            found.stream().findFirst().ifPresent(this::scrollTo);
        }
    }

    /** The paragraphs, cells and listings that hold some words. */
    private static Stream<Node> mentions(Node node, String sought) {
        if (node instanceof TextFlow flow) {
            String text = flow.getChildren().stream()
                    .map(span -> span instanceof Text words ? words.getText() : "")
                    .collect(Collectors.joining());
            return Page.fold(text).contains(sought) ? Stream.of(node) : Stream.empty();
        }
        return node instanceof Pane pane
                ? pane.getChildren().stream().flatMap(child -> mentions(child, sought))
                : Stream.empty();
    }

    private Optional<Runnable> route(Page.Place place) {
        return pages.stream()
                .filter(page -> page.path().equals(place.path()))
                .findFirst()
                .map(page -> () -> {
                    search.clear();
                    contents.getSelectionModel().select(page);
                    column.getChildren().stream()
                            .filter(block -> place.anchor().equals(block.getId()))
                            .findFirst()
                            .ifPresent(this::scrollTo);
                });
    }

    private void scrollTo(Node node) {
        scroller.applyCss();
        scroller.layout();
        double top = column.sceneToLocal(node.localToScene(0, 0)).getY() - MARGIN;
        double hidden = column.getHeight() - scroller.getViewportBounds().getHeight();
        scroller.setVvalue(Math.max(0, Math.min(1, top / Math.max(1, hidden))));
    }
}
