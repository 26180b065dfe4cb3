package dev.brink.analysis.sweep;

import dev.brink.result.Chart;
import dev.brink.result.Output;
import dev.brink.result.Quantity;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A chart for each answer of a sweep. Two bounds on one thing share a chart, as a band. */
final class DesignCharts {
    private DesignCharts() {}

    static List<Chart> of(Axes axes, List<Output> outputs) {
        Map<String, Quantity> answers = new LinkedHashMap<>();
        outputs.stream()
                .filter(output -> output.role() == Output.Role.ANSWER)
                .forEach(output -> answers.put(output.quantity().key(), output.quantity()));
        List<Chart> charts = new ArrayList<>();
        answers.forEach((key, answer) -> {
            boolean logarithmic = key.equals("pf") || key.startsWith("pf_");
            if (isPaired(key, "lower", "upper", answers.keySet())) {
                String bounded = key.replaceFirst("_?lower", "");
                Quantity y = new Quantity(key, bounded.isEmpty() ? "Bounds" : "Bounds on " + bounded, answer.unit());
                charts.add(chart(axes, y, key.replace("lower", "upper"), logarithmic));
            } else if (!isPaired(key, "upper", "lower", answers.keySet())) {
                charts.add(chart(axes, answer, "", logarithmic));
            }
        });
        return charts;
    }

    private static boolean isPaired(String key, String side, String other, Set<String> keys) {
        return key.matches("((beta|pf|pf_system)_)?" + side + "(_.*)?") && keys.contains(key.replace(side, other));
    }

    private static Chart chart(Axes axes, Quantity y, String bandKey, boolean logarithmic) {
        Quantity x = axes.first().quantity();
        boolean joined = !axes.first().isChoice();
        List<Chart.Curve> curves = axes.second()
                .map(second -> second.values().stream()
                        .map(value -> new Chart.Curve(
                                second.label(value), x.key(), y.key(), joined, bandKey, Map.of(second.name(), value)))
                        .toList())
                .orElse(List.of(new Chart.Curve(y.label(), x.key(), y.key(), joined, bandKey, Map.of())));
        return new Chart(y.label(), x, y, curves, List.of(), false, logarithmic);
    }
}
