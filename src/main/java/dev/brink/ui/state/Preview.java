package dev.brink.ui.state;

import dev.brink.analysis.Analyses;
import dev.brink.model.InvalidModelException;
import dev.brink.model.Model;
import dev.brink.model.Problem;
import dev.brink.model.Validator;
import dev.brink.numeric.Cancellation;
import dev.brink.result.Outline;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Validates and meshes the model in the background after every edit. Only the latest edit's outcome is kept. */
public final class Preview {
    private final Signal changed = new Signal();
    private final Threads threads;
    private Cancellation latest = new Cancellation();
    private @Nullable Model checked;
    private @Nullable Outline outline;
    private List<Problem> problems = List.of();
    private boolean busy;

    Preview(Document document, Threads threads) {
        this.threads = threads;
        document.opened().watch(() -> {
            checked = null;
            outline = null;
            problems = List.of();
        });
        document.changed().watch(() -> check(document.model()));
    }

    public Signal changed() {
        return changed;
    }

    /** The mesh of the last model that had one. */
    public Optional<Outline> outline() {
        return Optional.ofNullable(outline);
    }

    public List<Problem> problems() {
        return problems;
    }

    public boolean isBusy() {
        return busy;
    }

    void cancel() {
        latest.request();
    }

    private void check(Model model) {
        if (model.equals(checked)) {
            return;
        }
        cancel();
        Cancellation mine = new Cancellation();
        latest = mine;
        checked = model;
        busy = true;
        if (!model.hasGeometry()) {
            outline = null;
        }
        changed.fire();
        threads.compute().execute(() -> {
            try {
                List<Problem> found = Validator.check(model);
                boolean meshable = found.isEmpty() && model.hasGeometry();
                publish(mine, meshable ? Analyses.preview(model, mine) : null, found);
            } catch (InvalidModelException e) {
                publish(mine, null, e.problems());
            } catch (RuntimeException | Error e) {
                publish(mine, null, List.of(new Problem("geometry", Failures.describe(e))));
            }
        });
    }

    private void publish(Cancellation task, @Nullable Outline meshed, List<Problem> found) {
        threads.window().execute(() -> {
            if (!task.isRequested()) {
                outline = meshed == null ? outline : meshed;
                problems = found;
                busy = false;
                changed.fire();
            }
        });
    }
}
