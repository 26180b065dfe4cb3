package dev.brink.ui.edit;

import dev.brink.edit.draw.Drawing;
import dev.brink.edit.draw.Figure;
import dev.brink.ui.state.ItemPaths;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** The rows of the tree for an item's points, edges and faces. Their values are ids behind a mark. */
final class FigureRows {
    private static final String MARK = "@";

    private FigureRows() {}

    static boolean holds(String row) {
        return row.startsWith(MARK);
    }

    static String of(Figure figure) {
        return MARK + figure.id();
    }

    /** Faces, then edges, then points. The item's own row stands for the figure that has its name. */
    static List<String> under(Drawing drawing, String item) {
        return drawing.ofItem(item).stream()
                .filter(figure -> drawing.isPlace(figure) && figure.id().contains("."))
                .sorted(Comparator.comparing(Figure::kind).reversed())
                .map(FigureRows::of)
                .toList();
    }

    static List<Figure> figures(Drawing drawing, List<String> rows) {
        return drawing.figures(rows.stream()
                .filter(FigureRows::holds)
                .map(row -> row.substring(MARK.length()))
                .toList());
    }

    /** What acts on it. */
    static String detail(Drawing drawing, String row) {
        return drawing.users(figures(drawing, List.of(row))).stream()
                .map(ItemPaths::name)
                .collect(Collectors.joining(", "));
    }
}
