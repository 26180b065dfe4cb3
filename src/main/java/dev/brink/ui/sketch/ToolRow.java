package dev.brink.ui.sketch;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import dev.brink.edit.draw.Figure;
import dev.brink.edit.draw.Plane;
import dev.brink.edit.draw.Stroke;
import dev.brink.edit.draw.Tool;
import dev.brink.model.Place;
import dev.brink.numeric.Vec3;
import dev.brink.render.StandardView;
import dev.brink.ui.widget.Widgets;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.javafx.FontIcon;

/** The tools that suit the model, and the choices of plane, snapping and view. */
final class ToolRow extends HBox {
    private static final Map<Tool, String> ICONS = Map.ofEntries(
            Map.entry(Tool.SELECT, "mdi2c-cursor-default-outline"),
            Map.entry(Tool.POLYLINE, "mdi2v-vector-polygon"),
            Map.entry(Tool.RECTANGLE, "mdi2v-vector-rectangle"),
            Map.entry(Tool.CIRCLE, "mdi2c-circle-box-outline"),
            Map.entry(Tool.HOLE, "mdi2v-vector-difference-ba"),
            Map.entry(Tool.CORNER, "mdi2r-ray-vertex"),
            Map.entry(Tool.LINE, "mdi2v-vector-line"),
            Map.entry(Tool.FOOTING, "mdi2f-format-vertical-align-bottom"),
            Map.entry(Tool.BLOCK, "mdi2w-wall"),
            Map.entry(Tool.WATER, "mdi2w-waves"),
            Map.entry(Tool.EXTRUDE, "mdi2a-arrow-expand-up"),
            Map.entry(Tool.REVOLVE, "mdi2a-axis-z-rotate-counterclockwise"),
            Map.entry(Tool.POINT, "mdi2c-crosshairs"),
            Map.entry(Tool.ANCHOR, "mdi2a-anchor"));

    private final Sketcher sketcher;
    private final Map<Tool, ToggleButton> tools = new EnumMap<>(Tool.class);
    private final ToggleButton arc = toggle(
            "arc", "mdi2v-vector-radius", "Arc (A)\nMakes the next segment an arc: its end, and then a point on it.");
    private final MenuButton plane = menu("plane", "mdi2l-layers-outline", "The plane to draw on");
    private final MenuButton views = menu(
            "views",
            "mdi2c-cube-outline",
            "Standard views\nDrag with the right button to orbit, and with Shift or the middle button to pan.");

    ToolRow(Sketcher sketcher) {
        this.sketcher = sketcher;
        getStyleClass().add("sketch-tools");
        for (Tool tool : Tool.values()) {
            ToggleButton button = toggle(
                    tool.name().toLowerCase(Locale.ROOT),
                    icon(tool),
                    tool.label() + " (" + tool.key() + ")\n" + tool.doc());
            button.setOnAction(event -> sketcher.use(tool));
            tools.put(tool, button);
            getChildren().addAll(tool == Tool.RECTANGLE ? List.of(button, arc) : List.of(button));
        }
        arc.setOnAction(event -> sketcher.toggleArc());
        IntStream.of(2, 1, 0)
                .mapToObj(axis -> new Plane(axis, 0))
                .forEach(through -> plane.getItems()
                        .add(Widgets.menuItem("Draw on " + through.name(), () -> sketcher.drawOn(through))));
        MenuItem onSelection =
                Widgets.menuItem("Draw on the selected face, or through the selected point", this::drawOnSelection);
        plane.getItems().add(onSelection);
        plane.setOnShowing(
                event -> onSelection.setDisable(sketcher.picks.figures().isEmpty()));
        Stream.of(StandardView.values())
                .forEach(view -> views.getItems().add(Widgets.menuItem(view.label(), () -> sketcher.look(view))));
        Button fit = dress(new Button(), "fit", "mdi2f-fit-to-screen-outline", "Fit to the window (F)");
        fit.setOnAction(event -> sketcher.fit());
        getChildren().addAll(new Spacer(), plane, options(), views, fit);
        sketcher.watch(this::refresh);
    }

    static String icon(Tool tool) {
        return Objects.requireNonNull(ICONS.get(tool));
    }

    private void refresh() {
        Stroke stroke = sketcher.stroke();
        tools.forEach((tool, button) -> {
            Widgets.setShown(button, Tool.of(sketcher.discipline()).contains(tool));
            button.setSelected(tool == stroke.tool());
        });
        arc.setSelected(stroke.isArc());
        plane.setText(stroke.plane().name());
        Widgets.setShown(plane, !sketcher.isGround());
        Widgets.setShown(views, !sketcher.isGround());
    }

    private void drawOnSelection() {
        Figure first = sketcher.picks.figures().get(0);
        sketcher.drawOn(Plane.facing(
                first.kind() == Place.FACE
                        ? first.normal()
                        : Vec3.axis(sketcher.stroke().plane().normal()),
                first.middle()));
    }

    private MenuButton options() {
        MenuButton options = menu("options", "mdi2m-magnet", "What is snapped to, and what is selected");
        CheckMenuItem grid = new CheckMenuItem("Snap to the grid");
        grid.setSelected(true);
        grid.setOnAction(event -> sketcher.setOnGrid(grid.isSelected()));
        options.getItems().addAll(grid, new SeparatorMenuItem());
        ToggleGroup group = new ToggleGroup();
        BiConsumer<String, Set<Place>> filter = (label, kinds) -> {
            RadioMenuItem item = new RadioMenuItem(label);
            item.setToggleGroup(group);
            item.setSelected(kinds.size() > 1);
            item.setOnAction(event -> sketcher.setKinds(kinds));
            options.getItems().add(item);
        };
        filter.accept("Select anything", EnumSet.allOf(Place.class));
        filter.accept("Select points", Set.of(Place.POINT));
        filter.accept("Select edges", Set.of(Place.EDGE));
        filter.accept("Select faces", Set.of(Place.FACE));
        return options;
    }

    private static ToggleButton toggle(String id, String icon, String tip) {
        return dress(new ToggleButton(), id, icon, tip);
    }

    private static MenuButton menu(String id, String icon, String tip) {
        return Widgets.styled(dress(new MenuButton(), id, icon, tip), Tweaks.NO_ARROW);
    }

    private static <T extends ButtonBase> T dress(T button, String id, String icon, String tip) {
        button.setId("tool-" + id);
        button.setGraphic(new FontIcon(icon));
        button.setTooltip(Widgets.tooltip(tip));
        button.setAccessibleText(tip);
        button.setMinWidth(USE_PREF_SIZE);
        return Widgets.styled(button, Styles.FLAT, "tool");
    }
}
