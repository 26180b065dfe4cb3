package dev.brink.ui.widget;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.util.Duration;
import org.kordamp.ikonli.javafx.FontIcon;

/** Controls with the window's look. Icons are named as in Ikonli's Material Design pack. */
public final class Widgets {
    private Widgets() {}

    public static Label label(String text, String... styles) {
        return styled(new Label(text), styles);
    }

    /** A label that keeps its width when room is short. */
    public static Label fixedLabel(String text) {
        Label label = new Label(text);
        label.setMinWidth(Region.USE_PREF_SIZE);
        return label;
    }

    /** The style that fills a share of a node's width, from the left, with its colour {@code -bar}. */
    public static String bar(double share) {
        long filled = Math.round(100 * Math.max(0, Math.min(1, share)));
        return "-fx-background-color: linear-gradient(to right, -bar " + filled + "%, transparent " + filled + "%);";
    }

    /** A label that wraps, and is never cut short. */
    public static Label paragraph(String text, String... styles) {
        Label label = label(text, styles);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        label.setMaxWidth(Double.MAX_VALUE);
        return label;
    }

    public static Button iconButton(String icon, String help, Runnable action) {
        Button button = styled(new Button("", new FontIcon(icon)), Styles.BUTTON_ICON, Styles.FLAT);
        button.setTooltip(tooltip(help));
        button.setAccessibleText(help);
        button.setOnAction(event -> action.run());
        return button;
    }

    /** A menu item whose text is shown as it is, underscores included. */
    public static MenuItem menuItem(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    public static Tooltip tooltip(String text) {
        Tooltip tooltip = new Tooltip(text);
        tooltip.setWrapText(true);
        tooltip.setMaxWidth(360);
        tooltip.setShowDelay(Duration.millis(400));
        return tooltip;
    }

    /** The strip at the top of a panel. */
    public static HBox header(Label title, Node... tools) {
        title.getStyleClass().add("panel-title");
        HBox header = styled(new HBox(title, new Spacer()), "panel-header");
        header.getChildren().addAll(tools);
        return header;
    }

    public static ScrollPane scrolling(Node content) {
        ScrollPane pane = new ScrollPane(content);
        pane.setFitToWidth(true);
        pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        return pane;
    }

    /** Shows a node, or hides it so that it takes no room. */
    public static void setShown(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    /** Gives a label its text, and hides it while it has none. */
    public static void setOrHide(Label label, String text) {
        label.setText(text);
        setShown(label, !text.isEmpty());
    }

    public static <T extends Node> T styled(T node, String... styles) {
        node.getStyleClass().addAll(styles);
        return node;
    }
}
