package dev.brink.ui.results;

import dev.brink.result.Chart;
import dev.brink.result.Outline;
import dev.brink.result.Output;
import dev.brink.result.Quantity;
import dev.brink.ui.state.Run;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Stream;

/** The tables of a run that is checked against limits: for each of several cases, or for its one state. */
final class Checks {
    private static final String USES = "Use of each limit";

    private Checks() {}

    /** The uses and then the other figures, with a column for each frame; none unless the frames are cases. */
    static List<CheckTable> ofCases(Run run, IntConsumer onPick) {
        List<Quantity> columns = run.outline().map(Outline::columns).orElse(List.of());
        if (!columns.contains(Chart.CASE) || run.isRunning()) {
            return List.of();
        }
        List<CheckTable.Case> cases = run.frames().stream()
                .map(frame -> new CheckTable.Case(frame.label(), frame.history()))
                .toList();
        return Stream.of(true, false)
                .map(uses -> columns.stream()
                        .filter(column -> !column.equals(Chart.CASE) && column.isUse() == uses)
                        .toList())
                .filter(figures -> !figures.isEmpty())
                .map(figures -> new CheckTable(figures.get(0).isUse() ? USES : "Figures", figures, cases, onPick))
                .toList();
    }

    /** The uses among some outputs, the greatest first. */
    static Optional<CheckTable> ofUses(List<Output> outputs) {
        List<Output> uses = outputs.stream()
                .filter(output -> output.quantity().isUse())
                .sorted(Comparator.comparingDouble(Output::value).reversed())
                .toList();
        Map<String, Double> values = new HashMap<>();
        uses.forEach(use -> values.put(use.quantity().key(), use.value()));
        List<Quantity> figures = uses.stream().map(Output::quantity).toList();
        return uses.isEmpty()
                ? Optional.empty()
                : Optional.of(new CheckTable(USES, figures, List.of(new CheckTable.Case("", values)), index -> {}));
    }
}
