package dev.brink.ui.results;

import dev.brink.model.Model;
import dev.brink.result.Chart;
import dev.brink.ui.state.Run;
import dev.brink.ui.state.Verdict;
import java.util.ArrayList;
import java.util.List;

/** Picks the earlier runs whose curves are drawn behind a run's own, and names each by what set it apart. */
final class Comparison {
    private static final int MOST_RUNS = 3;

    private Comparison() {}

    /** The latest curves of the same analysis, on the same axes, of other versions of the model. */
    static List<Chart.Points> of(Run shown, Chart chart, List<Run> all) {
        List<Model> seen = new ArrayList<>(List.of(shown.model()));
        List<Chart.Points> curves = new ArrayList<>();
        for (Run other : all) {
            boolean comparable = other.verdict().standing() == Verdict.Standing.COMPLETED
                    && other.analysis().equals(shown.analysis())
                    && hasChartLike(other, chart);
            if (comparable && seen.size() <= MOST_RUNS && !seen.contains(other.model())) {
                seen.add(other.model());
                for (Chart.Curve curve : chart.curves()) {
                    String name = other.nameBeside(shown) + (chart.curves().size() > 1 ? ": " + curve.name() : "");
                    curves.add(new Chart.Points(name, column(other, curve.xKey()), column(other, curve.yKey())));
                }
            }
        }
        return curves;
    }

    private static boolean hasChartLike(Run run, Chart chart) {
        return run.outline().stream()
                .flatMap(outline -> outline.charts().stream())
                .anyMatch(own -> own.x().equals(chart.x())
                        && own.y().equals(chart.y())
                        && own.curves().equals(chart.curves()));
    }

    private static List<Double> column(Run run, String key) {
        return run.frames().stream()
                .map(frame -> frame.history().getOrDefault(key, Double.NaN))
                .toList();
    }
}
