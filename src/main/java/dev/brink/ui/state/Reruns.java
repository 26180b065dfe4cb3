package dev.brink.ui.state;

import dev.brink.model.Model;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.jspecify.annotations.Nullable;

/** Solves the model again without being asked: as a slider moves, or after every edit. Each run gives way to the next. */
final class Reruns {
    private final BooleanProperty always = new SimpleBooleanProperty();
    private final Workbench bench;
    private @Nullable Model slid;
    private @Nullable Run latest;

    /** Whether the latest run is of a moment within a drag, and so not worth keeping once there is another. */
    private boolean passing;

    Reruns(Workbench bench) {
        this.bench = bench;
        always.addListener((property, old, now) -> solveIfDue());
    }

    BooleanProperty always() {
        return always;
    }

    void reset() {
        always.set(false);
        slid = null;
        latest = null;
    }

    /** Says that a slider is about to give this model. */
    void expect(Model model) {
        slid = model;
    }

    boolean isExpected() {
        return bench.model().equals(slid);
    }

    void followModel() {
        slid = isExpected() ? slid : null;
        if (latest != null && !latest.model().equals(bench.model())) {
            latest.stop();
        } else if (!bench.document().isDragging()) {
            passing = false;
        }
    }

    void solveIfDue() {
        String analysis = bench.analysis().get();
        boolean ready = !bench.preview().isBusy() && bench.preview().problems().isEmpty() && !analysis.isEmpty();
        if (!ready
                || !(always.get() || isExpected())
                || bench.runs().answering(bench.model(), analysis).isPresent()) {
            return;
        }
        if (latest != null && (passing || latest.isRunning() || latest.wasStopped())) {
            bench.runs().withdraw(latest);
        }
        passing = bench.document().isDragging();
        latest = bench.start(Runs.Start.BEHIND);
    }
}
