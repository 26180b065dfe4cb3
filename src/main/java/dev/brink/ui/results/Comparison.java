package dev.brink.ui.results;

import dev.brink.model.Model;
import dev.brink.result.Chart;
import dev.brink.result.Frame;
import dev.brink.result.Motion;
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
            boolean comparable =
                    hasCurves(other) && other.analysis().equals(shown.analysis()) && hasChartLike(other, chart);
            if (comparable && seen.size() <= MOST_RUNS && !seen.contains(other.model())) {
                seen.add(other.model());
                for (Chart.Curve curve : chart.curves()) {
                    String name = other.nameBeside(shown) + (chart.curves().size() > 1 ? ": " + curve.name() : "");
                    curves.add(new Chart.Points(
                            name, column(other, curve, curve.xKey()), column(other, curve, curve.yKey())));
                }
            }
        }
        return curves;
    }

    /** Bounds hold wherever the refinement ended, and a poor strategy seldom reaches its target. */
    private static boolean hasCurves(Run run) {
        Verdict.Standing standing = run.verdict().standing();
        return standing == Verdict.Standing.COMPLETED
                || (standing == Verdict.Standing.INCOMPLETE
                        && run.frames().size() > 1
                        && run.outline()
                                .filter(outline -> outline.motion() == Motion.MECHANISM)
                                .isPresent());
    }

    private static boolean hasChartLike(Run run, Chart chart) {
        return run.outline().stream()
                .flatMap(outline -> outline.charts().stream())
                .anyMatch(own -> own.x().equals(chart.x())
                        && own.y().equals(chart.y())
                        && own.curves().equals(chart.curves()));
    }

    /** With a gap wherever a new stage starts. */
    private static List<Double> column(Run run, Chart.Curve curve, String key) {
        List<Double> values = new ArrayList<>();
        double stage = 1;
        for (Frame frame : run.frames()) {
            double next = frame.history().getOrDefault(Chart.STAGE.key(), stage);
            if (next != stage) {
                values.add(Double.NaN);
            }
            stage = next;
            values.add(curve.value(frame, key));
        }
        return values;
    }
}
