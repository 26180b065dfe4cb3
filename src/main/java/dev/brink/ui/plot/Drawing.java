package dev.brink.ui.plot;

import dev.brink.mesh.Mesh;
import dev.brink.result.Chart;
import dev.brink.result.Frame;
import dev.brink.ui.widget.Copying;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * All that one plot shows.
 *
 * @param rows what its curves are drawn from
 * @param behind other curves, drawn finely
 * @param ofFrames whether the rows are the run's own frames, so that a click on one can show it
 */
public record Drawing(Chart chart, List<Frame> rows, List<Chart.Points> behind, boolean ofFrames) {
    private static final Mesh NO_MESH = new Mesh(List.of(), List.of(), Map.of());
    private static final double[] NO_MOTION = {};

    /** A row that is no state of a run. */
    static Frame row(String label, Map<String, Double> values) {
        return new Frame(label, NO_MESH, NO_MOTION, values, List.of(), "");
    }

    public Drawing before(List<Chart.Points> curves) {
        return new Drawing(
                chart, rows, Stream.concat(behind.stream(), curves.stream()).toList(), ofFrames);
    }

    Drawing marked(Chart.Points marks) {
        List<Chart.Points> all =
                Stream.concat(chart.published().stream(), Stream.of(marks)).toList();
        Chart marked = new Chart(
                chart.title(), chart.x(), chart.y(), chart.curves(), all, chart.logarithmicX(), chart.logarithmicY());
        return new Drawing(marked, rows, behind, ofFrames);
    }

    /** Every point of every curve, under a row of headings. */
    public List<List<String>> table() {
        List<List<String>> table = new ArrayList<>();
        table.add(List.of("Curve", chart.x().caption(), chart.y().caption()));
        for (Chart.Curve curve : chart.curves()) {
            rows.forEach(
                    row -> add(table, curve.name(), curve.value(row, curve.xKey()), curve.value(row, curve.yKey())));
            rows.forEach(row -> add(
                    table,
                    curve.name() + ", other edge",
                    curve.value(row, curve.xKey()),
                    curve.value(row, curve.bandKey())));
        }
        Stream.concat(behind.stream(), chart.published().stream()).forEach(points -> {
            for (int i = 0; i < Math.min(points.x().size(), points.y().size()); i++) {
                add(table, points.name(), points.x().get(i), points.y().get(i));
            }
        });
        return table;
    }

    private static void add(List<List<String>> table, String curve, double x, double y) {
        if (Double.isFinite(x) && Double.isFinite(y)) {
            table.add(List.of(curve, Copying.cell(x), Copying.cell(y)));
        }
    }
}
