package dev.brink.io;

import dev.brink.mesh.Mesh;
import dev.brink.result.Field;
import dev.brink.result.Frame;
import dev.brink.result.Quantity;
import dev.brink.result.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A result as lines of CSV: its history, and the fields of its last frame. Nodes and cells count from 1. Nothing needs
 * quoting, since keys are plain names and all else is numbers.
 */
final class ResultTables {
    private static final int MOST_CORNERS = 4;

    private record Column(String key, IntFunction<String> text) {}

    private ResultTables() {}

    static Stream<String> history(Result result) {
        List<Frame> frames = result.frames();
        List<Column> columns = result.outline().columns().stream()
                .map(Quantity::key)
                .map(key -> numbers(key, row -> frames.get(row).history().getOrDefault(key, Double.NaN)))
                .toList();
        return lines(columns, frames.size());
    }

    static Stream<String> nodes(Result result) {
        Mesh mesh = mesh(result);
        List<Column> columns = List.of(
                indices("node", node -> node),
                numbers("x", node -> mesh.node(node).x()),
                numbers("y", node -> mesh.node(node).y()),
                numbers("z", node -> mesh.node(node).z()));
        return withFields(columns, result, Field.Location.NODE, mesh.nodeCount());
    }

    static Stream<String> cells(Result result) {
        Mesh mesh = mesh(result);
        List<Column> columns = new ArrayList<>(List.of(indices("cell", cell -> cell)));
        IntStream.range(0, MOST_CORNERS)
                .forEach(k -> columns.add(new Column(
                        "node_" + (k + 1),
                        cell -> k < mesh.cornerCount(cell) ? Integer.toString(mesh.corner(cell, k) + 1) : "")));
        return withFields(columns, result, Field.Location.CELL, mesh.cellCount());
    }

    static Stream<String> corners(Result result) {
        Mesh mesh = mesh(result);
        int[] cells = IntStream.range(0, mesh.cellCount())
                .flatMap(cell -> IntStream.range(0, mesh.cornerCount(cell)).map(corner -> cell))
                .toArray();
        List<Column> columns = List.of(
                indices("cell", row -> cells[row]),
                indices("node", row -> mesh.corner(cells[row], row - mesh.firstCorner(cells[row]))));
        return withFields(columns, result, Field.Location.CORNER, cells.length);
    }

    private static Optional<Frame> lastFrame(Result result) {
        return result.frames().stream().reduce((earlier, later) -> later);
    }

    private static Mesh mesh(Result result) {
        return lastFrame(result).map(Frame::mesh).orElse(result.outline().mesh());
    }

    private static Stream<String> withFields(List<Column> leading, Result result, Field.Location location, int rows) {
        List<Column> columns = new ArrayList<>(leading);
        for (Field field : lastFrame(result).map(Frame::fields).orElse(List.of())) {
            if (field.location() == location) {
                double[] values = field.values();
                columns.add(numbers(field.quantity().key(), row -> values[row]));
            }
        }
        return lines(columns, result.frames().isEmpty() ? 0 : rows);
    }

    private static Column indices(String key, IntUnaryOperator index) {
        return new Column(key, row -> Integer.toString(index.applyAsInt(row) + 1));
    }

    private static Column numbers(String key, IntToDoubleFunction source) {
        return new Column(key, row -> {
            double value = source.applyAsDouble(row);
            return Double.isFinite(value) ? Double.toString(value) : "";
        });
    }

    private static Stream<String> lines(List<Column> columns, int rows) {
        return Stream.concat(
                Stream.of(line(columns, Column::key)),
                IntStream.range(0, rows)
                        .mapToObj(row -> line(columns, column -> column.text().apply(row))));
    }

    private static String line(List<Column> columns, Function<Column, String> text) {
        return columns.stream().map(text).collect(Collectors.joining(",", "", "\n"));
    }
}
