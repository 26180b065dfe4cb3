package dev.brink.ui.state;

import dev.brink.io.ModelEdits;
import dev.brink.model.Model;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The open model, with its file and its history of edits. */
public final class Document {
    private final Signal changed = new Signal();
    private final Signal opened = new Signal();
    private final Deque<Model> past = new ArrayDeque<>();
    private final Deque<Model> future = new ArrayDeque<>();
    private Model model = ModelEdits.blank();
    private Model saved = model;
    private @Nullable Path file;
    private int openings;

    public Signal changed() {
        return changed;
    }

    /** Fires when another model takes this one's place, before {@link #changed()} does. */
    public Signal opened() {
        return opened;
    }

    public Model model() {
        return model;
    }

    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    /** Whether any model has been opened yet. */
    public boolean isOpen() {
        return openings > 0;
    }

    public String name() {
        if (file != null) {
            return String.valueOf(file.getFileName());
        }
        return model.title().isBlank() ? "Untitled" : model.title();
    }

    public boolean isModified() {
        return !model.equals(saved);
    }

    public void open(Model next, @Nullable Path source) {
        model = next;
        saved = next;
        file = source;
        openings++;
        past.clear();
        future.clear();
        opened.fire();
        changed.fire();
    }

    public void edit(Model next) {
        if (!next.equals(model)) {
            future.clear();
            past.push(model);
            model = next;
            changed.fire();
        }
    }

    public boolean canUndo() {
        return !past.isEmpty();
    }

    public boolean canRedo() {
        return !future.isEmpty();
    }

    public void undo() {
        travel(past, future);
    }

    public void redo() {
        travel(future, past);
    }

    /** What to run once the present model is in the file. Edits made meanwhile still count as unsaved. */
    Runnable whenWrittenTo(Path target) {
        Model written = model;
        int opening = openings;
        return () -> {
            if (opening == openings) {
                saved = written;
                file = target;
                changed.fire();
            }
        };
    }

    private void travel(Deque<Model> from, Deque<Model> to) {
        if (!from.isEmpty()) {
            to.push(model);
            model = from.pop();
            changed.fire();
        }
    }
}
