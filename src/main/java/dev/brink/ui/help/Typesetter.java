package dev.brink.ui.help;

import dev.brink.ui.widget.Copying;
import dev.brink.ui.widget.Widgets;
import java.net.URL;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableDoubleValue;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;

/**
 * Sets a page's Markdown in controls, since JavaFX's web view would double the size of the program.
 *
 * @param follow gives what a click on a link does, or nothing where it leads out of the manual
 * @param width of the column of text, which pictures do not exceed
 */
record Typesetter(Page page, Function<Page.Place, Optional<Runnable>> follow, ObservableDoubleValue width) {
    /** A column's share of a table stops growing at cells of so many letters, which are wrapped. */
    private static final int LONG_CELL = 60;

    /** A node for each block. A heading has its anchor as its id. */
    List<Node> set() {
        return blocks(page.parse());
    }

    private List<Node> blocks(org.commonmark.node.Node parent) {
        return Page.children(parent).map(this::block).toList();
    }

    private Node block(org.commonmark.node.Node block) {
        if (block instanceof Heading heading) {
            Node line = Widgets.styled(flow(heading), "h" + Math.min(3, heading.getLevel()));
            line.setId(Page.anchor(heading));
            return line;
        }
        if (block instanceof FencedCodeBlock code) {
            return listing(code.getLiteral());
        }
        if (block instanceof IndentedCodeBlock code) {
            return listing(code.getLiteral());
        }
        if (block instanceof TableBlock table) {
            return table(table);
        }
        if (block instanceof ListBlock list) {
            return list(list);
        }
        return block instanceof Paragraph ? flow(block) : column(block);
    }

    private VBox column(org.commonmark.node.Node parent) {
        return new VBox(6, blocks(parent).toArray(Node[]::new));
    }

    private static Node listing(String code) {
        TextFlow lines = new TextFlow(Widgets.styled(new Text(code.stripTrailing()), "words", "code"));
        HBox.setHgrow(lines, Priority.ALWAYS);
        return Widgets.styled(
                new HBox(lines, Widgets.iconButton("mdi2c-content-copy", "Copy", () -> Copying.text(code))), "listing");
    }

    private Node list(ListBlock list) {
        GridPane items = new GridPane(8, 5);
        int first = list instanceof OrderedList ordered ? ordered.getMarkerStartNumber() : 0;
        Page.children(list).forEach(item -> {
            int row = items.getRowCount();
            Label marker = Widgets.fixedLabel(list instanceof OrderedList ? (first + row) + "." : "•");
            GridPane.setValignment(marker, VPos.TOP);
            items.addRow(row, marker, column(item));
        });
        return items;
    }

    private Node table(TableBlock table) {
        GridPane grid = Widgets.styled(new GridPane(), "grid");
        List<List<TableCell>> rows = Page.descendants(table, TableRow.class)
                .map(row -> Page.descendants(row, TableCell.class).toList())
                .toList();
        for (List<TableCell> row : rows) {
            grid.addRow(
                    grid.getRowCount(),
                    row.stream()
                            .map(cell -> Widgets.styled(flow(cell), cell.isHeader() ? "head" : "entry"))
                            .toArray(Node[]::new));
        }
        int[] letters = IntStream.range(0, rows.get(0).size())
                .map(column -> rows.stream()
                        .mapToInt(row -> 6
                                + Math.min(
                                        LONG_CELL, Page.plain(row.get(column)).length()))
                        .max()
                        .orElseThrow())
                .toArray();
        for (int count : letters) {
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(100.0 * count / IntStream.of(letters).sum());
            grid.getColumnConstraints().add(column);
        }
        return grid;
    }

    private TextFlow flow(org.commonmark.node.Node parent) {
        return new TextFlow(spans(parent).toArray(Node[]::new));
    }

    private Stream<Node> spans(org.commonmark.node.Node parent) {
        return Page.children(parent).flatMap(this::span);
    }

    private Stream<Node> span(org.commonmark.node.Node span) {
        if (span instanceof org.commonmark.node.Text text) {
            return words(text.getLiteral());
        }
        if (span instanceof HtmlInline tag) {
            return words(tag.getLiteral());
        }
        if (span instanceof Code code) {
            return words(code.getLiteral()).map(node -> Widgets.styled(node, "code"));
        }
        if (span instanceof SoftLineBreak || span instanceof HardLineBreak) {
            return words(span instanceof SoftLineBreak ? " " : "\n");
        }
        if (span instanceof Emphasis || span instanceof StrongEmphasis) {
            return spans(span).map(node -> Widgets.styled(node, span instanceof Emphasis ? "emphasis" : "strong"));
        }
        if (span instanceof org.commonmark.node.Image image) {
            return Page.resource(page.follow(image.getDestination()).path()).stream()
                    .map(url -> picture(url, Page.plain(image)));
        }
        Optional<Runnable> action =
                span instanceof Link link ? follow.apply(page.follow(link.getDestination())) : Optional.empty();
        return action.isEmpty() ? spans(span) : spans(span).map(node -> clickable(node, action.get()));
    }

    private static Stream<Node> words(String text) {
        return Stream.of(Widgets.styled(new Text(text), "words"));
    }

    private static Node clickable(Node node, Runnable action) {
        node.setOnMouseClicked(event -> action.run());
        return Widgets.styled(node, "link");
    }

    private Node picture(URL url, String caption) {
        Image image = new Image(url.toExternalForm(), true);
        ImageView view = new ImageView(image);
        view.setPreserveRatio(true);
        view.fitWidthProperty().bind(Bindings.min(image.widthProperty(), width));
        view.setAccessibleText(caption);
        return view;
    }
}
