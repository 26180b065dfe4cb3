package dev.brink.io;

import dev.brink.mesh.Mesh;
import dev.brink.result.Chart;
import dev.brink.result.Field;
import dev.brink.result.Frame;
import dev.brink.result.Output;
import dev.brink.result.Quantity;
import dev.brink.result.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A result as lines of CSV: its history, its outputs, its curves and the fields of a frame. All counts from 1. */
public final class ResultTables {
    private static final int MOST_CORNERS = 4;

    private record Column(String key, IntFunction<String> text) {}

    private ResultTables() {}

    public static Stream<String> history(Result result) {
        List<Frame> frames = result.frames();
        List<Column> columns = result.outline().columns().stream()
                .map(Quantity::key)
                .map(key -> numbers(key, row -> frames.get(row).history().getOrDefault(key, Double.NaN)))
                .toList();
        return lines(columns, frames.size());
    }

    public static Stream<String> nodes(Optional<Frame> frame) {
        Cells all = frame.map(Cells::of).orElse(Cells.NONE);
        Mesh mesh = all.mesh();
        List<Column> columns = List.of(
                indices("node", node -> node),
                numbers("x", node -> mesh.node(node).x()),
                numbers("y", node -> mesh.node(node).y()),
                numbers("z", node -> mesh.node(node).z()));
        return withFields(columns, all, Field.Location.NODE, mesh.nodeCount());
    }

    public static Stream<String> cells(Optional<Frame> frame) {
        Cells all = frame.map(Cells::of).orElse(Cells.NONE);
        Mesh mesh = all.mesh();
        List<Column> columns = new ArrayList<>(List.of(indices("cell", cell -> cell)));
        IntStream.range(0, MOST_CORNERS)
                .forEach(k -> columns.add(new Column(
                        "node_" + (k + 1),
                        cell -> k < mesh.cornerCount(cell) ? Integer.toString(mesh.corner(cell, k) + 1) : "")));
        return withFields(columns, all, Field.Location.CELL, mesh.cellCount());
    }

    public static Stream<String> corners(Optional<Frame> frame) {
        Cells all = frame.map(Cells::of).orElse(Cells.NONE);
        Mesh mesh = all.mesh();
        int[] cells = IntStream.range(0, mesh.cellCount())
                .flatMap(cell -> IntStream.range(0, mesh.cornerCount(cell)).map(corner -> cell))
                .toArray();
        List<Column> columns = List.of(
                indices("cell", row -> cells[row]),
                indices("node", row -> mesh.corner(cells[row], row - mesh.firstCorner(cells[row]))));
        return withFields(columns, all, Field.Location.CORNER, cells.length);
    }

    public static Stream<String> outputs(Result result) {
        List<Output> outputs = result.outputs();
        return lines(
                List.of(
                        words("key", row -> outputs.get(row).quantity().key()),
                        numbers("value", row -> outputs.get(row).value()),
                        words("unit", row -> outputs.get(row).quantity().unit()),
                        words("role", row -> outputs.get(row).role().name().toLowerCase(Locale.ROOT)),
                        words("label", row -> outputs.get(row).quantity().label())),
                outputs.size());
    }

    /** A row for each point of a chart's curves, of some others, and of the published. A band has its far edge in a last column. */
    public static Stream<String> curves(Chart chart, List<Frame> frames, List<Chart.Points> others) {
        record Point(String curve, double x, double y, double far) {}
        Stream<Point> solved = chart.curves().stream()
                .flatMap(curve -> frames.stream()
                        .map(frame -> new Point(
                                curve.name(),
                                curve.value(frame, curve.xKey()),
                                curve.value(frame, curve.yKey()),
                                curve.value(frame, curve.bandKey()))));
        Stream<Point> published = Stream.concat(others.stream(), chart.published().stream())
                .flatMap(source -> IntStream.range(
                                0, Math.min(source.x().size(), source.y().size()))
                        .mapToObj(i -> new Point(
                                source.name(), source.x().get(i), source.y().get(i), Double.NaN)));
        List<Point> points = Stream.concat(solved, published)
                .filter(point -> Double.isFinite(point.x + point.y))
                .toList();
        List<Column> columns = new ArrayList<>(List.of(
                words("curve", row -> points.get(row).curve),
                numbers(chart.x().caption(), row -> points.get(row).x),
                numbers(chart.y().caption(), row -> points.get(row).y)));
        if (chart.curves().stream().anyMatch(curve -> !curve.bandKey().isEmpty())) {
            columns.add(numbers("up to", row -> points.get(row).far));
        }
        return lines(columns, points.size());
    }

    private static Stream<String> withFields(List<Column> leading, Cells all, Field.Location location, int rows) {
        List<Column> columns = new ArrayList<>(leading);
        for (Field field : all.fields()) {
            if (field.location() == location) {
                double[] values = field.values();
                columns.add(numbers(field.quantity().key(), row -> values[row]));
            }
        }
        return lines(columns, rows);
    }

    private static Column words(String key, IntFunction<String> source) {
        return new Column(key, row -> quoted(source.apply(row)));
    }

    /** As RFC 4180 has it, and with an apostrophe before what a spreadsheet would take for a formula. */
    private static String quoted(String text) {
        String inert = text.matches("(?s)\\s*[-=+@].*") ? "'" + text : text;
        return inert.matches("(?s).*[\",;\r\n\t].*") ? "\"" + inert.replace("\"", "\"\"") + "\"" : inert;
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
                Stream.of(line(columns, column -> quoted(column.key()))),
                IntStream.range(0, rows)
                        .mapToObj(row -> line(columns, column -> column.text().apply(row))));
    }

    private static String line(List<Column> columns, Function<Column, String> text) {
        return columns.stream().map(text).collect(Collectors.joining(",", "", "\n"));
    }
}
