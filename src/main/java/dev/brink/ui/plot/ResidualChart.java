package dev.brink.ui.plot;

import dev.brink.analysis.Job;
import dev.brink.numeric.Progress;
import dev.brink.result.Chart;
import dev.brink.result.Frame;
import dev.brink.result.Quantity;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The residuals of a solver's latest iterations, on a logarithmic axis. */
public final class ResidualChart {
    private static final int LATEST = 40;
    private static final Quantity REPORT = new Quantity("report", "Step of the solver", "");
    private static final Quantity RESIDUAL = new Quantity("residual", "Residual", "");

    private ResidualChart() {}

    /** None until something has been iterated. */
    public static Optional<Drawing> of(List<Job.Report> reports) {
        Set<String> names = new LinkedHashSet<>();
        Map<String, Double> solves = new HashMap<>();
        List<Frame> rows = new ArrayList<>();
        for (Job.Report report : reports.subList(Math.max(0, reports.size() - LATEST), reports.size())) {
            Map<String, Double> row = new HashMap<>(Map.of(REPORT.key(), (double) report.number()));
            // No line joins the last iteration of one step or cycle to the first of the next.
            String solve = report.progress().text().split("iteration", 2)[0];
            row.put(Chart.STAGE.key(), solves.computeIfAbsent(solve, key -> (double) solves.size()));
            for (Progress.Residual residual : report.progress().residuals()) {
                names.add(residual.name());
                row.put(residual.name(), residual.value());
            }
            rows.add(Drawing.row(report.progress().text(), row));
        }
        List<Chart.Curve> curves = names.stream()
                .map(name -> new Chart.Curve(name, REPORT.key(), name))
                .toList();
        Chart chart = new Chart("Residuals", REPORT, RESIDUAL, curves, List.of(), false, true);
        return curves.isEmpty() ? Optional.empty() : Optional.of(new Drawing(chart, rows, List.of(), false));
    }
}
