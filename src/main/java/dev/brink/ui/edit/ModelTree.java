package dev.brink.ui.edit;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import dev.brink.edit.Items;
import dev.brink.edit.draw.Figure;
import dev.brink.io.Properties;
import dev.brink.model.Model;
import dev.brink.model.Parameter;
import dev.brink.model.Problem;
import dev.brink.model.shape.RecordShape;
import dev.brink.ui.state.ItemPaths;
import dev.brink.ui.state.Workbench;
import dev.brink.ui.widget.OnChange;
import dev.brink.ui.widget.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TreeCell;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;

/** The model's sections and their items, by their paths, and then its runs. Items with a problem are marked. */
public final class ModelTree extends BorderPane {
    private static final Map<String, String> ICONS = Map.ofEntries(
            Map.entry("model", "mdi2f-file-document-outline"),
            Map.entry("parameters", "mdi2t-tune"),
            Map.entry("materials", "mdi2t-texture-box"),
            Map.entry("sections", "mdi2l-layers-outline"),
            Map.entry("geometry", "mdi2c-cube-outline"),
            Map.entry("cutouts", "mdi2c-circle-outline"),
            Map.entry("soils", "mdi2g-grain"),
            Map.entry("regions", "mdi2t-terrain"),
            Map.entry("holes", "mdi2v-vector-circle"),
            Map.entry("lines", "mdi2v-vector-polyline"),
            Map.entry("solids", "mdi2c-cube-outline"),
            Map.entry("pads", "mdi2v-vector-rectangle"),
            Map.entry("bodies", "mdi2w-wall"),
            Map.entry("points", "mdi2v-vector-point"),
            Map.entry("anchors", "mdi2a-anchor"),
            Map.entry("members", "mdi2v-vector-line"),
            Map.entry("supports", "mdi2t-triangle-outline"),
            Map.entry("loads", "mdi2a-arrow-collapse-down"),
            Map.entry("monitors", "mdi2g-gauge"),
            Map.entry("analyses", "mdi2f-function-variant"),
            Map.entry("ties", "mdi2l-link-variant"),
            Map.entry("imperfections", "mdi2s-sine-wave"),
            Map.entry(ResultsBranch.PATH, "mdi2c-chart-line"),
            Map.entry("references", "mdi2b-book-open-outline"));

    private final Workbench bench;
    private final TreeItem<String> root = new TreeItem<>("");
    private final List<TreeItem<String>> sections = new ArrayList<>();
    private final TreeView<String> tree = new TreeView<>(root);
    private final OnChange<Model> model = new OnChange<>(this::list);
    private final OnChange<List<Problem>> problems = new OnChange<>(found -> tree.refresh());
    private final OnChange<String> selection = new OnChange<>(this::reveal);
    private final ResultsBranch results;
    private final OnChange<List<String>> runs = new OnChange<>(rows -> tree.refresh());
    private final OnChange<Set<String>> hidden = new OnChange<>(items -> tree.refresh());
    private boolean showing;
    private boolean choosing;

    public ModelTree(Workbench bench, ItemActions actions) {
        this.bench = bench;
        results = new ResultsBranch(bench.runs());
        root.getChildren().add(new TreeItem<>(ItemPaths.MODEL));
        Properties.sections().forEach(section -> sections.add(new TreeItem<>(section.name())));
        tree.setId("tree");
        tree.setShowRoot(false);
        tree.setFixedCellSize(22);
        tree.getStyleClass().add(Tweaks.EDGE_TO_EDGE);
        tree.setCellFactory(view -> new Row());
        tree.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        tree.getSelectionModel().getSelectedItems().addListener((InvalidationListener) rows -> choose());
        tree.setOnKeyPressed(actions::press);
        ContextMenus menus = new ContextMenus(bench, actions);
        ContextMenu menu = new ContextMenu();
        menu.setAutoHide(true);
        tree.setOnContextMenuRequested(event -> {
            menu.getItems().setAll(menus.forSelection());
            menu.show(getScene().getWindow(), event.getScreenX(), event.getScreenY());
        });

        MenuButton add = Widgets.styled(new MenuButton("Add", new FontIcon("mdi2p-plus")), Styles.FLAT);
        add.setId("add");
        add.getItems().setAll(actions.addMenu());
        Button remove =
                Widgets.iconButton("mdi2t-trash-can-outline", "Remove the selected item", actions::removeSelected);
        remove.setId("remove");
        setTop(Widgets.header(new Label("Model tree"), add, remove));
        setCenter(tree);
        setMinHeight(100);
        bench.document().opened().watch(() -> sections.forEach(section -> section.setExpanded(false)));
        bench.changed().watch(() -> {
            showing = true;
            model.offer(bench.model());
            problems.offer(bench.problems());
            runs.offer(results.update());
            hidden.offer(bench.picks().hidden());
            selection.offer(bench.selection().get());
            showing = false;
            remove.setDisable(!actions.canRemove());
        });
    }

    /** Several rows can be chosen at once only where they are points, edges or faces. */
    private void choose() {
        List<String> rows = tree.getSelectionModel().getSelectedItems().stream()
                .filter(Objects::nonNull)
                .map(TreeItem::getValue)
                .toList();
        if (showing || rows.isEmpty()) {
            return;
        }
        choosing = true;
        List<Figure> figures = FigureRows.figures(bench.picks().drawing(), rows);
        String row = rows.get(rows.size() - 1);
        bench.picks().set(figures);
        if (figures.isEmpty()) {
            // A run cannot be edited or removed, so no item of the model stays selected behind it.
            bench.selection().set(ResultsBranch.holds(row) ? "" : row);
            results.show(row);
        }
        choosing = false;
    }

    private static void setRows(TreeItem<String> parent, List<String> rows) {
        if (!rows.equals(parent.getChildren().stream().map(TreeItem::getValue).toList())) {
            parent.getChildren().setAll(rows.stream().map(TreeItem<String>::new).toList());
        }
    }

    private void list(Model shown) {
        List<TreeItem<String>> rows = new ArrayList<>(List.of(root.getChildren().get(0)));
        sections.stream().filter(section -> shown.uses(section.getValue())).forEach(rows::add);
        rows.add(results);
        if (!rows.equals(root.getChildren())) {
            root.getChildren().setAll(rows);
        }
        for (TreeItem<String> section : sections) {
            setRows(section, Items.in(shown, section.getValue()));
            section.getChildren()
                    .forEach(
                            item -> setRows(item, FigureRows.under(bench.picks().drawing(), item.getValue())));
        }
        reveal(bench.selection().get());
        tree.refresh();
    }

    private void reveal(String path) {
        TreeItem<String> selected = tree.getSelectionModel().getSelectedItem();
        if (choosing || (path.isEmpty() && selected != null && ResultsBranch.holds(selected.getValue()))) {
            return;
        }
        Optional<TreeItem<String>> found = root.getChildren().stream()
                .flatMap(section -> Stream.concat(Stream.of(section), section.getChildren().stream()))
                .filter(item -> item.getValue().equals(path))
                .findFirst();
        if (found.isEmpty()) {
            tree.getSelectionModel().clearSelection();
        } else if (!found.get().equals(tree.getSelectionModel().getSelectedItem())) {
            found.get().getParent().setExpanded(true);
            tree.getSelectionModel().clearAndSelect(tree.getRow(found.get()));
            tree.scrollTo(Math.max(0, tree.getRow(found.get()) - 3));
        }
    }

    private final class Row extends TreeCell<String> {
        @Override
        protected void updateItem(@Nullable String path, boolean empty) {
            super.updateItem(path, empty);
            setGraphic(empty || path == null ? null : content(path));
        }

        private Node content(String path) {
            boolean item = ItemPaths.isItem(path);
            Label name = new Label(
                    ResultsBranch.holds(path)
                            ? results.name(path)
                            : item ? ItemPaths.name(path) : ItemPaths.heading(path));
            if (!item) {
                name.setGraphic(new FontIcon(ICONS.getOrDefault(path, "mdi2f-folder-outline")));
            }
            HBox row = Widgets.styled(new HBox(name, Widgets.label(detail(path), Styles.TEXT_SUBTLE)), "tree-row");
            if (bench.picks().isHidden(path)) {
                row.getChildren().add(new FontIcon("mdi2e-eye-off-outline"));
            }
            if (hasProblem(path)) {
                row.getChildren().add(Widgets.styled(new FontIcon("mdi2a-alert-circle"), "problem-mark"));
            }
            return row;
        }

        private boolean hasProblem(String outer) {
            return bench.problems().stream()
                    .anyMatch(problem -> ItemPaths.within(ItemPaths.owner(problem.path()), outer));
        }

        private String detail(String path) {
            Model shown = bench.model();
            if (ResultsBranch.holds(path)) {
                return results.detail(path);
            }
            if (FigureRows.holds(path)) {
                return FigureRows.detail(bench.picks().drawing(), path);
            }
            if (path.equals(ItemPaths.MODEL)) {
                return "title, notes, units";
            }
            if (ItemPaths.item(shown, path).orElse(null) instanceof Parameter parameter) {
                return parameter.nominal();
            }
            if (ItemPaths.isItem(path)) {
                return ItemActions.kindOf(shown, path).map(RecordShape::kind).orElse("");
            }
            int count = shown.section(path).size();
            return count == 0 ? "" : Integer.toString(count);
        }
    }
}
